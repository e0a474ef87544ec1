/**
 * A global expression with `\p{…}`, built on first use. The engine looks up the properties of a
 * literal as it loads the file, which would slow every start. Use it with `search` or `replace`.
 */
export function lazyRegExp(source: string): () => RegExp {
  let built: RegExp | undefined;
  return () => {
    built ??= new RegExp(source, "gu");
    return built;
  };
}
