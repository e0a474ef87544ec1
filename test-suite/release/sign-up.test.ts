import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { openFolder } from "./chromium.ts";
import { run } from "./install.ts";

const { scratch, tarball } = inject("release");

test("the sign-up example works in Chromium under a strict policy, with a clean console", async () => {
  const folder = join(scratch, "sign-up");
  const filter = (path) => !/node_modules|dist|package-lock/.test(path);
  cpSync("examples/sign-up", folder, { recursive: true, filter });
  run(folder, "npm", "install", "--no-audit", "--no-fund", `json-assay@${tarball}`);
  run(folder, "npm", "run", "build");
  const { page, logged } = await openFolder(join(folder, "dist"));
  const messages = () =>
    expect.poll(() => page.getByRole("alert").allTextContents(), { timeout: 60_000 });

  await page.getByLabel("Password").fill("short");
  await page.getByRole("button").click();
  await messages().toEqual(["Fill in this field", "Use at least 8 characters", ""]);

  await page.getByLabel("Email address").fill("nobody");
  await page.getByRole("checkbox").check();
  await page.getByLabel("Language").selectOption("de");
  await messages().toEqual([
    expect.stringContaining("gültige E-Mail-Adresse"),
    "Verwenden Sie mindestens 8 Zeichen",
    "Füllen Sie dieses Feld aus",
  ]);

  await page.getByLabel("E-Mail-Adresse").fill("name@example.com");
  await page.getByLabel("Passwort").fill("long enough");
  await page.getByLabel("Telefonnummer").fill("+49 30 23125000");
  await page.getByRole("button").click();
  expect(await page.getByRole("status").textContent()).toBe("Danke für Ihre Registrierung.");
  expect(logged).toEqual([]);
});
