// Holds lint to linear time, on the shapes that tempt it to compare everything with everything.
import { lint } from "../../dist/lint.mjs";

const SIZE = 300;
const MAX_GROWTH = 20;
const NOISE_MS = 60;

const list = (size, item) => Array.from({ length: size }, (_, at) => item(at));
const named = (size, item) => Object.fromEntries(list(size, (at) => [`name${at}`, item(at)]));
const text = () => ({ type: "string" });
const names = (size) => list(size, (at) => `name${at}`);
const ref = (name) => ({ $ref: `#/$defs/${name}` });

const SHAPES = {
  "a wide union in a wide object": (size) => ({
    properties: named(size, text),
    additionalProperties: false,
    required: names(size),
    oneOf: list(size, (at) => ({
      properties: { name0: { const: `${at}` } },
      required: [`name${at}`],
    })),
  }),
  "constants under a long enum": (size) => ({
    enum: names(size),
    oneOf: names(size).map((name) => ({ const: name })),
  }),
  "many heirs of a wide base": (size) => ({
    $defs: {
      base: { properties: named(size, text), required: names(size) },
      ...named(size, () => ({
        ...ref("base"),
        properties: { own: text() },
        unevaluatedProperties: false,
      })),
    },
  }),
  "many conditions": (size) => ({
    properties: { kind: { enum: names(size) } },
    allOf: names(size).map((name) => ({
      if: { properties: { kind: { const: name } } },
      then: { required: [name] },
    })),
  }),
  "many closed parts": (size) => ({
    allOf: names(size).map((name) => ({
      properties: { [name]: text() },
      additionalProperties: false,
    })),
  }),
  "references that multiply": (size) => ({
    $defs: named(size, (at) =>
      at % 100 === 0
        ? text()
        : { anyOf: [ref(`name${at - 1}`), ref(`name${at - 1}`)], required: ["a"] },
    ),
  }),
  "dangling references": (size) => ({ $defs: named(size, (at) => ref(`gone${at}`)) }),
  "defaults of a long enum": (size) => ({
    $defs: { all: { enum: names(size) } },
    properties: named(size, () => ({ ...ref("all"), default: "other" })),
  }),
  "undeclared names": (size) => ({
    properties: named(size, text),
    required: list(size, (at) => `other${at}`),
  }),
  "malformed properties": (size) => ({ properties: named(size, () => ({ required: true })) }),
};

function cpuTime(schema) {
  const start = process.cpuUsage();
  lint(schema);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

// Noise only ever adds time, so the least of several counts.
const leastTime = (schema) => Math.min(...list(3, () => cpuTime(schema)));

const times = Object.entries(SHAPES).map(([name, shape]) => [
  name,
  leastTime(shape(SIZE)),
  leastTime(shape(10 * SIZE)),
]);
const faults = times
  .filter(([, small, large]) => large > MAX_GROWTH * small + NOISE_MS)
  .map(
    ([name, small, large]) =>
      `${name}: ${small.toFixed(0)} ms, and ${large.toFixed(0)} ms for ten times the schema`,
  );
console.log(JSON.stringify({ faults, times }));
