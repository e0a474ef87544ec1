import type { Numeric } from "./types.ts";

/** Converting digits to a bigint takes more than linear time, so their number is limited. */
export const MAX_DIGITS = 4096;

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/**
 * The integer that a number beyond 2^53 stands for. People write `1e23` and mean that decimal,
 * though the double is a little less. But they compute `2 ** 63`, and mean it exactly.
 */
function intendedInteger(number: number): bigint {
  const [digits, exponent] = toDecimal(number.toExponential());
  const exact = BigInt(number);
  const isShort = -1e15 < digits && digits < 1e15;
  const isDecimal = isShort || (Math.abs(number) >= 1e21 && !/^-?10*$/.test(exact.toString(2)));
  return isDecimal ? digits * 10n ** BigInt(exponent) : exact;
}

/** A number in a form that compares exactly with any other: a bigint if it is beyond 2^53. */
export const exactValue = (number: Numeric): Numeric =>
  typeof number === "bigint" || Math.abs(number) <= Number.MAX_SAFE_INTEGER
    ? number
    : intendedInteger(number);

/**
 * The value of a JSON number literal. An integer beyond 2^53 is a bigint if it is written in
 * digits, or if no number stands for it. Past the limit on digits there is no value.
 */
export function parseNumber(text: string): Numeric | undefined {
  const match = text.length <= MAX_DIGITS && JSON_NUMBER.exec(text);
  if (!match) return undefined;
  const number = Number(text);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  if (!match[1] && !match[2]) return BigInt(text);
  const [digits, exponent] = toDecimal(text);
  if (String(digits < 0n ? -digits : digits).length + exponent > MAX_DIGITS) return undefined;
  const scale = 10n ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return normalizeNumber(digits * scale) as Numeric;
  if (digits % scale === 0n) return normalizeNumber(digits / scale) as Numeric;
  return Number.isFinite(number) ? number : undefined;
}

/** A numeric string as its number, and anything else unchanged. */
export const unquoteNumber = (value: unknown): unknown =>
  typeof value === "string" ? (parseNumber(value) ?? value) : value;

/** One representation for each number, so that `===` and Set compare numbers and bigints. */
export function normalizeNumber(value: unknown): unknown {
  if (typeof value !== "bigint") return value;
  const number = Number(value);
  return Number.isFinite(number) && BigInt(exactValue(number)) === value ? number : value;
}

/** A number as written in decimal: `digits` × 10 ^ `exponent`. */
export function toDecimal(number: Numeric | string): [digits: bigint, exponent: number] {
  const [mantissa = "", exponent = 0] = String(number).split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** A test for multiples that is exact in decimal, where 4.35 is 435 hundredths. */
export function multipleOf(divisor: Numeric): (value: Numeric) => boolean {
  const [digits, exponent] = toDecimal(exactValue(divisor));
  const scale = Number(`1e${-exponent}`);
  const step = Number(digits);
  // Up to 15 digits, and powers of ten up to 22, a double is exact and bigints are not needed.
  const isShort = exponent <= 0 && exponent >= -22 && step < 1e15;

  return (value) => {
    if (isShort && typeof value === "number") {
      const scaled = Math.round(value * scale);
      if (Math.abs(scaled) < 1e15) return scaled / scale === value && scaled % step === 0;
    }
    const [valueDigits, valueExponent] = toDecimal(exactValue(value));
    const shift = BigInt(valueExponent - exponent);
    return shift < 0n
      ? valueDigits % (digits * 10n ** -shift) === 0n
      : (valueDigits * 10n ** shift) % digits === 0n;
  };
}
