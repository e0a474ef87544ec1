import type { Fields } from "./fields.ts";
import { checkName, type Outline, type Reader, repeated } from "./styles.ts";
import { Unreadable } from "./unreadable.ts";

const MAX_LEVELS = 16;

/** The keys in brackets that are left of a field's name, and its values. */
type Entry = readonly [keys: readonly string[], texts: readonly string[]];

function build(entries: readonly Entry[], outline: Outline, reader: Reader): unknown {
  const isLeaf = ([keys]: Entry): boolean =>
    keys.length === 0 || (keys.length === 1 && keys.at(0) === "");
  if (entries.every(isLeaf)) {
    const value = repeated(
      entries.flatMap(([, texts]) => texts),
      outline,
      reader,
    );
    return Array.isArray(value) || entries.every(([keys]) => keys.length === 0) ? value : [value];
  }
  if (entries.some(isLeaf)) throw new Unreadable("a name has both a value and properties");

  const members = new Map<string, Entry[]>();
  for (const [[key = "", ...rest], texts] of entries) {
    if (key === "") throw new Unreadable('"[]" may stand only at the end of a name');
    members.get(key)?.push([rest, texts]) ?? members.set(checkName(key), [[rest, texts]]);
  }
  const names = [...members.keys()];
  if (outline.takesArray && names.every((name) => /^\d{1,9}$/.test(name))) {
    // Indices only give the order, so a huge one takes no room.
    const ordered = [...members].sort(([a], [b]) => Number(a) - Number(b));
    return ordered.map(([, inner], index) => build(inner, outline.item(index), reader));
  }
  return Object.fromEntries(
    [...members].map(([name, inner]) => [name, build(inner, outline.property(name), reader)]),
  );
}

/** Reads `name[a]=1`. The specification leaves nesting open, so `name[a][0]` and `name[a][]` mean what they usually do. */
export function deepObject(
  fields: Fields,
  name: string,
  outline: Outline,
  reader: Reader,
): unknown {
  const entries = [...fields].map(([field, texts]): Entry => {
    const brackets = field.slice(name.length);
    const keys = brackets === "" ? [] : brackets.slice(1, -1).split("][");
    if (brackets !== "" && (!brackets.endsWith("]") || keys.some((key) => /[[\]]/.test(key)))) {
      throw new Unreadable(`expected names in the form "${name}[property]"`);
    }
    if (keys.length > MAX_LEVELS)
      throw new Unreadable(`expected at most ${MAX_LEVELS} levels of brackets`);
    return [keys, texts];
  });
  return build(entries, outline, reader);
}
