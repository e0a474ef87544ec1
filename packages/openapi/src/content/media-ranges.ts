import type { MediaType } from "@json-assay/http/internal";

/** Descriptions use more types for JSON than are registered. */
export const isJson = (essence: string): boolean =>
  /^(?:application|text)\/(?:x-)?json$|\+json$/.test(essence);

/** How closely a type or a range fits a type: the higher the closer, and 0 for not at all. */
export function closeness(range: MediaType, { essence, parameters }: MediaType): number {
  const [prefix = "", suffix] = range.essence.replace("*/*", "*").split("*");
  const fits =
    suffix === undefined
      ? prefix === essence
      : essence.startsWith(prefix) && essence.endsWith(suffix);
  if (!fits) return 0;
  let score = suffix === undefined ? 1000 : 1 + 10 * (prefix.length + suffix.length);
  for (const [name, value] of range.parameters) {
    if (parameters.get(name)?.toLowerCase() === value.toLowerCase()) score++;
    // A description often names a charset or a boundary that it does not mean to demand.
    else if (name !== "charset" && name !== "boundary") return 0;
  }
  return score;
}

export function closest<Item extends { readonly type: MediaType }>(
  items: readonly Item[],
  type: MediaType,
): Item | undefined {
  let [best, bestScore]: [Item | undefined, number] = [undefined, 0];
  for (const item of items) {
    const score = closeness(item.type, type);
    if (score > bestScore) [best, bestScore] = [item, score];
  }
  return best;
}

/** As it would stand in a header. */
export const written = ({ essence, parameters }: MediaType): string =>
  [
    essence,
    ...[...parameters].map(
      ([name, value]) =>
        `${name}=${/^[\w.+-]+$/.test(value) ? value : JSON.stringify(value.replace(/[^ -~]/g, "?"))}`,
    ),
  ].join(";");
