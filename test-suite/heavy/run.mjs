// The cases that are too heavy for `pnpm test`: pnpm test:heavy [PART OF A NAME]
// Each has a process of its own, limited by CPU time, so a busy machine changes no result.
import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { ITEMS } from "./costly-inputs.mjs";
import { CASES } from "./hostile-cases.mjs";
import { OPERATIONS } from "./operations.mjs";

const CPU_SECONDS = 120;

const jobs = [
  ...(process.env.ASSAY_DATA
    ? [
        ["against-ajv.mjs", "SchemaStore's samples, beside Ajv"],
        ["real-patterns.mjs", "every pattern in the test data"],
      ]
    : []),
  ["ajv-formats.mjs", "long strings in ajv-formats' formats"],
  ["lint-cost.mjs", "the cost of lint"],
  ["pollution.mjs", "a polluted Object.prototype"],
  ...Object.keys(ITEMS).map((kind) => ["cost.mjs", `the cost of ${kind}`]),
  ...Object.keys(CASES).map((name) => ["hostile-child.mjs", name]),
  ["operations-child.mjs", `${Object.keys(OPERATIONS).length} operations on large inputs`],
].filter(([, name]) => name.includes(process.argv[2] ?? ""));

async function faultsOf(script, name) {
  const file = fileURLToPath(new URL(script, import.meta.url));
  const limited = ["-c", `ulimit -t ${CPU_SECONDS} && exec "$@"`, "sh", process.execPath];
  try {
    const { stdout } = await promisify(execFile)("sh", [
      ...limited,
      "--max-old-space-size=512",
      file,
      name,
    ]);
    return JSON.parse(stdout).faults;
  } catch ({ signal, stderr }) {
    return [
      `ended by ${signal ?? "an error"}, with ${CPU_SECONDS} s of CPU time allowed\n${stderr}`,
    ];
  }
}

const counts = { passed: 0, failed: 0 };
async function work() {
  for (let job = jobs.shift(); job; job = jobs.shift()) {
    const faults = await faultsOf(...job);
    counts[faults.length > 0 ? "failed" : "passed"]++;
    if (faults.length > 0) console.log([job[1], ...faults.slice(0, 20)].join("\n  "));
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed > 0 || counts.passed === 0 ? 1 : 0;
