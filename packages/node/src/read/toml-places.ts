import { parsers } from "./parsers.ts";
import type { Path } from "./source.ts";

export const TOML_TOKEN =
  /#.*|"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^\\"])*"|'[^']*'|[[\]{}=,.]|[^\s[\]{}=,.#"']+|\n/g;

/** Where each value and name of valid TOML is, by its path as JSON. The parser keeps no places. */
export function placesInToml(text: string): Map<string, { name: number; value: number }> {
  const tokens = [...text.matchAll(TOML_TOKEN)].filter(([token]) => token.at(0) !== "#");
  const places = new Map<string, { name: number; value: number }>();
  const tableCounts = new Map<string, number>();
  let at = 0;

  const peek = (): string => tokens[at]?.[0] ?? "";
  const offset = (): number => tokens[at]?.index ?? text.length;
  const skip = (...skipped: string[]): void => {
    while (skipped.includes(peek())) at++;
  };
  const note = (path: Path, name: number, value = name): void => {
    if (!places.has(JSON.stringify(path))) places.set(JSON.stringify(path), { name, value });
  };

  /** A dotted key. On the way, an array of tables stands for its latest table. */
  const readKey = (parent: Path): [path: Path, start: number] => {
    for (let path = parent; ; at++) {
      const start = offset();
      path = [...path, Object.keys(parsers.toml().parse(`${tokens[at++]?.[0]} = 0`))[0] as string];
      if (peek() !== ".") return [path, start];
      note(path, start);
      const count = tableCounts.get(JSON.stringify(path));
      if (count) path = [...path, count - 1];
    }
  };

  const readValue = (path: Path, name: number): void => {
    note(path, name, offset());
    const closer = { "[": "]", "{": "}" }[peek().charAt(0)];
    if (!closer) {
      while (!["", "\n", ",", "]", "}"].includes(peek())) at++;
      return;
    }
    at++;
    skip("\n");
    for (let index = 0; peek() !== closer; index++) {
      if (closer === "]") readValue([...path, index], offset());
      else readPair(path);
      skip("\n", ",");
    }
    at++;
  };

  const readPair = (parent: Path): void => {
    const key = readKey(parent);
    skip("=");
    readValue(...key);
  };

  const readHeader = (): Path => {
    const isArray = tokens[at + 1]?.[0] === "[";
    skip("[");
    const [path, start] = readKey([]);
    skip("]");
    note(path, start);
    if (!isArray) return path;
    const count = tableCounts.get(JSON.stringify(path)) ?? 0;
    tableCounts.set(JSON.stringify(path), count + 1);
    note([...path, count], start);
    return [...path, count];
  };

  let table: Path = [];
  for (skip("\n"); at < tokens.length; skip("\n")) {
    if (peek() === "[") table = readHeader();
    else readPair(table);
  }
  return places;
}
