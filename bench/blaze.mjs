// Blaze, the C++ validator, through the command in the npm package @sourcemeta/jsonschema.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

const LOOPS = 300;

/** Nanoseconds for one document. Blaze repeats each one by itself, and gives its mean in µs. */
export function measureBlaze(file) {
  const { schema, valid, formats } = JSON.parse(readFileSync(file, "utf8"));
  writeFileSync(`${file}.schema.json`, JSON.stringify(schema));
  writeFileSync(`${file}.jsonl`, valid.join("\n"));
  const flags = [
    "--benchmark",
    "--fast",
    "--loop",
    LOOPS,
    ...(formats ? ["--format-assertion"] : []),
  ];
  const output = execFileSync(
    process.env.BLAZE,
    ["validate", `${file}.schema.json`, `${file}.jsonl`, ...flags],
    { encoding: "utf8", timeout: 60_000, stdio: ["ignore", "pipe", "ignore"] },
  );
  const times = [...output.matchAll(/: PASS ([\d.]+) /g)].map(([, time]) => Number(time));
  if (times.length !== valid.length) return "wrong verdict";
  return (1000 * times.reduce((sum, time) => sum + time)) / times.length;
}
