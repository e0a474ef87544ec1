// pnpm bench [--unseen] [--only NAME,...] [--engines NAME,...] [--tasks NAME,...] [--chart FILE]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { compile } from "json-assay";
import { measureBlaze } from "./blaze.mjs";
import { chart } from "./chart.mjs";
import { MISTAKES, withMistakes } from "./mistakes.mjs";
import { seeded } from "./random.mjs";
import { PEERS, summary, table } from "./report.mjs";
import { convertedNames, loadWorkload, unseenNames, workloadNames } from "./workloads.mjs";

const REFERENCES = ["JSON.parse", ...(process.env.BLAZE ? ["blaze"] : [])];
const TASKS = {
  warm: ["auto", "compiled", "interpreted", "evaluate", "class", ...PEERS, ...REFERENCES],
  first: ["auto", "compiled", "ajv", "ata", "tjs", "typebox", "schemasafe"],
  later: ["auto", "compiled", "ajv", "ata", "tjs", "typebox", "schemasafe"],
  invalid: ["errors", "terse", "ajv-all-errors", "issues", "problem", "ajv-problem"],
  defaults: ["defaults", "defaults-changed", "defaults-none", "ajv-defaults"],
  converted: ["converting", "converting-none", "ajv-converting"],
};
const PROCESSES = { warm: 3, first: 9, later: 2, invalid: 3, defaults: 2, converted: 5 };

const text = { type: "string" };
const { values } = parseArgs({
  options: { unseen: { type: "boolean" }, only: text, engines: text, tasks: text, chart: text },
});
const chosen = (names, list) => names.filter((name) => !list || list.split(",").includes(name));

/** Not every peer can switch formats off, so they are taken out of the schema for all. */
const withoutFormats = (schema) =>
  JSON.parse(JSON.stringify(schema), (key, value) =>
    key === "format" && typeof value === "string" ? undefined : value,
  );

const MAX_INVALID_TEXT = 500_000;

/** Every nth text, so that one pass over large invalid documents does not take seconds. */
function thinned(texts) {
  const step = Math.ceil(texts.reduce((sum, { length }) => sum + length, 0) / MAX_INVALID_TEXT);
  return texts.filter((_, index) => index % step === 0);
}

function writeWorkload(name, file) {
  const { schema, documents, formats } = loadWorkload(name);
  const { check } = compile(schema, { validateFormats: formats });
  const broken = withMistakes(documents, MISTAKES["wrong type"], check, seeded(1));
  const workload = {
    schema: formats ? schema : withoutFormats(schema),
    formats,
    valid: documents.map((document) => JSON.stringify(document)),
    invalid: thinned(broken.map(({ document }) => JSON.stringify(document))),
  };
  writeFileSync(file, JSON.stringify(workload));
}

/** A time, or why the engine has none. */
function measure(engine, task, file) {
  const script = fileURLToPath(new URL("measure.mjs", import.meta.url));
  try {
    if (engine === "blaze") return measureBlaze(file);
    const options = { encoding: "utf8", timeout: 60_000, stdio: ["ignore", "pipe", "ignore"] };
    return JSON.parse(execFileSync(process.execPath, [script, engine, task, file], options));
  } catch {
    return "crashed or timed out";
  }
}

/** Each engine's fastest process. They take turns, so that a slow spell cannot fall on one alone. */
function race(engines, task, file) {
  const times = Object.fromEntries(engines.map((engine) => [engine, Infinity]));
  for (let round = 0; round < PROCESSES[task]; round++) {
    for (const engine of engines.filter((name) => typeof times[name] === "number")) {
      const time = measure(engine, task, file);
      times[engine] = typeof time === "number" ? Math.min(time, times[engine]) : time;
    }
  }
  return times;
}

const folder = mkdtempSync(join(tmpdir(), "json-assay-bench-"));
const results = Object.fromEntries(Object.keys(TASKS).map((task) => [task, {}]));
try {
  for (const name of chosen(
    values.unseen ? unseenNames() : [...workloadNames, ...convertedNames],
    values.only,
  )) {
    if (process.stderr.isTTY) console.error(name);
    const file = join(folder, "workload.json");
    writeWorkload(name, file);
    for (const task of chosen(Object.keys(TASKS), values.tasks)) {
      if ((task === "converted") !== convertedNames.includes(name)) continue;
      const engines = chosen(TASKS[task], values.engines);
      results[task][name] = race(engines, task, file);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores\n`);
console.log(table("Warm verdicts, ns per document", results.warm, 1));
console.log(table("Schema to first verdict in a new process, µs", results.first, 1000));
console.log(table("Schema to first verdict after 100 other schemas, µs", results.later, 1000));
console.log(table("Documents with one wrong leaf, ns per document", results.invalid, 1));
console.log(table("Valid documents with defaults filled in, ns per document", results.defaults, 1));
console.log(table("Requests with defaults, coercion and removal, ns each", results.converted, 1));
console.log(summary(results));
if (values.chart) writeFileSync(values.chart, chart(results.warm));
