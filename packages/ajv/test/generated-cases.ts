// Seeded schemas, options, keywords and data, on which Ajv and our class are compared.

export function randomFrom(seed) {
  let state = seed * 2654435761 + 1;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  const pick = (items) => items[below(items.length)];
  const some = (items, most = 3) => [
    ...new Set(Array.from({ length: 1 + below(most) }, () => pick(items))),
  ];
  return { chance: (odds) => next() < odds, below, pick, some };
}

const NAMES = ["a", "b", "c", "x-y", "a/b"];
const TYPES = ["string", "number", "integer", "boolean", "null", "array", "object"];
const SCALARS = [
  0,
  1,
  2,
  7,
  1.5,
  -1,
  "",
  "a",
  "ab",
  "1",
  "07",
  "1.5",
  "true",
  "false",
  true,
  false,
  null,
];
const FOREIGN = [() => new Date(0), () => new Date(1), () => Infinity, () => Number.NaN, () => /a/];

export function dataFrom(random, hasForeign, depth = 3) {
  const { chance, below, pick, some } = random;
  const inner = () => dataFrom(random, hasForeign, depth - 1);
  if (hasForeign && chance(0.06)) return pick(FOREIGN)();
  if (depth === 0 || chance(depth === 3 ? 0.2 : 0.6)) return pick(SCALARS);
  if (chance(0.35)) return Array.from({ length: below(4) }, inner);
  return Object.fromEntries((chance(0.1) ? [] : some(NAMES, 4)).map((name) => [name, inner()]));
}

/** Keywords of each kind. `calls` gets a line for each call of their functions. */
export function keywordsFor(calls) {
  function repeats(name, value, _, { instancePath, parentData }) {
    calls.push(`repeats ${instancePath}`);
    if (parentData?.[name] !== value) return true;
    Object.assign(repeats, {
      errors: [{ keyword: "repeats", message: "repeats", params: { name } }],
    });
    return false;
  }
  const short =
    (most) =>
    (value, { instancePath }) => {
      calls.push(`short ${instancePath}`);
      return value.length <= most;
    };
  return [
    { keyword: "repeats", validate: repeats },
    { keyword: "short", type: ["string", "array"], compile: short, error: { message: "too long" } },
    { keyword: "atLeast", type: "number", macro: (minimum) => ({ minimum }) },
    { keyword: "has", macro: (name) => ({ required: [name] }) },
    {
      keyword: "even",
      type: "integer",
      schema: false,
      errors: false,
      validate: (n) => n % 2 === 0,
    },
  ];
}

const BY_KEYWORD = [{ type: "wrong type", required: "lacks" }, { required: { a: "lacks a" } }];
const BY_PLACE = [
  "wrong",
  { type: "wrong type", _: "other" },
  { properties: { a: `bad a: \${/a}` }, items: ["bad first"] },
];

export function schemaFrom(random, { draft, hasKeywords, hasDefaults, hasMessages }) {
  const { chance, below, pick, some } = random;
  const plain = (isTop) => schemaAt(isTop ? 3 : 1, isTop);

  function schemaAt(depth, mayRefer, isInPlace = true) {
    if (depth < 3 && chance(0.06)) return chance(0.6);
    const part = () => schemaAt(depth - 1, mayRefer, isInPlace);
    const member = () => {
      const schema = schemaAt(depth - 1, mayRefer, false);
      if (hasDefaults && schema !== true && schema && chance(0.3))
        schema.default = pick([...SCALARS, {}, []]);
      return schema;
    };
    const byName = (make) => Object.fromEntries(some(NAMES).map((name) => [name, make()]));
    const several = (make) => Array.from({ length: 1 + below(3) }, make);
    const type = () => ({ type: pick(TYPES) });
    const leaves = [
      type,
      type,
      type,
      type,
      () => ({ type: some(TYPES) }),
      () => ({ type: pick(TYPES), nullable: true }),
      () => ({ const: pick([...SCALARS, { a: 1 }]) }),
      () => ({ enum: some(SCALARS) }),
      () => ({ [pick(["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"])]: below(3) }),
      () => ({ multipleOf: pick([2, 0.5]) }),
      () => ({ [pick(["min", "max"]) + pick(["Length", "Items", "Properties"])]: below(3) }),
      () => ({ pattern: pick(["^a", "\\d"]) }),
      () => ({ format: pick(["word", "small"]) }),
      () => ({ uniqueItems: true }),
      () => ({ required: some(NAMES, 2) }),
      () => ({ dependencies: byName(() => some(NAMES, 2)) }),
    ];
    if (mayRefer) {
      const targets = [
        "#/$defs/leaf",
        "#/$defs/alias",
        "#/$defs/linked",
        ...(isInPlace ? [] : ["#"]),
      ];
      leaves.push(
        () => ({ $ref: pick(targets) }),
        () => ({ $ref: pick(targets) }),
      );
    }
    if (hasKeywords)
      leaves.push(
        () => ({ repeats: pick(NAMES) }),
        () => ({ short: below(2) }),
        () => ({ atLeast: below(3) }),
        () => ({ has: pick(NAMES) }),
        () => ({ even: true }),
      );
    const properties = () => ({ properties: byName(member) });
    const applicators = [
      properties,
      properties,
      properties,
      () => ({ type: "object", ...properties(), additionalProperties: false }),
      () => ({ additionalProperties: member() }),
      () => ({ patternProperties: { [pick(["^a", "-"])]: member() } }),
      () => ({ propertyNames: pick([{ maxLength: 1 }, { enum: ["a", "b"] }, false]) }),
      () => ({ dependencies: byName(part) }),
      () => ({ items: member() }),
      () =>
        draft === 2020
          ? { prefixItems: several(member), ...(chance(0.5) && { items: member() }) }
          : { items: several(member), ...(chance(0.5) && { additionalItems: member() }) },
      () => ({
        contains: member(),
        ...(draft > 7 && chance(0.4) && { [pick(["minContains", "maxContains"])]: below(3) }),
      }),
      () => ({ allOf: several(part) }),
      () => ({ anyOf: several(part) }),
      () => ({ oneOf: several(part) }),
      () => ({ not: part() }),
      () => ({ if: part(), then: part(), ...(chance(0.5) && { else: part() }) }),
    ];
    if (draft > 7)
      applicators.push(
        () => ({ dependentRequired: byName(() => some(NAMES, 2)) }),
        () => ({ dependentSchemas: byName(part) }),
      );
    // Among other applicators, Ajv loses track of what has been evaluated.
    if (draft > 7 && depth > 0 && chance(0.06))
      return { ...properties(), allOf: [properties()], unevaluatedProperties: member() };
    const parts = several(() =>
      pick(depth > 0 && chance(0.2 * depth + 0.15) ? applicators : leaves)(),
    );
    const schema = Object.assign({}, ...parts);
    if (hasMessages && chance(0.4)) schema.errorMessage = pick(BY_KEYWORD);
    return schema;
  }

  const $defs = {
    leaf: plain(false),
    alias: { $ref: "#/$defs/leaf" },
    linked: { ...plain(false), allOf: [{ $ref: "#/$defs/leaf" }] },
  };
  const root = { ...plain(true), $defs };
  // Under a key that it does not know when compiling, ajv-errors mistakes the paths of members.
  const members = JSON.stringify(root).includes('"#"') ? [] : Object.values(root.properties ?? {});
  for (const schema of hasMessages ? [root, ...members] : [])
    if (typeof schema === "object" && chance(0.6)) schema.errorMessage = pick(BY_PLACE);
  return root;
}

/** Every value that lacks one member of another, at any depth. */
function* lesser(value) {
  if (typeof value !== "object" || value === null) return;
  const rebuild = (entries) =>
    Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
  const entries = Object.entries(value);
  for (const index of entries.keys()) yield rebuild(entries.toSpliced(index, 1));
  for (const [index, [key, member]] of entries.entries())
    for (const less of lesser(member)) yield rebuild(entries.with(index, [key, less]));
}

/** A schema with all taken out that a fault does not need. */
export function shrink(schema, hasFault) {
  for (const less of lesser(schema)) {
    try {
      if (hasFault(less)) return shrink(less, hasFault);
    } catch {
      // It is no schema any more.
    }
  }
  return schema;
}
