import { printable } from "../../node/src/read/source.ts";

const BEFORE = 60;
const AFTER = 40;
const WIDE =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;

const widthOf = (text: string): number =>
  [...text].reduce(
    (width, character) => width + (/\p{Mn}/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1),
    0,
  );

/** The part of a source line around a column, safe to print, and the indent of a marker under it. */
export function excerpt(line: string, column: number): { text: string; indent: string } {
  const at = column - 1;
  const show = (text: string): string => printable(text.replaceAll("\t", "  "));
  const before = (at > BEFORE ? "…" : "") + show(line.slice(Math.max(0, at - BEFORE), at));
  const after = show(line.slice(at, at + AFTER)) + (line.length > at + AFTER ? "…" : "");
  return { text: before + after, indent: " ".repeat(widthOf(before)) };
}
