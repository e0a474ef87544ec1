import type { Numeric } from "./types.ts";

/** Converting digits to a bigint takes more than linear time, so their number is limited. */
export const MAX_DIGITS = 4096;

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** The value of a JSON number literal: a bigint for an integer beyond 2^53. */
export function parseNumber(text: string): Numeric | undefined {
  const match = text.length <= MAX_DIGITS && JSON_NUMBER.exec(text);
  if (!match) return undefined;
  const number = Number(text);
  if (!match[1] && !match[2] && !Number.isSafeInteger(number)) return BigInt(text);
  return Number.isFinite(number) ? number : undefined;
}

/** A numeric string as its number, and anything else unchanged. */
export const unquoteNumber = (value: unknown): unknown =>
  typeof value === "string" ? (parseNumber(value) ?? value) : value;

/** One representation for each number, so that `===` and Set compare numbers and bigints. */
export function normalizeNumber(value: unknown): unknown {
  if (typeof value !== "bigint") return value;
  const number = Number(value);
  return Number.isFinite(number) && BigInt(number) === value ? number : value;
}

/** A number as written in decimal: `digits` × 10 ^ `exponent`. */
export function toDecimal(number: Numeric | string): [digits: bigint, exponent: number] {
  const [mantissa = "", exponent = 0] = String(number).split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** A test for multiples that is exact in decimal, where 4.35 is 435 hundredths. */
export function multipleOf(divisor: Numeric): (value: Numeric) => boolean {
  const [digits, exponent] = toDecimal(divisor);
  const scale = Number(`1e${-exponent}`);
  const step = Number(digits);
  // Up to 15 digits, and powers of ten up to 22, a double is exact and bigints are not needed.
  const isShort = exponent <= 0 && exponent >= -22 && step < 1e15;

  return (value) => {
    if (isShort && typeof value === "number") {
      const scaled = Math.round(value * scale);
      if (Math.abs(scaled) < 1e15) return scaled / scale === value && scaled % step === 0;
    }
    const [valueDigits, valueExponent] = toDecimal(value);
    const shift = BigInt(valueExponent - exponent);
    return shift < 0n
      ? valueDigits % (digits * 10n ** -shift) === 0n
      : (valueDigits * 10n ** shift) % digits === 0n;
  };
}
