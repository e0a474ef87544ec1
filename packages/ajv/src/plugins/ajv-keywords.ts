// The keywords of ajv-keywords that generate code, as functions. Its others need no help.

import { memberNames, own } from "@json-assay/common";
import { unjsonp } from "@json-assay/core";
import { compilePattern, type JsonObject } from "@json-assay/core/internal";
import type { DataValidateFunction, FuncKeywordDefinition } from "../types.ts";

const TRANSFORMS: Readonly<Record<string, (text: string) => string>> = {
  trim: (text) => text.trim(),
  trimStart: (text) => text.trimStart(),
  trimLeft: (text) => text.trimStart(),
  trimEnd: (text) => text.trimEnd(),
  trimRight: (text) => text.trimEnd(),
  toLowerCase: (text) => text.toLowerCase(),
  toUpperCase: (text) => text.toUpperCase(),
};

function toEnumCase({ enum: allowed }: JsonObject): (text: string) => string {
  if (!Array.isArray(allowed)) throw new Error('transform: "toEnumCase" requires "enum"');
  const texts = allowed.filter((each) => typeof each === "string");
  const spellings = new Map(texts.map((text) => [text.toLowerCase(), text]));
  if (spellings.size < texts.length)
    throw new Error('transform: "toEnumCase" requires all lowercased "enum" values to be unique');
  return (text) => spellings.get(text.toLowerCase()) ?? text;
}

function transform(names: string[], parentSchema: JsonObject): DataValidateFunction {
  const steps = names.map((name) => {
    const step = name === "toEnumCase" ? toEnumCase(parentSchema) : own(TRANSFORMS, name);
    if (!step) throw new Error(`transform: unknown transformation ${name}`);
    return step;
  });
  return (value, context) => {
    const { parentData, parentDataProperty = "" } = context ?? {};
    // Under `propertyNames` the value is a name, and does not stand in its parent.
    if (typeof value === "string" && parentData?.[parentDataProperty] === value)
      parentData[parentDataProperty] = steps.reduce((text, step) => step(text), value);
    return true;
  };
}

/** Our matcher, which cannot be made to hang, knows only the flags `i` and `u`. */
function matcher(source: string, flags: string): (text: string) => boolean {
  const native = new RegExp(source, flags);
  if (/[^giu]/.test(flags)) return (text) => text.search(native) >= 0;
  return compilePattern(source, native.ignoreCase, new RegExp(source, native.unicode ? "u" : ""))
    .test;
}

const usualFlags = ({ opts }: { opts: { unicodeRegExp?: boolean } }): string =>
  opts.unicodeRegExp ? "u" : "";

type Compile = NonNullable<FuncKeywordDefinition["compile"]>;

const regexp: Compile = (value, _, context) => {
  const [, pattern, flags] =
    typeof value === "string"
      ? (/^\/(.*)\/([gimuy]*)$/.exec(value) ?? [])
      : [value, value.pattern, value.flags];
  if (pattern === undefined) throw new Error("cannot parse string into RegExp");
  return matcher(pattern, flags ?? usualFlags(context));
};

const patternRequired: Compile = (patterns: string[], _, context) => {
  const tests = patterns.map((pattern) => matcher(pattern, usualFlags(context)));
  const validate: DataValidateFunction = (object: JsonObject) => {
    const names = memberNames(object);
    const first = tests.findIndex((test) => !names.some(test));
    // The plugin blames every pattern from the first that is missing on.
    const blamed =
      first < 0 ? [] : patterns.slice(first, context.allErrors ? undefined : first + 1);
    validate.errors = blamed.map((missingPattern) => ({
      keyword: "patternRequired",
      params: { missingPattern },
      message: `should have property matching pattern '${missingPattern}'`,
    }));
    return first < 0;
  };
  return validate;
};

function deepRequired(pointers: string[]): DataValidateFunction {
  if (pointers.includes("")) throw new Error("empty JSON pointer not allowed");
  const paths = pointers.map((pointer) => unjsonp(pointer).slice(1));
  const childOf = (value: unknown, key: string): unknown =>
    typeof value === "object" && value !== null ? own(value as JsonObject, key) : undefined;
  return (object) => paths.every((path) => path.reduce(childOf, object) !== undefined);
}

type Replacement = Pick<FuncKeywordDefinition, "compile" | "modifying">;

/** By name and `schemaType`, so that someone else's keyword of the same name is not taken for one. */
export const AJV_KEYWORDS: Readonly<Record<string, Replacement>> = {
  "typeof string,array": { compile: (names) => (value) => [names].flat().includes(typeof value) },
  "regexp string,object": { compile: regexp },
  "transform array": { compile: transform, modifying: true },
  "patternRequired array": { compile: patternRequired },
  "deepRequired array": { compile: deepRequired },
};
