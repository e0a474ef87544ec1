import { printable } from "@json-assay/common";
import type { Place } from "@json-assay/node/internal";
import type { Terminal } from "../terminal.ts";
import type { Finding } from "./source.ts";

const BEFORE = 60;
const AFTER = 40;
const MAX_POINTER = 200;

export const clipped = (pointer: string): string =>
  pointer.length > MAX_POINTER ? `${pointer.slice(0, MAX_POINTER)}…` : pointer;

/** The library takes a while to load, and plain text does not need it. */
const widthOf = async (text: string): Promise<number> =>
  /[^ -~…]/.test(text) ? (await import("string-width")).default(text) : text.length;

/** The part of a source line around a column, safe to print, over a marker. */
export async function excerpt(
  { line, column, lineText = "" }: Place,
  style: Terminal["style"],
): Promise<string> {
  const at = column - 1;
  const show = (text: string): string => printable(text.replaceAll("\t", "  "));
  const before =
    (at > BEFORE ? "…" : "") +
    show(lineText.slice(Math.max(0, at - BEFORE), at).replace(/^\p{Cs}/u, ""));
  const after =
    show(lineText.slice(at, at + AFTER).replace(/\p{Cs}$/u, "")) +
    (lineText.length > at + AFTER ? "…" : "");
  const gutter = (label: string): string =>
    style("dim", `${label.padStart(Math.max(5, `${line}`.length))} | `);
  return `${gutter(`${line}`)}${before}${after}\n${gutter("")}${" ".repeat(await widthOf(before))}${style("red", "^")}`;
}

export async function printAsText(finding: Finding, terminal: Terminal): Promise<void> {
  const { file, line, column, pointer, message } = finding;
  const place = terminal.style("bold", `${printable(file)}:${line}:${column}:`);
  const where = pointer && terminal.style("dim", ` (at ${printable(clipped(pointer))})`);
  terminal.print(
    `${place} ${printable(message)}${where}\n${await excerpt(finding, terminal.style)}\n`,
  );
}
