import { getType } from "@json-assay/core";

/** Names with their values. A name that repeats gets an array. */
export function collect(entries: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  const values = new Map<string, unknown[]>();
  for (const [name, value] of entries) values.get(name)?.push(value) ?? values.set(name, [value]);
  return Object.fromEntries(
    [...values].map(([name, list]) => [name, list.length > 1 ? list : list.at(0)]),
  );
}

/** The name of the array that a field such as `ids[]` or `ids[0]` may be an item of. */
export const withoutBrackets = (field: string): string =>
  field.endsWith("]") ? field.replace(/\[\d*\]$/, "") : field;

export const BAD_ESCAPE = 'expected UTF-8, percent-encoded; a "%" itself is written "%25"';

export function hasBadEscape(text: string): boolean {
  try {
    return text.includes("%") && decodeURIComponent(text) === "";
  } catch {
    return true;
  }
}

/** The entries of a plain object, of a query string, or of URLSearchParams, Headers or a Map. */
export function entriesOf(value: unknown, part: string): [string, unknown][] {
  if (typeof value === "string") return [...new URLSearchParams(value)];
  if (Symbol.iterator in Object(value)) return [...(value as Iterable<[string, unknown]>)];
  if (value === undefined || value === null || getType(value) === "object")
    return Object.entries(value ?? {});
  throw new TypeError(`a request's ${part} must be an object, found ${getType(value)}`);
}
