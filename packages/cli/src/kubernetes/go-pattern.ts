// Go's regular expressions, where they differ from JavaScript's.

const POSIX: Readonly<Record<string, string>> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\\x00-\\x7f",
  blank: "\\t ",
  digit: "0-9",
  lower: "a-z",
  print: " -~",
  space: "\\t-\\r ",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};

const TOKEN =
  /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|\\[pP](?:\{[^}]*\}|\w)|\\x\w\w|\\.|\(\?P?<\w+>|\(\?[a-zA-Z-]+[:)]|./gsu;

const swapCase = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => (letter < "a" ? letter.toLowerCase() : letter.toUpperCase()));

/** An escape. JavaScript lets only its own syntax be escaped, where Go lets any punctuation. */
const toEscape = (token: string): string =>
  /^\\[^\w$()*+./?[\\\]^{|}]$/.test(token)
    ? `\\u{${token.codePointAt(1)?.toString(16)}}`
    : token.replace(/^(\\[pP])(\w)$/, "$1{$2}");

function toClass(token: string, ignoresCase: boolean): string {
  const [, opening, body = ""] = /^(\[\^?)(.*)\]$/s.exec(token) ?? [];
  const members = body
    .replace(/^\]/, "\\]")
    .replace(/\[:(\w+):\]/g, (text, name) => POSIX[name] ?? `\\${text}`.replace("\\[", "\\q"))
    .replace(/(\\[dswDSW])-|-(\\[dswDSW])/g, (_, before = "", after = "") => `${before}\\-${after}`)
    .replace(/\\[pP]\w|\\./gs, toEscape);
  const letters = ignoresCase
    ? members.replace(/\\[pPu]\{.*?\}|\\x..|\\./gs, " ").match(/[a-z]-[a-z]|[a-z]/gi)
    : [];
  return `${opening}${swapCase(letters?.join("") ?? "")}${members.replace(/^-/, "\\-")}]`;
}

/** The same expression for JavaScript, or `undefined` if it has syntax that is not translated. */
export function fromGo(source: string): string | undefined {
  // JavaScript has no flags inside an expression, so one that covers the whole is spelt out.
  const [, anchor = "", flag, rest = ""] = /^(\^?)(\(\?i\))?(.*)$/s.exec(source) ?? [];
  const translated = rest.replace(TOKEN, (token) => {
    if (token.length > 1 && token.startsWith("[")) return toClass(token, Boolean(flag));
    if (token.startsWith("\\")) return { "\\A": "^", "\\z": "$" }[token] ?? toEscape(token);
    if (/^\(\?P?</.test(token)) return "(?:";
    if (token === "]") return "\\]";
    return flag && /^[a-z]$/i.test(token) ? `[${token}${swapCase(token)}]` : token;
  });
  try {
    return RegExp(anchor + translated, "u") && anchor + translated;
  } catch {
    return undefined;
  }
}
