import { isJsonPointer } from "../json/pointer.ts";
import { getType } from "../json/types.ts";
import { resolveReference } from "./uri-reference.ts";

/** A URI without its fragment, and that fragment, still percent-encoded. Space around it is ignored. */
export function splitFragment(uri: string): [base: string, fragment: string] {
  const hash = uri.indexOf("#");
  if (hash < 0) return [uri.trim(), ""];
  const fragment = uri.slice(hash + 1);
  return [uri.slice(0, hash).trim(), fragment.trim() && fragment];
}

const hasScheme = (uri: string): boolean => /^[a-z][a-z\d+.-]*:/i.test(uri);

/** Resolves a reference to a normalised URI without a fragment, and the fragment as given. */
export function resolveUri(base: string, reference: string): [uri: string, fragment: string] {
  if (typeof reference !== "string") {
    throw new TypeError(`expected a URI as a string, found ${getType(reference)}`);
  }
  const [target, fragment] = splitFragment(reference);
  if (target === "") return [base, fragment];
  // RFC 3986 resolves only against a path that has a root, so a relative base borrows one.
  const isRooted = hasScheme(base) || base.startsWith("/") || /^\/|:|\/\//.test(target);
  if (!isRooted) return [resolveReference(`/${base}`, target).slice(1), fragment];
  const uri = resolveReference(base, target)
    .replace(/^(http:\/\/[^/?]*):80(?=[/?]|$)|^(https:\/\/[^/?]*):443(?=[/?]|$)/, "$1$2")
    .replace(/^https?:\/\/[^/?]*(?=\?|$)/, "$&/");
  return [uri, fragment];
}

/** A stray `%` is common in hand-written references, and can only stand for itself. */
export function decodeFragment(fragment: string): string {
  try {
    return fragment.includes("%") ? decodeURIComponent(fragment) : fragment;
  } catch {
    return fragment;
  }
}

/** Whether a value is a URI with no fragment, or with a JSON pointer as its fragment. */
export const isCanonicalUri = (value: unknown): boolean =>
  typeof value === "string" && isJsonPointer(decodeFragment(splitFragment(value)[1]));

/** A reference that leads from `base` to `uri`, where either may itself be relative. */
export function relativeUri(base: string, uri: string): string {
  if (hasScheme(uri) || hasScheme(base) || uri.startsWith("/")) return uri;
  return "../".repeat(base.split("/").length - 1) + uri;
}
