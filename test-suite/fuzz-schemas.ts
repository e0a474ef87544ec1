import fc from "fast-check";

// Small pools of names and values, so that schemas and instances often meet.
const NAMES = ["a", "b", "kind", "x-1", "a/b~", "1"];
const STRINGS = ["", "a", "b", "ab", "x-1", "💩", "aaa", "1"];
const NUMBERS = [-1, 0, 1, 2, 3, 1.5, 10];
const PATTERNS = ["^a", "b$", "^x-", "^(a|b)$", "a+", "^.$", "^[ab]*$", ".*", "\\d", "^(a+)+$"];
const TYPES = ["null", "boolean", "integer", "number", "string", "array", "object"];

const pick = fc.constantFrom;
const name = pick(...NAMES);
const scalar = pick<unknown>(null, true, false, ...STRINGS, ...NUMBERS);
const plain = { noNullPrototype: true };
const size = fc.nat(3);

export const instance = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie("value"), { maxLength: 3 }), {
    weight: 2,
    arbitrary: fc.dictionary(name, tie("value"), { maxKeys: 4, ...plain }),
  }),
})).value;

export const DIALECTS = {
  draft3: "http://json-schema.org/draft-03/schema#",
  draft4: "http://json-schema.org/draft-04/schema#",
  draft6: "http://json-schema.org/draft-06/schema#",
  draft7: "http://json-schema.org/draft-07/schema#",
  "draft2019-09": "https://json-schema.org/draft/2019-09/schema",
  "draft2020-12": "https://json-schema.org/draft/2020-12/schema",
};

/** Schemas that are valid against a draft's metaschema, and that never loop without data. */
export function schemaOf(draft: string) {
  const release = Number.parseInt(draft.slice("draft".length), 10);
  const defs = release >= 2019 ? "$defs" : "definitions";
  const one = (keyword, value) => value.map((member) => ({ [keyword]: member }));
  const distinct = (item, minLength = 1) =>
    fc.uniqueArray(item, { minLength, maxLength: 3, selector: (value) => JSON.stringify(value) });
  const names = distinct(name);
  const from = (first, last, list) => (release >= first && release <= last ? list() : []);

  const assertions = [
    one("type", fc.oneof(pick(...TYPES), distinct(pick(...TYPES)))),
    one("type", pick("object", "array")),
    one("enum", distinct(scalar)),
    ...["minimum", "maximum"].map((keyword) => one(keyword, pick(...NUMBERS))),
    ...["minLength", "maxLength", "minItems", "maxItems"].map((keyword) => one(keyword, size)),
    one(release === 3 ? "divisibleBy" : "multipleOf", pick(0.5, 1, 2)),
    one("pattern", pick(...PATTERNS)),
    one("uniqueItems", fc.boolean()),
    ...from(3, 4, () => [
      fc.record({ minimum: pick(...NUMBERS), exclusiveMinimum: fc.boolean() }, plain),
    ]),
    ...from(3, 3, () => [one("required", fc.boolean())]),
    ...from(4, 9999, () => [
      one("required", names),
      one("minProperties", size),
      one("maxProperties", size),
    ]),
    ...from(6, 9999, () => [
      one("const", instance),
      one("exclusiveMinimum", size),
      one("exclusiveMaximum", size),
    ]),
    ...from(2019, 9999, () => [
      one("dependentRequired", fc.dictionary(name, names, { maxKeys: 2, ...plain })),
    ]),
  ];

  const merged = (parts) =>
    fc
      .array(fc.oneof(...parts), { minLength: 1, maxLength: 3 })
      .map((list) => Object.assign({}, ...list));
  const leaf = fc.oneof(
    { weight: 5, arbitrary: merged(assertions) },
    ...from(6, 9999, () => [fc.boolean()]),
  );

  /** `inPlace` are the references that may be applied to the same instance. */
  const memo = new Map();
  function schema(depth: number, inPlace: string[]) {
    const key = `${depth}${inPlace}`;
    if (!memo.has(key)) memo.set(key, build(depth, inPlace));
    return memo.get(key);
  }

  function build(depth: number, inPlace: string[]) {
    const references = inPlace.length > 0 ? [one("$ref", pick(...inPlace))] : [];
    if (depth === 0) return fc.oneof({ weight: 3, arbitrary: leaf }, ...references);
    const member = schema(depth - 1, ["#", `#/${defs}/p`, `#/${defs}/q`]);
    const same = schema(depth - 1, inPlace);
    const list = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
    const map = (keys, item) => fc.dictionary(keys, item, { minKeys: 1, maxKeys: 3, ...plain });
    const closing = fc.oneof(fc.constant(false), member);
    const tagged = fc
      .tuple(distinct(scalar), fc.boolean(), name, member)
      .map(([values, isRequired, other, part]) => ({
        properties: { [other]: part, kind: { enum: values } },
        ...(isRequired && { required: ["kind"] }),
      }));
    const conditions = fc.array(fc.record({ if: tagged, then: same }, plain), {
      minLength: 3,
      maxLength: 4,
    });

    const applicators = [
      ...references,
      one("properties", map(name, member)),
      one("properties", map(name, member)),
      one("patternProperties", map(pick(...PATTERNS), member)),
      one("additionalProperties", closing),
      one("items", member),
      ...from(3, 2019, () => [
        fc.record(
          { items: list(member), additionalItems: closing },
          { requiredKeys: ["items"], ...plain },
        ),
      ]),
      ...from(3, 7, () => [one("dependencies", map(name, fc.oneof(names, same)))]),
      ...from(3, 3, () =>
        ["extends", "type", "disallow"].map((keyword) => one(keyword, list(same))),
      ),
      ...from(4, 9999, () => [
        ...["allOf", "anyOf", "oneOf"].map((keyword) => one(keyword, list(same))),
        ...["anyOf", "oneOf"].map((keyword) =>
          one(keyword, list(fc.oneof({ weight: 4, arbitrary: tagged }, same))),
        ),
        one("not", same),
      ]),
      ...from(6, 9999, () => [one("contains", member), one("propertyNames", member)]),
      ...from(7, 9999, () => [
        fc.record({ if: same, then: same, else: same }, { requiredKeys: ["if"], ...plain }),
        one("allOf", conditions),
      ]),
      ...from(2019, 9999, () => [
        one("dependentSchemas", map(name, same)),
        fc.record(
          { contains: member, minContains: size, maxContains: size },
          { requiredKeys: ["contains"], ...plain },
        ),
        ...[1, 2, 3].map(() => one("unevaluatedProperties", closing)),
        ...[1, 2].map(() => one("unevaluatedItems", closing)),
      ]),
      ...from(2019, 2019, () => [fc.constant({ additionalProperties: { $recursiveRef: "#" } })]),
      ...from(2020, 9999, () => [
        one("prefixItems", list(member)),
        fc.constant({ items: { $dynamicRef: "#node" } }),
      ]),
    ];
    return merged([...applicators, ...applicators, ...assertions]);
  }

  const anchor =
    release === 2019
      ? { $recursiveAnchor: true }
      : release === 2020
        ? { $dynamicAnchor: "node" }
        : {};
  return fc
    .tuple(schema(2, [`#/${defs}/p`, `#/${defs}/q`]), schema(1, [`#/${defs}/q`]), schema(1, []))
    .map(([{ $ref, ...root }, p, q]) => ({
      $schema: DIALECTS[draft],
      ...anchor,
      ...root,
      // Up to draft 7 a `$ref` would hide the definitions from other validators.
      ...($ref && release >= 2019 && { $ref }),
      [defs]: { p, q },
    }))
    .map((root) => JSON.parse(JSON.stringify(root)));
}

/** Repairs an instance by what its issues ask for, which brings it to the edge of being valid. */
export function nudge(data: unknown, { path, code, params }): unknown {
  const samples = {
    null: null,
    boolean: true,
    integer: 1,
    number: 1.5,
    string: "a",
    array: [],
    object: {},
  };
  const fixed = {
    type: samples[params.expected?.[0]],
    enum: params.allowed?.[0],
    const: params.expected,
    required: "a",
    dependentRequired: 1,
    minimum: params.limit,
    maximum: params.limit,
  }[code];
  if (path.length === 0) return structuredClone(fixed ?? {});
  const root = structuredClone(data);
  const parent = path.slice(0, -1).reduce((value, key) => value[key], root);
  if (fixed !== undefined) parent[path.at(-1)] = structuredClone(fixed);
  else if (Array.isArray(parent)) parent.splice(path.at(-1), 1);
  else delete parent[path.at(-1)];
  return root;
}
