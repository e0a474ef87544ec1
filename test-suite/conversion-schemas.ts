import fc from "fast-check";

// Schemas that convert a great deal, and data that nearly fits them. A name has one default
// wherever it stands, so that no outcome rests on which of two defaults comes first.

const DEFAULTS = { a: 1, b: "x", c: true, kind: "p", in: {}, list: [] };
const SCALAR_NAMES = ["a", "b", "c"];
const NAMES = [...SCALAR_NAMES, "kind", "in", "list", "z"];

const pick = fc.constantFrom;
const plain = { noNullPrototype: true };
const some = (fields) => fc.record(fields, { requiredKeys: [], ...plain });
const names = fc.uniqueArray(pick(...NAMES), { minLength: 1, maxLength: 2 });

const scalarSchema = pick<object>(
  ...["integer", "number", "string", "boolean"].map((type) => ({ type })),
  { type: ["integer", "null"] },
  { type: "integer", maximum: 1 },
  { enum: [1, "x"] },
  { anyOf: [{ type: "integer", minimum: 2 }, { const: "x" }] },
  {},
);

const defaulted = (name, schema) =>
  fc.tuple(schema, fc.nat(2)).map(([own, n]) => (n ? own : { ...own, default: DEFAULTS[name] }));

const test = fc.oneof(
  names.map((required) => ({ required })),
  pick("a", "c", "kind").map((name) => ({
    properties: { [name]: { const: DEFAULTS[name] } },
    required: [name],
  })),
);

function objectSchema(depth: number, references: string[]) {
  const inner = depth > 0 ? objectSchema(depth - 1, references) : fc.constant({});
  const properties = some({
    ...Object.fromEntries(SCALAR_NAMES.map((name) => [name, defaulted(name, scalarSchema)])),
    in: defaulted("in", inner),
    list: defaulted(
      "list",
      fc.oneof(scalarSchema, inner).map((items) => ({ type: "array", items })),
    ),
  });
  const tagged = (kind) =>
    inner.map((branch) => ({
      ...branch,
      properties: { ...branch.properties, kind: { const: kind } },
    }));
  const several = fc.array(inner, { minLength: 2, maxLength: 3 });
  const union = fc.oneof(several, fc.tuple(tagged("p"), tagged("q")));
  const parts = [
    fc.record({ required: names }),
    pick({ additionalProperties: false }, { unevaluatedProperties: false }, { type: "object" }),
    ...references.map(($ref) => fc.constant({ $ref })),
    ...(depth > 0
      ? [
          fc.record({ allOf: several }),
          fc.record({ anyOf: union }),
          fc.record({ oneOf: union }),
          fc.record({ if: test, then: inner, else: inner }, { requiredKeys: ["if", "then"] }),
          fc.record({
            allOf: fc.array(fc.record({ if: test, then: inner }), { minLength: 2, maxLength: 3 }),
          }),
          inner.map((a) => ({ dependentSchemas: { a } })),
        ]
      : []),
  ];
  return fc
    .tuple(properties, fc.array(fc.oneof(...parts), { maxLength: 2 }))
    .map(([properties, more]) => Object.assign({ properties }, ...more));
}

export const convertingSchema = fc
  .tuple(objectSchema(2, ["#/$defs/shared"]), objectSchema(1, []))
  .map(([root, shared]) => JSON.parse(JSON.stringify({ ...root, $defs: { shared } })));

const scalar = pick<unknown>(1, 2, "1", "2", "x", "true", true, "null", null, "", 1.5);

function object(depth: number) {
  const nested = depth > 0 ? object(depth - 1) : scalar;
  return some({
    ...Object.fromEntries([...SCALAR_NAMES, "z"].map((name) => [name, scalar])),
    kind: pick("p", "q", "r"),
    in: nested,
    list: fc.oneof(scalar, fc.array(fc.oneof(scalar, nested), { maxLength: 2 })),
  });
}

export const convertibleData = object(2);

export const conversionOptions = fc.record({
  withDefaults: fc.boolean(),
  coerceTypes: pick(false, true, true, "loose"),
  removeAdditional: pick(false, true, true, "all"),
});
