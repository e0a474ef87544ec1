import { join } from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { openFolder } from "./chromium.ts";
import { run } from "./install.ts";

const folder = join(inject("release").scratch, "playground");
beforeAll(() => void run(".", "node", "playground/build.mjs", folder));

/** The page brings its own policy. */
async function open() {
  const { page, logged } = await openFolder(folder, "");
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const texts = (selector) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 60_000 });
  const type = (name, text) => page.getByRole("textbox", { name }).fill(text);
  return { page, logged, requests, texts, type };
}

test("issues and findings are underlined where they are, as one types", async () => {
  const { page, logged, requests, texts, type } = await open();
  await texts("#schema .cm-lintRange").toEqual(["maxLenght"]);
  await texts("#data .cm-lintRange").toEqual(['"emial"', '"2"', '"tranfser"']);
  // ASSAY_PICTURE=docs/playground.png takes the README's picture again.
  await page.setViewportSize({ width: 1120, height: 650 });
  if (process.env.ASSAY_PICTURE) await page.screenshot({ path: process.env.ASSAY_PICTURE });

  await type("Data", "email: nobody at all\npayment: { method: card, number: 1 }");
  await texts("#data .cm-lintRange").toEqual(["nobody at all"]);
  await type("Data", '{"email":"a@example.com",}');
  await texts("#issues li").toEqual([expect.stringContaining("trailing comma")]);
  await type("Data", "email: [");
  await texts("#issues li").toEqual([expect.stringContaining("invalid YAML")]);
  await type("Schema", '{ "$ref": "https://example.com/other.json" }');
  await texts("#findings li").toEqual([expect.stringMatching(/^1:11cannot resolve/)]);
  await texts("#data-status").toEqual(["Not checked, since the schema cannot be used"]);
  expect([logged, requests]).toEqual([[], []]);
});

test("every example, language and output works, and the address holds them", async () => {
  const { page, logged, texts } = await open();
  for (const name of ["Example", "Language", "Output"]) {
    const select = page.getByLabel(name, { exact: true });
    for (const label of await select.locator("option").allTextContents()) {
      await select.selectOption({ label });
      await texts("#data-status").toEqual([expect.stringMatching(/^Invalid/)]);
    }
  }
  await page.getByLabel("Example").selectOption("A sign-up form");
  await page.getByLabel("Language").selectOption("deForm");
  await page.getByLabel("Output").selectOption("flag");
  await page.reload();
  await texts("#formatted").toEqual(['{\n  "valid": false\n}']);
  await page.getByLabel("Output").selectOption("issues");
  await texts("#issues li").toContain("2:11Verwenden Sie mindestens 8 Zeichen");
  expect(logged).toEqual([]);
});

test("a huge text is counted honestly, and is too long for a link", async () => {
  const { page, texts, type } = await open();
  await type("Schema", "items: { type: integer }");
  await type("Data", JSON.stringify(Array(2000).fill("é".repeat(50))));
  await texts("#data-status").toEqual([expect.stringContaining("at least")]);
  await texts("#share").toEqual(["Too long for a link"]);
  expect(page.url().length).toBeLessThan(100);
});

test("what a link brings stays text", async () => {
  const { page, logged, texts } = await open();
  const markup = "<img src=x onerror=console.log(1)>";
  const schema = JSON.stringify({ required: [markup], errorMessage: markup, format: "<b>^" });
  await page.goto(
    `${new URL(page.url()).origin}/#${new URLSearchParams({ schema, data: "{}", language: markup, output: markup })}`,
  );
  await texts("#issues li").toEqual([`1:1${markup}`]);
  await page.locator("#data .cm-lintRange").hover();
  await texts(".cm-diagnosticText").toEqual([markup]);
  expect([await page.locator("img[src=x], b").count(), logged]).toEqual([0, []]);
});

test("it works by keyboard, and on a narrow screen", async () => {
  const { page, texts } = await open();
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  // Three choices, the link, the schema, its finding, the data, and then two issues.
  for (let stop = 0; stop < 9; stop++) await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.type("2");
  await texts("#data .cm-lintRange").toEqual(['"emial"', '"tranfser"']);
  await page.keyboard.press("F8");
  expect(await page.evaluate(() => String(getSelection()))).toBe('"tranfser"');
});
