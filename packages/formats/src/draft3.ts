const COLOR =
  /^(?:#(?:[\da-f]{3}){1,2}|rgb\((?:\s*[+-]?\d+\s*(?:,|\)$)){3}(?<=\))|rgb\((?:\s*[+-]?(?:\d*\.)?\d+%\s*(?:,|\)$)){3}(?<=\))|aqua|black|blue|fuchsia|gray|green|lime|maroon|navy|olive|orange|purple|red|silver|teal|white|yellow)$/i;

/** A CSS 2.1 colour. */
export const color = (text: string): boolean => COLOR.test(text);

/** CSS 2.1 declarations, as far as their outline goes: `name: value`, between semicolons. */
export const style = (text: string): boolean =>
  text
    .replace(/"[^"]*"|'[^']*'|\([^()]*\)/g, "_")
    .split(";")
    .every((declaration) => /^(?:$|-?[a-z_][\w-]*\s*:\s*[^\s{}][^{}]*$)/i.test(declaration.trim()));

/** `hh:mm:ss`, without an offset. */
export const localTime = (text: string): boolean =>
  /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)$/.test(text);
