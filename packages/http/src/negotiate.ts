import Negotiator from "negotiator";

/**
 * The one of `types` that an `Accept` header likes best, by q-value and then by how specific its
 * range is. Without a header it is the first. `undefined` means that none is acceptable.
 */
export function negotiateContentType(
  header: string | null | undefined,
  types: readonly string[],
): string | undefined {
  // A type that names no charset is taken to be sent as UTF-8, so asking for that finds it.
  const offered = types.map((type) =>
    /;\s*charset=/i.test(type) ? type : `${type};charset=utf-8`,
  );
  const best = new Negotiator({ headers: { accept: header?.trim() || "*/*" } }).mediaType(offered);
  return best === undefined ? undefined : types[offered.indexOf(best)];
}
