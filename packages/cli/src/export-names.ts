import { UsageError } from "./arguments.ts";

const camelCase = (words: string): string =>
  words
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z\d]+(.?)/g, (_, next) => next.toUpperCase())
    .replace(/^(?![A-Za-z])/, "schema")
    .replace(/^./, (first) => first.toUpperCase());

/** Ever longer names for a schema: up to its first dot, then its whole stem, then with its folders. */
function candidatesFor(name: string): string[] {
  const [last = "", ...folders] = name
    .split(/[\\/]/)
    .filter((part) => !/^\.*$/.test(part))
    .reverse();
  const stem = last.replace(/(?:[.-]schema)?\.(?:json[c5]?|ya?ml|toml)$/i, "");
  const longer = folders.map((_, count) =>
    [...folders.slice(0, count + 1).reverse(), stem].join("-"),
  );
  return [last.replace(/\..*/s, ""), stem, ...longer].map(camelCase);
}

/** `line-item.schema.json` is named `LineItem`, and `api.yaml#/a/Pet` `Pet`. Each gets the shortest name that is its alone. */
export function exportNames(names: readonly string[]): string[] {
  const all = names.map(candidatesFor);
  const at = (candidates: readonly string[], level: number): string | undefined =>
    candidates[level] ?? candidates.at(-1);
  const chosen = all.map((own) =>
    own.find((name, level) => all.every((other) => other === own || at(other, level) !== name)),
  );
  const clash = chosen.findIndex((name, index) => !name || chosen.indexOf(name) < index);
  if (clash >= 0)
    throw new UsageError(`${names[clash]} would be exported under the same name as another schema`);
  return chosen as string[];
}
