import { unjsonp } from "../json/pointer.ts";
import type { Position } from "../resources/position.ts";

const pascalCase = (words: string): string =>
  words
    .normalize("NFC")
    .replace(/^[^\p{ID_Start}\d]+/u, "")
    .replace(/(?:^|[^\p{ID_Start}\d]+)([\p{ID_Start}\d]?)/gu, (_, first: string) =>
      first.toUpperCase(),
    )
    .replace(/^\d/, "_$&");

/** The folder and the stem of a document's file. */
const fileWords = (uri: string): string[] =>
  uri
    .replace(/[?#].*/s, "")
    .replace(/%../g, " ")
    .replace(/(?:[.-]schema)?\.(?:json[c5]?|ya?ml|toml)$/i, "")
    .split(/[/:]/)
    .slice(-2);

/** Whether a schema is a whole document, or one of a document's definitions or components. */
export function hasOwnName(position: Position): boolean {
  return !position.parent || /\/(?:\$defs|definitions|schemas)\/[^/]*$/.test(position.step);
}

/** The steps that say nothing of what a schema is. */
const STRUCTURE =
  /^(?:\d+|\$defs|definitions|components|schemas?|properties|(?:all|any|one)Of|then|else|content)$/;

/** Ever longer names for a schema: its key, then with the keys above it, and at last with its file. */
function candidatesFor(position: Position): string[] {
  const keys = unjsonp(position.pointerFrom()).slice(1);
  const last = hasOwnName(position) ? keys.splice(-1) : [];
  const words = [
    ...fileWords(position.resource.document),
    ...keys.filter((key) => !STRUCTURE.test(key)),
    ...last,
  ];
  return [1, 2, 3].map((count) => pascalCase(words.slice(-count).join(" ")) || "Type");
}

export const shortestNameOf = (position: Position): string | undefined =>
  candidatesFor(position).at(0);

/** Gives out the names of one file's types, each once. */
export class TypeNames {
  readonly #taken = new Set<string>();

  /** The first of some names that is free, or else the first with a number. */
  take(...candidates: readonly string[]): string {
    let name = candidates.find((candidate) => !this.#taken.has(candidate));
    for (let number = 2; name === undefined || this.#taken.has(name); number++)
      name = `${candidates.at(0)}${number}`;
    this.#taken.add(name);
    return name;
  }

  takeFor(position: Position, prefix: string): string {
    return this.take(...candidatesFor(position).map((name) => prefix + name));
  }
}
