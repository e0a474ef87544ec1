import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { bundled } from "../sizes.mjs";
import { pageWith } from "./chromium.ts";
import { EXPECTED, PRINT } from "./expected.ts";
import { run, tool } from "./install.ts";

const { project } = inject("release");
const withExercise = (source: string): string =>
  bundled(`import { exercise } from "./portable.mjs"; ${source}`, project).text;

test("Chromium, under a policy without unsafe-eval", async () => {
  const script = withExercise(
    "document.body.innerHTML = '<pre></pre>'; exercise().then((all) => { document.body.firstChild.textContent = JSON.stringify(all) })",
  );
  const page = await pageWith(script);
  const text = await page.locator("pre:not(:empty)").textContent();
  expect(JSON.parse(text)).toEqual({ ...EXPECTED, canGenerateCode: false });
});

test("workerd", async () => {
  writeFileSync(
    join(project, "worker.js"),
    withExercise("export default { fetch: async () => Response.json(await exercise()) }"),
  );
  writeFileSync(
    join(project, "worker.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  );
  const worker = spawn(tool("workerd"), ["serve", "worker.capnp", "--control-fd=1"], {
    cwd: project,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void worker.kill());
  const [listening] = await once(worker.stdout, "data");
  const response = await fetch(`http://127.0.0.1:${JSON.parse(listening).port}/`);
  expect(await response.json()).toEqual({ ...EXPECTED, canGenerateCode: false });
});

test("Bun", () => {
  expect(JSON.parse(run(project, tool("bun"), "-e", PRINT))).toEqual({
    ...EXPECTED,
    canGenerateCode: true,
  });
  const [imported] = JSON.parse(run(project, tool("bun"), "on-node.cjs"));
  expect(imported.verdicts).toEqual([false, true, false]);
});
