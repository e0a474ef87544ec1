// One seeded workload for each shape of schema that the collected ones lack.
import { seeded } from "./random.mjs";

const COUNT = 500;
const WORDS = "amber birch cedar delta ember fjord grove heath inlet jetty knoll lagoon".split(" ");
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";

const text = { type: "string" };
const flag = { type: "boolean" };
const object = (properties, more) => ({ type: "object", properties, ...more });
const closed = (properties, required = Object.keys(properties)) =>
  object(properties, { required, additionalProperties: false });

/** Distinct names of several lengths. */
const NAMES = WORDS.flatMap((first, at) =>
  WORDS.slice(0, 6).map((second, index) => first + second.slice(0, 1 + ((at + index) % 5))),
);

function workload(seed, schema, document) {
  const { next, pick } = seeded(seed);
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  const some = (items, least, most) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .slice(0, between(least, most))
      .map(([, item]) => item);
  const documents = Array.from({ length: COUNT }, () => document({ next, pick, between, some }));
  return { schema: { $schema: DRAFT_7, ...schema }, documents, formats: false };
}

const byName = (names, value) => Object.fromEntries(names.map((name) => [name, value(name)]));

/** Two declared names, on documents with dozens of others. */
const openObject = () =>
  workload(4, object({ ignore: text, extends: text }), ({ next, pick, some }) => ({
    ...(next() < 0.7 && { extends: pick(WORDS) }),
    ...byName(some(NAMES, 24, 48), () => pick(["enable", "disable", 80])),
    ...(next() < 0.5 && { ignore: `${pick(WORDS)}/` }),
  }));

/** Many short arrays with `uniqueItems`, of small objects and of enum strings. */
function uniqueItems() {
  const set = (items) => ({ type: "array", uniqueItems: true, items });
  const platforms = set({ type: "string", enum: WORDS });
  const plugin = closed({ name: text, enabled: flag, platforms, targets: platforms }, ["name"]);
  const module = closed({ name: text, kind: { enum: ["runtime", "editor"] } });
  const schema = object({ plugins: set(plugin), modules: set(module), platforms });
  return workload(5, schema, ({ next, pick, some }) => ({
    plugins: some(NAMES, 2, 8).map((name) => ({
      name,
      enabled: next() < 0.8,
      ...(next() < 0.6 && { platforms: some(WORDS, 1, 5) }),
      ...(next() < 0.3 && { targets: some(WORDS, 1, 3) }),
    })),
    modules: some(NAMES, 1, 4).map((name) => ({ name, kind: pick(["runtime", "editor"]) })),
    platforms: some(WORDS, 2, 6),
  }));
}

/** About 70 declared scalars, of which a document has about 20, in any order. */
function manyScalars() {
  const typeOf = (name) => ["boolean", "boolean", "integer", "string"][NAMES.indexOf(name) % 4];
  const schema = object(byName(NAMES, (name) => ({ type: typeOf(name) })));
  return workload(6, schema, ({ next, pick, between, some }) =>
    byName(
      some(NAMES, 15, 25),
      (name) =>
        ({ boolean: next() < 0.5, integer: between(0, 120), string: pick(WORDS) })[typeOf(name)],
    ),
  );
}

/** Arrays of small closed records, whose properties are all required. */
function closedRecords() {
  const dependency = closed({ name: text, repository: text, version: text });
  const schema = closed({
    dependencies: { type: "array", items: dependency },
    digest: text,
    generated: text,
  });
  return workload(7, schema, ({ pick, between, some }) => ({
    dependencies: some(NAMES, 2, 12).map((name) => ({
      name,
      repository: `https://example.com/${pick(WORDS)}`,
      version: `${between(0, 9)}.${between(0, 20)}.0`,
    })),
    digest: `sha256:${between(1e8, 1e9)}`,
    generated: `2025-0${between(1, 9)}-10`,
  }));
}

/** Small dictionaries of tiny objects. */
function smallDictionaries() {
  const dictionary = {
    type: "object",
    additionalProperties: object({ enabled: flag, channel: text }),
  };
  const schema = object({ version: text, checks: dictionary, plugins: dictionary });
  return workload(8, schema, ({ next, pick, some }) => {
    const entry = () => ({ enabled: next() < 0.7, ...(next() < 0.2 && { channel: pick(WORDS) }) });
    return {
      version: "2",
      checks: byName(some(WORDS, 1, 5), entry),
      plugins: byName(some(WORDS, 2, 6), entry),
    };
  });
}

export const SHAPES = {
  "open-object": openObject,
  "unique-items": uniqueItems,
  "many-scalars": manyScalars,
  "closed-records": closedRecords,
  "small-dictionaries": smallDictionaries,
};
