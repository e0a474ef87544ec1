import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { test } from "vitest";
import { CASES } from "./hostile-cases.mjs";

const child = fileURLToPath(new URL("hostile-child.mjs", import.meta.url));

// The time-out only turns a hang into a failure. `pnpm bench:hostile` measures the times.
test.concurrent.for(Object.keys(CASES))("%s", { timeout: 300_000 }, async (name, { expect }) => {
  const args = ["--max-old-space-size=512", child, name];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 280_000 });
  expect(JSON.parse(stdout).faults).toEqual([]);
});
