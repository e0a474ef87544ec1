import { escapeControls } from "@json-assay/common";
import { DEFAULT_MAX_DEPTH } from "../json/limits.ts";
import { messageOf } from "../json/text.ts";
import { isBool, isInteger, isNumber, isObject, isString } from "../json/types.ts";
import { findDuplicate } from "../json/unique.ts";
import { toRegExp } from "../pattern/pattern.ts";

/** Says what was expected of a malformed value. Under `strict`, an untidy one is malformed too. */
export type Shape = (value: unknown, strict: boolean) => string | undefined;

export const expecting =
  (expected: string, accepts: (value: unknown) => boolean): Shape =>
  (value) =>
    accepts(value) ? undefined : expected;

/** For keywords that assert nothing, where a wrong value leaves the schema's meaning clear. */
export const whenStrict =
  (shape: Shape): Shape =>
  (value, strict) =>
    strict ? shape(value, strict) : undefined;

export const string = expecting("a string", isString);
export const boolean = expecting("a boolean", isBool);
export const number = expecting("a number", isNumber);
export const object = expecting("an object", isObject);
export const array = expecting("an array", Array.isArray);
export const count = expecting("a non-negative integer", (value) => isInteger(value) && value >= 0);

export const list: Shape = (value, strict) => {
  if (!Array.isArray(value)) return "an array";
  const repeats = strict && findDuplicate(value, DEFAULT_MAX_DEPTH);
  return repeats ? `free of duplicates (items ${repeats.join(" and ")} are equal)` : undefined;
};

export const names: Shape = (value, strict) =>
  Array.isArray(value) && value.every(isString) ? list(value, strict) : "an array of strings";

export const regex: Shape = (value, strict) => {
  if (!isString(value)) return "a string";
  try {
    if (strict) new RegExp(value, "u");
    else toRegExp(value);
    return undefined;
  } catch (error) {
    const reason = escapeControls(messageOf(error).split(": ").at(-1) ?? "");
    return `a regular expression${strict ? " that is valid under the u flag" : ""} (${reason})`;
  }
};

/** The first complaint about any entry of an object. */
export const entries =
  (describe: (name: string, value: unknown, strict: boolean) => string | undefined): Shape =>
  (value, strict) =>
    isObject(value)
      ? Object.entries(value)
          .map(([name, member]) => describe(name, member, strict))
          .find(Boolean)
      : "an object";
