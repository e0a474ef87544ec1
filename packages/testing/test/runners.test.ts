import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import * as testing from "json-assay/testing";
import { describe, expect, test } from "vitest";

const require = createRequire(import.meta.url);

describe("under vitest", () => {
  require("./cases.cjs")({ test, expect }, testing);
});

test("under Jest", () => {
  const config = { rootDir: import.meta.dirname, testRegex: "\\.jest\\.cjs$", transform: {} };
  const args = [require.resolve("jest/bin/jest"), "--json", "--config", JSON.stringify(config)];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(JSON.parse(stdout), stderr).toMatchObject({ numPassedTests: 6, numFailedTests: 0 });
});
