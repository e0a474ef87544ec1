import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, inject, onTestFinished, test } from "vitest";
import { bundled } from "../sizes.mjs";
import { EXPECTED, PRINT } from "./expected.ts";
import { run, tool } from "./install.ts";

const { project } = inject("release");
const withExercise = (source: string): string =>
  bundled(`import { exercise } from "./portable.mjs"; ${source}`, project).text;

const browserPath = (): string | undefined =>
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);

test("Chromium, under a policy without unsafe-eval", async () => {
  const script = withExercise(
    "document.body.innerHTML = '<pre></pre>'; exercise().then((all) => { document.body.firstChild.textContent = JSON.stringify(all) })",
  );
  const server = createServer(({ url }, response) => {
    response.setHeader("content-security-policy", "default-src 'none'; script-src 'self'");
    response.setHeader("content-type", url === "/app.js" ? "text/javascript" : "text/html");
    response.end(
      url === "/app.js"
        ? script
        : '<!doctype html><body><script type="module" src="/app.js"></script>',
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({
    executablePath: browserPath(),
    args: ["--disable-quic"],
  });
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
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
