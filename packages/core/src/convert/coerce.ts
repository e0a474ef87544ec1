import { parseNumber, toDecimal } from "../json/numbers.ts";
import { isBool, isNumber, isString } from "../json/types.ts";

/** The number that a string spells, if a double holds every digit of it. */
function exactNumber(text: string): number | undefined {
  const number = parseNumber(text);
  if (typeof number !== "number") return undefined;
  const significant = (written: number | string): string =>
    String(toDecimal(written)[0]).replace(/0+$/, "");
  return significant(text) === significant(number) ? number : undefined;
}

/** The other scalars that say just what a scalar says. */
export function equivalentsOf(value: unknown): unknown[] {
  if (isNumber(value) || isBool(value)) return [String(value)];
  if (!isString(value)) return [];
  if (value === "true" || value === "false" || value === "null") return [JSON.parse(value)];
  const number = exactNumber(value);
  return number === undefined ? [] : [number];
}
