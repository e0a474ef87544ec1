import { escapeControls } from "@json-assay/common";
import { stringify } from "./stringify.ts";

/** The length of a string as JSON Schema counts it. */
export function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++, count++) {
    if ((text.codePointAt(index) as number) > 0xffff) index++;
  }
  return count;
}

export const clip = (text: string, length = 64): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;

/** A name or a schema's value, short and safe to print. */
export function quote(value: unknown, length = 64): string {
  if (typeof value === "string") {
    const short = clip(value, length);
    return /[^ !#-[\]-~]/.test(short) ? escapeControls(JSON.stringify(short)) : `"${short}"`;
  }
  if (typeof value !== "object") return clip(String(value), length);
  return escapeControls(clip(stringify(value), length));
}

export const plural = (count: number | bigint, one: string, many = `${one}s`): string =>
  `${count} ${Number(count) === 1 ? one : many}`;

/** "a, b or c". */
export const listWithOr = (items: readonly string[]): string =>
  items.reduce(
    (text, item, at) => (at === 0 ? item : text + (at < items.length - 1 ? ", " : " or ") + item),
    "",
  );

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : typeof error === "string" ? error : "an unknown error";
