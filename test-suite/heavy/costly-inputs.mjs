// Seeded schemas, each with a way to make data of any size that leans on it.

const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const record = (length, make) => Object.fromEntries(list(length, make));
const between = ({ next }, least, most) => least + Math.floor(next() * (most - least + 1));

const zonesOf = (random) => list(between(random, 200, 900), (n) => `Region/Some_City_${n}`);
const nonsense = (random, n) => "q".repeat(between(random, 20, 55)) + n;

/** Each gives the schema of one item, and a function that makes the nth item. */
export const ITEMS = {
  "a wide enum": (random) => [{ enum: zonesOf(random) }, (n) => nonsense(random, n)],

  "names from a wide enum, in a union": (random) => [
    {
      anyOf: [
        { propertyNames: { enum: zonesOf(random) }, additionalProperties: { type: "integer" } },
        { properties: { all: { type: "boolean", default: 1 } }, required: ["every"] },
      ],
    },
    () => record(3, (n) => [nonsense(random, n), "1"]),
  ],

  "many conditions": (random) => {
    const count = between(random, 14, 22);
    // A flag that has a default, or is coerced, can be judged only by trial.
    const [flag, values] = random.pick([
      [{ const: true }, [true, false]],
      [{ const: true, default: false }, [true, "true", "false", undefined]],
    ]);
    const schema = {
      properties: {
        ...record(between(random, 50, 300), (n) => [
          `field${n}`,
          { type: "string", default: n < 9 ? "" : undefined },
        ]),
        ...record(count, (n) => [`flag${n}`, { type: "boolean", default: flag.default }]),
      },
      allOf: list(count, (n) => ({
        if: { properties: { [`flag${n}`]: { const: true } } },
        then: { properties: { [`limit${n}`]: { type: "integer", default: 1 } } },
      })),
    };
    return [schema, () => record(count, (n) => [`flag${n}`, random.pick(values)])];
  },

  "closed branches": (random) => {
    const [count, isTagged] = [between(random, 3, 12), random.pick([true, false])];
    const closing = random.pick(["additionalProperties", "unevaluatedProperties"]);
    const branch = (n) => ({
      properties: {
        ...(isTagged && { kind: { const: `kind${n}` } }),
        [`size${n}`]: { type: "integer" },
        [`label${n}`]: { type: "string", default: random.pick(["", null]) },
      },
      required: [`size${n}`],
      [closing]: false,
    });
    const item = () => {
      const n = between(random, 0, count);
      return {
        kind: `kind${n}`,
        [`size${n}`]: random.pick([1, "1", "x"]),
        [random.pick([`lable${n}`, `size${n + 1}`])]: 1,
      };
    };
    return [{ [random.pick(["anyOf", "oneOf"])]: list(count, branch) }, item];
  },

  "names that match ever new sets of patterns": (random) => {
    const letters = [..."abcdefghijklmnopqr"];
    const member = (n) => ({ properties: { [`p${n}`]: { type: "integer", default: n } } });
    const name = () => letters.filter(() => random.next() < 0.5).join("");
    return [
      { patternProperties: record(letters.length, (n) => [letters[n], member(n)]) },
      () => ({ [name()]: { p0: random.pick(["1", "x"]) } }),
    ];
  },

  "nested defaults": (random) => [
    {
      type: "object",
      properties: {
        quantity: { default: 1 },
        box: { default: {}, properties: { size: { default: random.pick([1, []]) } } },
      },
    },
    (n) => (n % 50 === 7 ? 7 : {}),
  ],
};

/** Each gives a schema around an item's, and data with `size` items. A name grows along with them. */
export const HOLDERS = {
  "in a list": (items, item) => [{ items }, (size) => list(size, item)],

  "under a long name": (items, item) => [
    { additionalProperties: { items } },
    (size) => ({ ["k".repeat(size * 20)]: list(size, item) }),
  ],

  "in a dictionary, in a union": (items, item) => [
    {
      anyOf: [
        { additionalProperties: items, required: ["main"] },
        { properties: { main: items }, additionalProperties: false },
      ],
    },
    (size) => record(size, (n) => [`name${n}`, item(n)]),
  ],
};
