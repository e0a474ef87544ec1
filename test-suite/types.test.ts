import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { standaloneAll } from "json-assay/standalone";
import { expect, test } from "vitest";
import { folderWith } from "./folder.ts";
import { typeErrors } from "./type-errors.ts";

test("types are inferred from schemas, from wide ones, and for standalone modules", () => {
  const names = Array.from({ length: 200 }, (_, index) => `p${index}`);
  const member = {
    type: "array",
    items: { type: "object", required: ["a"], properties: { a: { enum: [1, 2] } } },
  };
  const wide = {
    type: "object",
    required: names.slice(100),
    properties: Object.fromEntries(names.map((name) => [name, member])),
  };
  const json = {
    anyOf: [
      { type: "string" },
      { type: "array", items: { $ref: "#" } },
      { type: "object", additionalProperties: { $ref: "#" } },
    ],
  };
  const odd = { type: "object", required: ['"*/'], properties: { '"*/': { const: "\u2028`" } } };

  const fixture = (name) => readFileSync(join(import.meta.dirname, "fixtures", name));
  const files = {
    "types.ts": fixture("types.ts"),
    "imported.json": fixture("imported.json"),
    "module.d.mts": standaloneAll({ wide, json, odd }).declaration,
    "wide.ts": `import { compile } from "json-assay";
      import { expectTypeOf } from "vitest";
      import type { JsonData, OddData, WideData } from "./module.mjs";
      const data = compile(${JSON.stringify(wide)}).assert(0);
      expectTypeOf(data.p199).toEqualTypeOf<{ a: 1 | 2 }[]>();
      expectTypeOf(data.p0).toEqualTypeOf<{ a: 1 | 2 }[] | undefined>();
      expectTypeOf<WideData["p199"]>().toEqualTypeOf<{ a: 1 | 2 }[]>();
      expectTypeOf<OddData['"*/']>().toEqualTypeOf<"\\u2028\`">();
      export const good: JsonData = { a: ["b"] };
      // @ts-expect-error: a number is none of the branches
      export const bad: JsonData = { a: [1] };`,
  };
  const folder = folderWith(files, resolve(".tmp"));
  expect(typeErrors(join(folder, "types.ts"), join(folder, "wide.ts"))).toBe("");
});

test("exported wrappers, subclasses and middleware can be declared", () => {
  const main = `import { compile, Evaluator, type Infer, type Options, type Schema, type Validator } from "json-assay";
    import { expressMiddleware, validateRequest } from "json-assay/http";
    import { openApi } from "json-assay/openapi";
    export const wrap = <const T extends Schema>(schema: T) => compile(schema);
    export const named = <const T extends Schema>(schema: T): Validator<Infer<T>> => compile(schema, { strict: true });
    export const converting = <const T extends Schema>(schema: T) => compile(schema, { coerceTypes: true });
    export const route = <const T extends Schema>(body: T) => validateRequest({ body });
    export const passing = <Chosen extends Options>(options: Chosen) => compile({ type: "string" }, options).assert(0).length;
    export const evaluator = new Evaluator({ dialect: "draft7" });
    export const query = compile({ type: "object", properties: { a: { type: "number", default: 1 } } }, { withDefaults: true });
    export const middleware = [expressMiddleware({}), openApi({}).express()];
    export class Mine extends Evaluator {
      length() { return this.compile({ type: "string" }).assert(0).length; }
    }`;
  const folder = folderWith({ "main.ts": main }, resolve(".tmp"));
  expect(typeErrors("--declaration", join(folder, "main.ts"))).toBe("");
});

test("a program for Ajv compiles with only its import changed", () => {
  const main = readFileSync(join(import.meta.dirname, "fixtures/ajv-types.ts"));
  expect(typeErrors(join(folderWith({ "main.ts": main }, resolve(".tmp")), "main.ts"))).toBe("");
}, 60_000);
