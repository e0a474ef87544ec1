import { exactValue, parseNumber, toDecimal } from "../json/numbers.ts";
import { isBool, isNumber, isString, type Numeric, type TypeName } from "../json/types.ts";

/** A double holds every integer of this many digits. */
const EXACT_DIGITS = 15;

/** The number that a string spells, if a double holds every digit of it. */
function exactNumber(text: string): number | undefined {
  let integer = 0;
  for (let index = 0; index < text.length && index < EXACT_DIGITS; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9 || (index > 0 && integer === 0)) break;
    integer = integer * 10 + digit;
    if (index === text.length - 1) return integer;
  }
  // An integer beyond 2^53 that is written in digits is an identifier more often than a quantity.
  const number = Number.isFinite(Number(text)) ? parseNumber(text) : undefined;
  if (typeof number !== "number") return undefined;
  if (text.length <= EXACT_DIGITS && !/e/i.test(text)) return number;
  const significant = (written: number | string): string =>
    String(toDecimal(written)[0]).replace(/0+$/, "");
  return significant(text) === significant(number) ? number : undefined;
}

/** A number as text. Beyond 2^53, the shortest text for a double can spell another integer. */
function exactText(number: Numeric): string {
  const [text, exact] = [String(number), exactValue(number)];
  if (typeof exact === "number") return text;
  const [digits, exponent] = toDecimal(text);
  return digits * 10n ** BigInt(exponent) === exact ? text : String(exact);
}

/** The scalar of another type that says just what a scalar says, if there is one. */
export function equivalentOf(value: unknown): unknown {
  if (!isString(value))
    return isNumber(value) ? exactText(value) : isBool(value) ? String(value) : undefined;
  if (value === "true") return true;
  if (value === "false") return false;
  return value === "null" ? null : exactNumber(value);
}

function looseNumber(value: unknown): number | undefined {
  const isConvertible = value === null || isBool(value) || (isString(value) && value !== "");
  const number = isConvertible ? Number(value) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** A scalar as another scalar type, by the table in Ajv's documentation. It may lose something. */
export function looselyAs(type: TypeName, value: unknown): unknown {
  switch (type) {
    case "string":
      return value === null ? "" : String(value);
    case "number":
    case "integer":
      return looseNumber(value);
    case "boolean":
      if (value === "true" || value === 1) return true;
      return value === "false" || value === 0 || value === null ? false : undefined;
    case "null":
      return value === "" || value === 0 || value === false ? null : undefined;
    case "array":
    case "object":
      return undefined;
  }
}
