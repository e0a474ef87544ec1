import { memberNames } from "@json-assay/common";
import { refuseDepth } from "./limits.ts";
import { exactValue, unquoteNumber } from "./numbers.ts";
import { isInteger, isNumber, isObject } from "./types.ts";

/**
 * A text that two values share exactly when they are equal. `nameForeign` stands in for values
 * that JSON cannot hold.
 */
export function canonicalText(
  root: unknown,
  maxLevels: number,
  stringy: boolean,
  nameForeign: (value: unknown) => string,
): string {
  const write = (given: unknown, levels: number): string => {
    const value = stringy ? unquoteNumber(given) : given;
    if (typeof value === "string") return `"${value.length}:${value}`;
    if (isInteger(value) && !Number.isSafeInteger(value)) return String(exactValue(value));
    if (value === null || typeof value === "boolean" || isNumber(value)) return String(value);
    if (!Array.isArray(value) && !isObject(value)) return `<${nameForeign(value)}>`;
    if (levels <= 0) refuseDepth();
    let text = "";
    if (Array.isArray(value)) {
      for (const item of value) text += `${write(item, levels - 1)},`;
      return `[${text}]`;
    }
    for (const name of memberNames(value).sort()) {
      text += `${name.length}:${name}${write(value[name], levels - 1)},`;
    }
    return `{${text}}`;
  };
  return write(root, maxLevels);
}
