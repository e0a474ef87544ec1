/** A `Content-Type`, in lower case but for the values of its parameters. */
export interface MediaType {
  /** The type and the subtype, as in `application/json`. */
  readonly essence: string;
  readonly parameters: ReadonlyMap<string, string>;
}

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const ESSENCE = /* @__PURE__ */ new RegExp(`^${TOKEN}/${TOKEN}`);
const PARAMETER = /* @__PURE__ */ new RegExp(
  String.raw`[ \t]*;[ \t]*(?:(${TOKEN})=(?:(${TOKEN})|"((?:[^"\\]|\\.)*)"))?`,
  "y",
);

/** Parses by the grammar of RFC 9110, section 8.3.1. What does not follow it has no type. */
export function parseMediaType(header: unknown): MediaType | undefined {
  if (typeof header !== "string") return undefined;
  const text = header.trim();
  const [essence] = ESSENCE.exec(text) ?? [];
  if (!essence) return undefined;
  const parameters = new Map<string, string>();
  for (PARAMETER.lastIndex = essence.length; PARAMETER.lastIndex < text.length; ) {
    const [match, name, token, quoted = ""] = PARAMETER.exec(text) ?? [];
    // Programs disagree on which of two counts.
    if (match === undefined || (name && parameters.has(name.toLowerCase()))) return undefined;
    if (name) parameters.set(name.toLowerCase(), token ?? quoted.replace(/\\(.)/g, "$1"));
  }
  return { essence: essence.toLowerCase(), parameters };
}

export const FORM = "application/x-www-form-urlencoded";

export const isJson = (essence: string): boolean =>
  essence === "application/json" || /^application\/(?:.+\+)?json$/.test(essence);

export const isUtf8 = ({ parameters }: MediaType): boolean =>
  /^(?:utf-?8|us-ascii)$/i.test(parameters.get("charset") ?? "utf-8");
