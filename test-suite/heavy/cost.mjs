// Holds converting and reading to linear time, and validators to a fixed amount of memory.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { seeded } from "../../bench/random.mjs";
import { toProblem } from "../../dist/http.mjs";
import { compile, Result } from "../../dist/index.mjs";
import { HOLDERS, ITEMS } from "./costly-inputs.mjs";

const SIZE = 100;
const MAX_GROWTH = 15;
/** Shorter times are mostly noise: the JIT, and the collector's threads. */
const NOISE_MS = 40;
/** No input of the smaller size may take this long, however its cost grows. */
const MAX_SMALL_MS = 600;
const MAX_KEPT_MB = 12;

const CONVERSIONS = [
  { withDefaults: true },
  { coerceTypes: true },
  { coerceTypes: "loose" },
  { removeAdditional: true },
  { removeAdditional: "all" },
  { withDefaults: true, coerceTypes: true, removeAdditional: true },
];

const READS = {
  errors: (result) => [result.errors, result.truncated],
  issues: (result) => result.issues,
  defaults: (result) => result.defaults,
  "flat output": (result) => [result.dump(), String(result), result.format("strict_basic")],
  "tree output": (result) => result.format("detailed"),
  "a response": (result) => result.valid || JSON.stringify(toProblem(result)),
  "a combination": (result) => {
    const all = Result.all(["/a", "/b", "/c"].map((pointer) => result.prefix(pointer)));
    return [all.issues, all.defaults];
  },
};

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");
const random = seeded(Number(process.env.ASSAY_SEED ?? 20_201_208));
const faults = [];

function cpuTime(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The time of each step on inputs of one size. */
function timesFor({ check, evaluate }, dataOf, size) {
  const [checked, evaluated] = [dataOf(size), dataOf(size)].map((data) =>
    JSON.parse(JSON.stringify(data)),
  );
  let result;
  const times = {
    check: cpuTime(() => check(checked)),
    evaluate: cpuTime(() => (result = evaluate(evaluated))),
  };
  if (result.exception) faults.push(`refused: ${result}`);
  for (const [name, read] of Object.entries(READS))
    times[name] = cpuTime(() => read(result.with({})));
  return times;
}

/** Noise only ever adds time, so a step that looks too slow is measured again, on new data. */
function checkGrowth(name, validator, dataOf) {
  let suspects = ["check", "evaluate", ...Object.keys(READS)].map((step) => ({ step }));
  for (let round = 0; round < 4 && suspects.length > 0; round++) {
    const [small, large] = [SIZE, 10 * SIZE].map((size) => timesFor(validator, dataOf, size));
    suspects = suspects
      .map(({ step }) => ({ step, small: small[step], large: large[step] }))
      .filter(({ small, large }) => small > MAX_SMALL_MS || large > MAX_GROWTH * small + NOISE_MS);
  }
  for (const { step, small, large } of suspects)
    faults.push(
      `${name}, ${step}: ${small.toFixed(0)} ms, and ${large.toFixed(0)} ms for ten times the input`,
    );
}

function checkMemory(name, { evaluate }, dataOf) {
  const heapAfter = (calls) => {
    for (let call = 0; call < calls; call++) {
      const result = evaluate(dataOf(2));
      if (call % 10 === 0) for (const read of Object.values(READS)) read(result);
    }
    collectGarbage();
    return process.memoryUsage().heapUsed / 1e6;
  };
  const before = heapAfter(50);
  const kept = heapAfter(600) - before;
  if (kept > MAX_KEPT_MB)
    faults.push(`${name}: ${kept.toFixed(0)} MB more is kept after 600 calls`);
}

const [, kind] = /^the cost of (.*)/.exec(process.argv[2]);
for (const conversion of CONVERSIONS) {
  for (const [place, hold] of Object.entries(HOLDERS)) {
    const [schema, dataOf] = hold(...ITEMS[kind](random));
    const options = { ...conversion, copy: random.pick(["all", "changed", "none"]) };
    const name = `${place}, under ${JSON.stringify(options)}`;
    checkGrowth(name, compile(schema, options), dataOf);
    if (place === "in a list") checkMemory(name, compile(schema, options), dataOf);
  }
}
console.log(JSON.stringify({ faults }));
