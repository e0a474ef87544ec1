import { memberNames } from "@json-assay/common";
import { isObject } from "./types.ts";

/** `JSON.stringify`, except that a bigint is written as its digits. */
export function stringify(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return `[${value.map(stringify)}]`;
  if (!isObject(value)) return JSON.stringify(value) ?? "null";
  return `{${memberNames(value).map((name) => `${JSON.stringify(name)}:${stringify(value[name])}`)}}`;
}
