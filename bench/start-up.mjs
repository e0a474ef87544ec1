// What a new process pays before its first verdict: pnpm bench:start-up
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { requestBody } from "./made-workloads.mjs";

const PROCESSES = 31;

const { schema, documents } = requestBody();
const LIBRARIES = {
  "json-assay":
    '(await import("json-assay")).compile(schema, { validateFormats: false }).check(data)',
  "json-assay/mini":
    '(({ checker, safePatterns }) => checker(schema, { use: [safePatterns], validateFormats: false }))(await import("json-assay/mini"))(data)',
  Ajv: 'new (await import("ajv")).Ajv({ validateFormats: false, validateSchema: false }).compile(schema)(data)',
  cfworker:
    'new (await import("@cfworker/json-schema")).Validator(schema, "7").validate(data).valid',
};

/** With no environment, since a variable such as NODE_EXTRA_CA_CERTS slows every process alike. */
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: "utf8", env: {} });

/** Milliseconds from the import to the verdict, as the process itself measures them. */
const firstVerdict = (expression) => () =>
  Number(
    node(
      "--input-type=module",
      "--eval",
      `const [schema, data] = ${JSON.stringify([schema, documents[0]])};
      const start = performance.now();
      if (!(${expression})) throw new Error("wrong verdict");
      console.log(String(performance.now() - start));`,
    ),
  );

/** Milliseconds for a whole process. */
const wholeProcess =
  (...args) =>
  () => {
    const start = performance.now();
    node(...args);
    return performance.now() - start;
  };

const folder = mkdtempSync(join(tmpdir(), "json-assay-bench-"));
function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

try {
  const tasks = [
    ...Object.entries(LIBRARIES).map(([name, expression]) => [
      `Import to first verdict, ${name}`,
      firstVerdict(expression),
    ]),
    ["Node, on an empty module", wholeProcess(write("empty.mjs", ""))],
    [
      "The command, on one JSON file",
      wholeProcess(
        join(import.meta.dirname, "../dist/cli.mjs"),
        "validate",
        "--schema",
        write("schema.json", JSON.stringify(schema)),
        write("order.json", JSON.stringify(documents[0])),
      ),
    ],
  ];
  // They take turns, so that a slow spell cannot fall on one alone.
  const rounds = Array.from({ length: PROCESSES }, () => tasks.map(([, measure]) => measure()));
  console.log("| Work | Median, ms |\n| --- | --: |");
  for (const [index, [name]] of tasks.entries()) {
    const times = rounds.map((round) => round[index]).sort((a, b) => a - b);
    console.log(`| ${name} | ${times[PROCESSES >> 1].toFixed(1)} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
