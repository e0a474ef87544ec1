import Negotiator from "negotiator";

/**
 * The one of `types` that an `Accept` header likes best, by q-value and then by how specific its
 * range is. Without a header it is the first. `undefined` means that none is acceptable.
 */
export function negotiateContentType(
  header: string | null | undefined,
  types: readonly string[],
): string | undefined {
  // Everything here is sent as UTF-8, so asking for that narrows nothing.
  const accept = header?.replace(/;\s*charset="?utf-8"?/gi, "").trim() || "*/*";
  return new Negotiator({ headers: { accept } }).mediaType([...types]);
}
