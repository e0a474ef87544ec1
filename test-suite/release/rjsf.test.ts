import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { bundled } from "../sizes.mjs";
import { pageWith } from "./chromium.ts";

const { project } = inject("release");
const entry = join(project, "node_modules/json-assay/dist/modules/ajv.mjs");

const formWith = (module) => `
  import Form from "@rjsf/core";
  import { customizeValidator } from "@rjsf/validator-ajv8";
  import { createElement } from "react";
  import { createRoot } from "react-dom/client";
  import { Ajv } from ${JSON.stringify(module)};

  const schema = {
    type: "object",
    required: ["mail"],
    properties: { mail: { type: "string", title: "Address", format: "email" }, guests: { type: "integer" } },
    if: { properties: { guests: { minimum: 10 } }, required: ["guests"] },
    then: { properties: { hall: { type: "string" } } },
  };
  const validator = customizeValidator({ AjvClass: Ajv });
  const onSubmit = ({ formData }) => { document.title = JSON.stringify(formData) };
  const props = { schema, validator, onSubmit, noHtml5Validate: true, onError() {} };
  createRoot(document.body.appendChild(document.createElement("div"))).render(createElement(Form, props));`;

async function submitted(module) {
  const page = await pageWith(bundled(formWith(module), import.meta.dirname).text);
  await page.fill("#root_mail", "nobody");
  await page.click("[type=submit]");
  return [page, await page.locator(".errors").textContent()];
}

test("RJSF works in Chromium under a policy that forbids eval", async () => {
  const [page, errors] = await submitted(entry);
  expect(errors).toContain('must match format "email"');
  await page.fill("#root_mail", "a@example.com");
  // Each key validates the condition, so the class comes to try generating code.
  await page.locator("#root_guests").pressSequentially("123456789012");
  await page.fill("#root_hall", "Main");
  await page.click("[type=submit]");
  await expect.poll(() => page.title()).toContain('"hall":"Main"');
});

test("with Ajv itself it does not", async () => {
  const [, errors] = await submitted("ajv");
  expect(errors).toContain("unsafe-eval");
});
