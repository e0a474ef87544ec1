import { addToGroup } from "@json-assay/common";
import { BAD_ESCAPE, hasBadEscape } from "@json-assay/http/internal";
import { Unreadable } from "./unreadable.ts";

/** The values of each name in a query, a form or a `Cookie` header. They are not yet decoded. */
export type Fields = ReadonlyMap<string, readonly string[]>;

export function percentDecoded(text: string, field?: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    throw new Unreadable(BAD_ESCAPE, field);
  }
}

export const formDecoded = (text: string, field?: string): string =>
  percentDecoded(text.includes("+") ? text.replaceAll("+", " ") : text, field);

/** A name, and what follows its first `=`. */
export function splitPair(pair: string): [name: string, value: string] {
  const at = pair.indexOf("=");
  return at < 0 ? [pair, ""] : [pair.slice(0, at), pair.slice(at + 1)];
}

export function groupByName<Value>(
  pairs: Iterable<readonly [string, Value]>,
): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [name, value] of pairs) addToGroup(groups, name, value);
  return groups;
}

function checkCount(count: number, maxFields: number): void {
  if (count > maxFields) throw new Unreadable(`expected at most ${maxFields} fields`);
}

/** Splits a query or a form. A bad escape is refused even in a field that nothing describes. */
export function formFields(text: string, maxFields: number): Fields {
  const fields = new Map<string, string[]>();
  for (let start = 0, count = 0; start < text.length; ) {
    const found = text.indexOf("&", start);
    const end = found < 0 ? text.length : found;
    if (end > start) {
      checkCount(++count, maxFields);
      const [encoded, value] = splitPair(text.slice(start, end));
      const name = formDecoded(encoded);
      percentDecoded(value, name);
      addToGroup(fields, name, value);
    }
    start = end + 1;
  }
  return fields;
}

/** The fields of a query that can be read, where the rest must not get in the way. */
export const readableFields = (text: string): Fields =>
  formFields(
    text
      .split("&")
      .filter((pair) => !hasBadEscape(pair))
      .join("&"),
    Infinity,
  );

/** A browser sends the cookies of other applications too, so nothing here is refused. */
export const cookieFields = (header = ""): Fields =>
  groupByName(
    header
      .split(";")
      .filter((pair) => pair.includes("="))
      .map((pair) => splitPair(pair).map((part) => part.trim()) as [string, string]),
  );

export type HeaderMap = Readonly<Record<string, unknown>>;

/** A header's value, by its name in lower case. Several lines are joined. */
export function headerOf(headers: HeaderMap, name: string): string | undefined {
  const value = Object.hasOwn(headers, name) ? headers[name] : undefined;
  if (!Array.isArray(value)) return value === undefined ? undefined : String(value);
  return value.join(name === "set-cookie" ? "\n" : name === "cookie" ? "; " : ", ");
}
