// The command on 1 GB of JSON Lines, against only reading and parsing it: pnpm bench:lines [WORKLOAD]
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadWorkload } from "./workloads.mjs";

const { schema, documents, formats } = loadWorkload(process.argv[2] ?? "request-body");
const folder = mkdtempSync(join(tmpdir(), "json-assay-lines-"));
const [schemaFile, dataFile] = ["schema.json", "data.jsonl"].map((name) => join(folder, name));

const PEAK =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
const INPUT = `fs.createReadStream(${JSON.stringify(dataFile)}, "utf8")`;
const PROGRAMS = {
  "readline and JSON.parse": [
    "-e",
    `(async () => { for await (const line of readline.createInterface(${INPUT})) JSON.parse(line) })()`,
  ],
  "split and JSON.parse": [
    "-e",
    `let rest = ""; ${INPUT}.on("data", (text) => { const lines = (rest + text).split("\\n"); rest = lines.pop(); for (const line of lines) JSON.parse(line) })`,
  ],
  "json-assay validate": [
    join(import.meta.dirname, "../dist/cli.mjs"),
    "validate",
    "-s",
    schemaFile,
    dataFile,
    ...(formats ? [] : ["--no-formats"]),
  ],
};

try {
  const block = Buffer.from(documents.map((document) => `${JSON.stringify(document)}\n`).join(""));
  writeFileSync(schemaFile, JSON.stringify(schema));
  for (let size = 0; size < 1e9; size += block.length) appendFileSync(dataFile, block);

  for (const [name, args] of Object.entries(PROGRAMS)) {
    const runs = [1, 2, 3].map(() => {
      const start = performance.now();
      const { status, stderr } = spawnSync(process.execPath, ["--import", PEAK, ...args], {
        encoding: "utf8",
      });
      if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
      return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1000 };
    });
    const seconds = Math.min(...runs.map((run) => run.seconds));
    console.log(
      `${name}: ${seconds.toFixed(1)} s, ${Math.round(Math.max(...runs.map((run) => run.megabytes)))} MB`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
