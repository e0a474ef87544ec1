// Each mistake changes one random place in a copy of a document, and says where an issue may point.

const escapeKey = (key) => String(key).replaceAll("~", "~0").replaceAll("/", "~1");

function* places(parent, pointer = "") {
  for (const [key, value] of Object.entries(parent)) {
    const place = { parent, key, value, within: pointer, pointer: `${pointer}/${escapeKey(key)}` };
    yield place;
    if (typeof value === "object" && value !== null) yield* places(value, place.pointer);
  }
}

const isLeaf = ({ value }) => typeof value !== "object" || value === null;
const isProperty = ({ parent }) => !Array.isArray(parent);

/** Doubles, drops or swaps one letter. */
function misspell(text, random) {
  const at = 1 + Math.floor(random.next() * (text.length - 2));
  const [before, letter, next, after] = [
    text.slice(0, at),
    text[at],
    text[at + 1],
    text.slice(at + 2),
  ];
  const typos = [letter + letter + next, next, next + letter].map(
    (middle) => before + middle + after,
  );
  return random.pick(typos.filter((typo) => typo !== text));
}

const mistake = (isEligible, change) => (original, random, context) => {
  if (typeof original !== "object" || original === null) return undefined;
  const document = structuredClone(original);
  const place = random.pick([...places(document)].filter((place) => isEligible(place, context)));
  return place && { document, pointers: [place.pointer, ...(change(place, random) ?? [])] };
};

export const MISTAKES = {
  "wrong type": mistake(isLeaf, ({ parent, key, value }) => {
    parent[key] = typeof value === "string" ? 42 : "text";
  }),
  "deleted property": mistake(isProperty, ({ parent, key }) => {
    delete parent[key];
  }),
  "misspelt name": mistake(
    (place) => isProperty(place) && place.key.length > 3,
    ({ parent, key, value, within }, random) => {
      const typo = misspell(key, random);
      delete parent[key];
      parent[typo] = value;
      return [`${within}/${escapeKey(typo)}`];
    },
  ),
  "wrong tag": mistake(
    (place, { tags }) =>
      isProperty(place) && tags.get(place.key)?.has(place.value) && place.value.length > 2,
    ({ parent, key, value }, random) => {
      parent[key] = misspell(value, random);
    },
  ),
};

/** The strings that a schema lists with `const` or `enum` for each property name, anywhere in it. */
export function tagsIn(schema) {
  const tags = new Map();
  for (const { key, value, within } of places(schema)) {
    if (!within.endsWith("/properties") || typeof value !== "object") continue;
    const listed = [value?.const, ...(Array.isArray(value?.enum) ? value.enum : [])];
    tags.set(
      key,
      new Set([...(tags.get(key) ?? []), ...listed.filter((item) => typeof item === "string")]),
    );
  }
  return tags;
}

/** For each document, the first of a few random tries at a mistake that makes it invalid. */
export function withMistakes(documents, make, isValid, random, context) {
  return documents.flatMap((original) => {
    for (let tries = 0; tries < 10; tries++) {
      const broken = make(original, random, context);
      if (broken && !isValid(broken.document)) return [broken];
    }
    return [];
  });
}
