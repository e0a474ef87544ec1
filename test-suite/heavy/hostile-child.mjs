// Runs one hard input on the built package, and prints what is wrong: hostile-child.mjs NAME.
import { compile, SchemaError } from "../../dist/index.mjs";
import * as runtime from "../../dist/runtime.mjs";
import { standalone } from "../../dist/standalone.mjs";
import { loadModule } from "../load-module.mjs";
import { CASES, REFUSED } from "./hostile-cases.mjs";

const NAMES_A_LIMIT = /maxDepth|limit|more than \d+|loop without consuming data: .+ → /;
const MAX_MESSAGE = 2000;

const {
  schema,
  options,
  cases,
  pollution,
  isTruncated,
  isEvaluateOnly,
  refusal = NAMES_A_LIMIT,
} = CASES[process.argv[2]]();
const faults = [];
let slowest = 0;

function timed(run) {
  const start = performance.now();
  const value = run();
  slowest = Math.max(slowest, performance.now() - start);
  return value;
}

function examine(name, { check, evaluate }) {
  for (const [index, [data, expected]] of cases.entries()) {
    const demand = (holds, what) => holds || faults.push(`${name}, case ${index}: ${what}`);
    demand(isEvaluateOnly || timed(() => check(data)) === (expected === true), "wrong check");
    const result = timed(() => evaluate(data));
    const messages = timed(() => [
      ...result.errors.map(({ error }) => error),
      ...result.issues.map(({ message }) => message),
      ...String(result).split("\n"),
    ]);
    timed(() => [result.dump(), result.format("detailed")]);
    demand(
      (result.exception ? REFUSED : result.valid) === expected,
      `wrong result: ${messages[0]}`,
    );
    demand(expected !== REFUSED || refusal.test(messages[0]), `no limit named: ${messages[0]}`);
    demand(result.valid === (result.issues.length === 0), "no issues");
    demand(
      messages.every(({ length }) => length < MAX_MESSAGE),
      "long message",
    );
    demand(!isTruncated || result.truncated, "not truncated");
  }
}

const WAYS = {
  auto: () => compile(schema, options),
  compiled: () => compile(schema, { ...options, engine: "compiled" }),
  interpreted: () => compile(schema, { ...options, engine: "interpreted" }),
  standalone: () => loadModule(standalone(schema, options).code, runtime),
};

Object.assign(Object.prototype, pollution);
for (const [name, prepare] of Object.entries(WAYS)) {
  try {
    examine(name, timed(prepare));
  } catch (error) {
    const isRefusal = error instanceof SchemaError && NAMES_A_LIMIT.test(error.message);
    if (!isRefusal || cases.some(([, expected]) => expected !== REFUSED))
      faults.push(`${name}: ${error.stack}`);
  }
}
for (const name of Object.keys(pollution ?? {})) delete Object.prototype[name];
if ("injected" in globalThis) faults.push("schema text ran as code");
console.log(JSON.stringify({ faults, slowest: Math.round(slowest) }));
