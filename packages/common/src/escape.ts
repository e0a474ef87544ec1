export const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Not a literal, whose properties the engine would look up at every start. */
const UNPRINTABLE = "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\p{Bidi_C}]";

/** Escapes what could break a line, drive a terminal or reorder the text around it. */
const escaping = (text: string, spell: (unit: string) => string): string =>
  /[^ -~]/.test(text) ? text.replace(RegExp(UNPRINTABLE, "gu"), spell) : text;

/** For a terminal or a response, where every such character is written as `\uXXXX`. */
export const printable = (text: string): string => escaping(text, escapeUnit);

/** For a message, which spells them as JSON does, with `\n` and `\t`. */
export const escapeControls = (text: string): string =>
  escaping(text, (unit) => (unit < " " ? JSON.stringify(unit).slice(1, -1) : escapeUnit(unit)));
