// Hard inputs. Each gives a schema, options, and instances with the verdicts that they must get.
// `REFUSED` stands for a refusal that names a limit.

export const REFUSED = "refused";

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const nest = (depth, wrap, core) => range(depth, () => 0).reduce(wrap, core);
const deepArray = (depth, core = []) => nest(depth - 1, (inner) => [inner], core);
const NESTED = { type: "array", items: { $ref: "#/$defs/nested" } };
const recursive = (schema) => ({ ...schema, $defs: { nested: NESTED } });
const nested = { $ref: "#/$defs/nested" };

function cyclic() {
  const array = [];
  array.push(array);
  return array;
}

/** Forty levels, each of which refers twice to the next, in ways that cannot be merged. */
function doubling(keyword, last, extra = {}) {
  const next = (level, minimum) => ({ $ref: `#/$defs/${level + 1}`, minimum });
  const levels = range(40, (level) => ({
    [keyword]: [next(level, -1), next(level, -2)],
    ...extra,
  }));
  return { $ref: "#/$defs/0", $defs: { ...[...levels, last] } };
}

const INJECTIONS = [
  `"'\`\\`,
  "$" + "{globalThis.injected=1}",
  '");globalThis.injected=1;("',
  "*/globalThis.injected=1/*",
  "\u2028\u2029\n\r</script>",
];
const asPattern = (text) => `^${text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")}$`;

function injection(text) {
  const tagged = (tag) => ({ properties: { [text]: { const: tag } }, required: [text] });
  const schema = {
    $comment: text,
    title: text,
    errorMessage: text,
    $ref: `#/$defs/${encodeURIComponent(text.replaceAll("/", "~1"))}`,
    $defs: { [text]: { properties: { [`${text}e`]: { enum: [text, { [text]: 1 }] } } } },
    properties: { [text]: { pattern: asPattern(text), format: text, default: text } },
    patternProperties: { [asPattern(`${text}p`)]: { const: [text] } },
    required: [text],
    dependentRequired: { [text]: [`${text}e`] },
    dependentSchemas: { [text]: { propertyNames: { not: { const: `${text}n` } } } },
    oneOf: [
      { ...tagged(text), patternProperties: { [asPattern(`${text}q`)]: true } },
      tagged(`${text}2`),
    ],
    unevaluatedProperties: false,
  };
  const good = { [text]: text, [`${text}e`]: text, [`${text}p`]: [text], [`${text}q`]: 1 };
  return {
    schema,
    cases: [
      [good, true],
      [{ ...good, [`${text}e`]: "x" }, false],
    ],
  };
}

const MEGABYTE = 2 ** 20;
const FILLERS = ["a", "1", "a.", "/", "%41", "é", " ", "{a}", "~0", "-", "(", "\\p{L}", "a@", ":"];
const FORMATS = `date time date-time duration email idn-email hostname idn-hostname ipv4 ipv6 uri
  uri-reference iri iri-reference uri-template uuid json-pointer relative-json-pointer regex byte`;

/** Near misses, each spoilt by an ending that no format allows. */
const longStrings = () =>
  FILLERS.flatMap((filler) => {
    const body = filler.repeat(MEGABYTE / filler.length);
    return ["", "P", "a://", "0/", "00:00:00."].map((start) => [`${start}${body}~ [`, false]);
  });

const backtracking = (pattern, bad, good) => () => ({
  schema: { pattern },
  cases: [
    [bad, false],
    [good, true],
  ],
});
const MANY = "a".repeat(MEGABYTE);

export const CASES = {
  "a long list under two schemas that both recurse": () => ({
    schema: {
      properties: { list: { items: { type: "integer" } } },
      allOf: [{ properties: { a: { $ref: "#" } } }, { properties: { a: { $ref: "#" } } }],
    },
    cases: [[nest(50, (a) => ({ a }), { list: range(100_000, () => 1) }), true]],
  }),
  "a linear pattern that exhausts the native matcher's stack": () => ({
    schema: { pattern: "^(?:(a)|(b)|(c)|(d)|(e)|(f)|(g)|(h))*$" },
    cases: [500_000, 1_000_000, 2_000_000].flatMap((length) => [
      ["a".repeat(length), true],
      [`${"a".repeat(length)}z`, false],
    ]),
  }),
  "data 400 levels deep": () => ({
    schema: { anyOf: [{ type: "null" }, { allOf: [{ type: "array", items: { $ref: "#" } }] }] },
    cases: [
      [deepArray(400), true],
      [deepArray(400, [1]), false],
    ],
  }),
  "objects 400 levels deep, under unevaluatedProperties": () => ({
    schema: {
      oneOf: [{ properties: { a: { $ref: "#" } }, required: ["a"] }, { maxProperties: 0 }],
      unevaluatedProperties: false,
    },
    cases: [
      [nest(400, (a) => ({ a }), {}), true],
      [nest(400, (a) => ({ a }), { b: 1 }), false],
    ],
  }),
  "deep data that two branches both descend into": () => ({
    schema: {
      type: "array",
      anyOf: [{ items: { $ref: "#" } }, { items: { $ref: "#" }, minItems: 1 }],
    },
    cases: [
      [deepArray(400), true],
      [deepArray(400, [1]), false],
    ],
  }),
  "the last level that maxDepth allows, and the next": () => ({
    schema: recursive(nested),
    cases: [
      [deepArray(512), true],
      [deepArray(513), REFUSED],
    ],
  }),
  "uniqueItems over 200,000 objects": () => {
    const items = range(200_000, (id) => ({ id, tags: [id % 7] }));
    return {
      schema: { uniqueItems: true },
      cases: [
        [items, true],
        [[...items, { tags: [5], id: 5 }], false],
      ],
    };
  },
  "20,000 properties": () => {
    const names = range(20_000, (index) => `p${index}`);
    const data = Object.fromEntries(names.map((name, index) => [name, index]));
    const properties = Object.fromEntries(
      names.map((name, minimum) => [name, { type: "integer", minimum }]),
    );
    return {
      schema: { properties, required: names, additionalProperties: false },
      cases: [
        [data, true],
        [{ ...data, p19999: 0 }, false],
        [{}, false],
      ],
    };
  },
  "5,000 oneOf branches, with tags": () => ({
    schema: {
      oneOf: range(5000, (index) => ({
        properties: { kind: { const: `k${index}` }, size: { type: "integer" } },
        required: ["kind"],
      })),
    },
    cases: [
      [{ kind: "k4999", size: 1 }, true],
      [{ kind: "k4999", size: "" }, false],
      [{ kind: "none" }, false],
    ],
  }),
  "5,000 oneOf branches, without tags, over many items": () => ({
    schema: { items: { oneOf: range(5000, (index) => ({ const: index })) } },
    cases: [
      [[0, 4999], true],
      [range(2000, () => -1), false],
    ],
  }),
  "an enum of 100,000 values": () => ({
    schema: { items: { enum: range(100_000, (index) => `v${index}`) } },
    cases: [
      [range(100_000, () => "v99999"), true],
      [range(2000, () => "v"), false],
      [range(2000, () => 0), false],
    ],
  }),
  "an enum of 100,000 objects": () => ({
    schema: { items: { enum: range(100_000, (id) => ({ id })) } },
    cases: [
      [range(10_000, () => ({ id: 99_999 })), true],
      [[{ id: -1 }], false],
    ],
  }),
  "5 million failing items": () => ({
    schema: { items: { type: "string" } },
    cases: [[Array(5_000_000).fill(0), false]],
    isTruncated: true,
  }),
  "a 10 MB property name": () => {
    const name = "n/".repeat(5 * MEGABYTE);
    return {
      schema: {
        properties: { a: true },
        additionalProperties: { items: false },
        propertyNames: { maxLength: 5 },
      },
      cases: [
        [{ [name]: 1 }, false],
        [{ [name]: range(2000, () => 0) }, false],
      ],
    };
  },
  ...Object.fromEntries(
    FORMATS.split(/\s+/).map((format) => [
      `megabyte strings as ${format}`,
      () => ({ schema: { format }, options: { validateFormats: true }, cases: longStrings() }),
    ]),
  ),
  "^(a+)+$": backtracking("^(a+)+$", `${MANY}!`, MANY),
  "^(a|a)*$": backtracking("^(a|a)*$", `${MANY}!`, MANY),
  "^(a|aa)+$": backtracking("^(a|aa)+$", `${MANY}!`, MANY),
  "(a*)*b": backtracking("(a*)*b", MANY, `${MANY}b`),
  "a+b, unanchored": backtracking("a+b", MANY, `${MANY}b`),
  "^(\\w+\\s?)*$": backtracking("^(\\w+\\s?)*$", `${MANY}!`, MANY),
  "^(.*a){20}$": backtracking("^(.*a){20}$", `${MANY}!`, MANY),
  "^(?=(a+)+$)": backtracking("^(?=(a+)+$)", `${MANY}!`, MANY),
  "\\b(a+)+\\b$": backtracking("\\b(a+)+\\b$", `${MANY}!`, MANY),
  "a backtracking pattern for property names": () => ({
    schema: { patternProperties: { "^(a+)+$": true }, additionalProperties: false },
    cases: [
      [{ [`${MANY}!`]: 1 }, false],
      [{ [MANY]: 1 }, true],
    ],
  }),
  "a backtracking pattern with a backreference": () => ({
    schema: { pattern: "^(a+)+\\1$" },
    cases: [
      ["aa", true],
      [`${MANY}!`, REFUSED],
    ],
  }),
  "a pattern of 3,000 nested groups": () => ({
    schema: { pattern: `${"(".repeat(3000)}a${")+".repeat(3000)}$` },
    cases: [[`${MANY}!`, REFUSED]],
  }),
  "a loop in a branch that the tag rules out": () => ({
    schema: {
      oneOf: [
        { $ref: "#/$defs/loop", properties: { kind: { const: "a" } } },
        { properties: { kind: { const: "b" }, size: false } },
      ],
      $defs: { loop: { allOf: [{ $ref: "#/$defs/loop" }] } },
    },
    cases: [
      [{ kind: "b" }, true],
      [{ kind: "b", size: 1 }, false],
      [{ kind: "a" }, REFUSED],
    ],
  }),
  "500 nested unions, as verbose output": () => ({
    schema: nest(500, (inner) => ({ anyOf: [inner, { type: "null" }] }), { type: "integer" }),
    options: { outputFormat: "verbose" },
    cases: [
      [1, true],
      ["", false],
    ],
  }),
  "names that objects inherit": () => ({
    schema:
      JSON.parse(`{"properties": {"__proto__": {"type": "integer"}, "toString": {"const": {"__proto__": 1}}},
      "required": ["constructor"], "dependentRequired": {"valueOf": ["x"]}, "additionalProperties": {"type": "null"}}`),
    cases: [
      [JSON.parse('{"constructor": null, "__proto__": 1, "toString": {"__proto__": 1}}'), true],
      [JSON.parse('{"constructor": null, "__proto__": ""}'), false],
      [{ constructor: null, toString: {} }, false],
      [{}, false],
    ],
  }),
  "a polluted Object.prototype": () => ({
    pollution: {
      kind: "b",
      extra: {},
      minimum: 5,
      type: "null",
      $ref: "#",
      required: ["z"],
      node: 1,
      on: 1,
      rest: {},
      then: 1,
      else: {},
      reach: "nothing",
      subschemas: "one",
      reference: "static",
      tags: 1,
      unknown: true,
      all: 96,
      value: 1,
      get: 1,
      strict: true,
      coerceTypes: true,
      $id: "a:b",
      $schema: "x",
    },
    schema: {
      properties: { size: { type: "integer" }, extra: { $ref: "#" } },
      oneOf: [
        { properties: { kind: { const: "a" } } },
        { properties: { kind: { const: "b" } }, required: ["kind"] },
      ],
      unevaluatedProperties: false,
    },
    cases: [
      [{ size: 1 }, true],
      [{ kind: "b", extra: {} }, true],
      [{ size: "1" }, false],
      [{ other: 1 }, false],
    ],
  }),
  ...Object.fromEntries(
    INJECTIONS.map((text, index) => [`code in schema text, ${index + 1}`, () => injection(text)]),
  ),

  "data 100,000 levels deep": () => ({
    schema: recursive(nested),
    cases: [[deepArray(100_000), REFUSED]],
  }),
  "the same under not": () => ({
    schema: recursive({ not: nested }),
    cases: [[deepArray(100_000), REFUSED]],
  }),
  "the same under anyOf": () => ({
    schema: recursive({ anyOf: [nested, true] }),
    cases: [[deepArray(100_000), REFUSED]],
  }),
  "the same under uniqueItems": () => ({
    schema: { not: { uniqueItems: true } },
    cases: [
      [range(2, () => deepArray(100_000)), REFUSED],
      [range(30, () => deepArray(100_000)), REFUSED],
    ],
  }),
  "the same under const": () => ({
    schema: { const: [[[]]] },
    cases: [[deepArray(100_000), false]],
  }),
  "the same with maxDepth past what the stack holds": () => ({
    schema: recursive({ not: nested }),
    options: { maxDepth: 1e6 },
    cases: [[deepArray(100_000), REFUSED]],
  }),
  "cyclic data": () => ({ schema: recursive(nested), cases: [[cyclic(), REFUSED]] }),
  "cyclic data that is converted": () => ({
    schema: {},
    options: { coerceTypes: true },
    cases: [[cyclic(), REFUSED]],
  }),
  "a schema 20,000 levels deep": () => ({
    schema: nest(20_000, (not) => ({ not }), {}),
    cases: [[1, REFUSED]],
  }),
  "a chain of 20,000 references": () => ({
    schema: {
      $ref: "#/$defs/0",
      $defs: { ...range(20_000, (index) => ({ $ref: `#/$defs/${index + 1}` })), 20000: true },
    },
    cases: [[1, REFUSED]],
  }),
  "a cyclic schema object": () => ({ schema: { allOf: cyclic() }, cases: [[1, REFUSED]] }),
  "a schema object that shares each level twice": () => ({
    schema: nest(40, (next) => ({ allOf: [next, next] }), {}),
    cases: [[1, REFUSED]],
  }),
  "a reference loop": () => ({ schema: { allOf: [{ $ref: "#" }] }, cases: [[1, REFUSED]] }),
  "a reference loop that only some data enters": () => ({
    schema: { anyOf: [{ type: "string" }, { not: { $ref: "#" }, items: { type: "null" } }] },
    refusal: /references loop/,
    cases: [
      ["", true],
      [1, REFUSED],
    ],
  }),
  ...Object.fromEntries(
    ["allOf", "anyOf"].flatMap((keyword) => [
      [
        `40 doubling levels of ${keyword}`,
        () => ({
          schema: doubling(keyword, { type: "integer" }),
          cases: [
            [1, true],
            ["", false],
          ],
        }),
      ],
      [
        `40 doubling levels of ${keyword}, with unevaluatedProperties and defaults`,
        () => ({
          schema: {
            ...doubling(keyword, { properties: { a: { type: "integer" } } }),
            unevaluatedProperties: false,
          },
          options: { withDefaults: true },
          cases: [
            [{ a: 1 }, true],
            [{ a: "" }, false],
            [{ b: 1 }, false],
          ],
        }),
      ],
    ]),
  ),
  "40 doubling levels of a keyword that the generator leaves to the evaluator": () => {
    const twice = (level) => ({
      type: range(2, () => ({
        extends: { $ref: `#/definitions/${level + 1}` },
        items: {},
        minimum: 0,
      })),
    });
    return {
      schema: {
        $ref: "#/definitions/0",
        definitions: { ...range(40, twice), 40: { type: "integer" } },
      },
      options: { dialect: "draft3" },
      cases: [
        [1, true],
        ["", false],
      ],
    };
  },
  "shared subschemas over a large embedded document": () => {
    const rows = range(400_000, (id) => [id]);
    const list = { items: { minimum: 0 } };
    const row = { anyOf: range(4, () => ({ $ref: "#/$defs/twice" })) };
    const twice = { oneOf: [{ $ref: "#/$defs/list" }, { not: { $ref: "#/$defs/list" } }] };
    return {
      schema: {
        contentMediaType: "application/json",
        contentSchema: { items: { $ref: "#/$defs/row" } },
        $defs: { row, twice, list: { anyOf: [list, list] } },
      },
      options: { validateContent: true },
      isEvaluateOnly: true,
      cases: [[JSON.stringify(rows), true]],
    };
  },
  "12 doubling levels on each of 100,000 items": () => {
    const { $defs } = doubling("oneOf", { type: "string" });
    const levels = { ...$defs, 12: { type: "string" } };
    return {
      schema: { items: { not: { $ref: "#/$defs/0" } }, $defs: levels },
      isEvaluateOnly: true,
      cases: [[range(100_000, (index) => index), true]],
    };
  },
  ...Object.fromEntries(
    [{ collectAnnotations: true }, { outputFormat: "verbose" }].map((options) => [
      `300 annotations on each of 100,000 items, with ${Object.keys(options)}`,
      () => ({
        schema: { items: Object.fromEntries(range(300, (index) => [`x-${index}`, [index]])) },
        options,
        isEvaluateOnly: true,
        cases: [[Array(100_000).fill(0), REFUSED]],
      }),
    ]),
  ),
  "annotations under a 10 MB property name": () => ({
    schema: { additionalProperties: { items: { title: "Item" } } },
    options: { collectAnnotations: true },
    isEvaluateOnly: true,
    cases: [[{ ["n".repeat(10 * MEGABYTE)]: range(2000, () => 0) }, REFUSED]],
  }),
  "40 doubling levels, with annotations": () => ({
    schema: doubling("allOf", true, { title: "level" }),
    options: { collectAnnotations: true },
    isEvaluateOnly: true,
    cases: [[1, REFUSED]],
  }),
};
