// Follows each guide from an empty folder, with the packed package, by its text alone.
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { programOf } from "../markdown.ts";
import { openFolder } from "./chromium.ts";
import { env, run } from "./install.ts";

const { scratch, tarball, project } = inject("release");

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function runInBackground(command: string, cwd: string): Promise<void> {
  const child = spawn("sh", ["-c", `exec ${command}`], {
    cwd,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill());
  await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
}

/** Saves each file, runs each `sh` block, and compares what each `console` block prints. */
async function follow(name: string): Promise<string> {
  const cwd = join(scratch, name.replace(".md", ""));
  mkdirSync(cwd);
  const text = readFileSync(join("docs/guides", name), "utf8")
    .replaceAll("3000", String(await freePort()))
    .replace(/path\/to\/json-assay-[\d.]+tgz/g, tarball);
  for (const [, file, language, code] of text.matchAll(
    /(?:Save this as `(\S+)`:\n\n)?^```(\w+)\n(.*?)^```/gms,
  )) {
    if (file) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), code);
    } else if (language === "console") {
      const [command, ...output] = code.split("\n");
      const { stdout } = spawnSync("sh", ["-c", `{ ${command.slice(2)}; } 2>&1`], {
        cwd,
        env,
        encoding: "utf8",
      });
      expect.soft(stdout.trimEnd(), command).toBe(output.join("\n").trimEnd());
    } else if (code.endsWith(" &\n")) await runInBackground(code.slice(0, -3), cwd);
    else execSync(`set -e\n${code}`, { cwd, env, stdio: "pipe" });
  }
  return cwd;
}

test.each(readdirSync("docs/guides").filter((name) => name !== "form.md"))("%s", async (name) => {
  await follow(name);
  expect.hasAssertions();
});

test("form.md", async () => {
  const { page, logged } = await openFolder(join(await follow("form.md"), "dist"), "");
  const [, promised] = readFileSync("docs/guides/form.md", "utf8").match(/It says:\n\n(.*?)\n\n/s);
  await page.getByLabel("Password").fill("secret");
  await page.getByLabel("Age").fill("12");
  await page.getByRole("button").click();
  expect(
    (await page.getByRole("alert").allTextContents()).map((text) => `- ${text}`).join("\n"),
  ).toBe(promised);

  await page.getByLabel("Email address").fill("a@example.com");
  await page.getByLabel("Password").fill("long enough");
  await page.getByLabel("Age").fill("21");
  await page.getByRole("button").click();
  expect([await page.getByRole("status").textContent(), logged]).toEqual([
    "Welcome, a@example.com",
    [],
  ]);
});

test("the README's example runs from the installed package", () => {
  const program = programOf("README.md");
  writeFileSync(join(project, "readme.mjs"), program);
  expect(program).toContain("deepStrictEqual(issues");
  expect(run(project, "node", "readme.mjs")).toBe("");
});
