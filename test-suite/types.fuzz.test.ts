// Generates schemas and valid data, and has `tsc` accept each value as its inferred and its generated type.
import { join, resolve } from "node:path";
import fc from "fast-check";
import { compile, type Validator } from "json-assay";
import { standalone } from "json-assay/standalone";
import { expect, test } from "vitest";
import { runIn } from "../packages/cli/test/run.ts";
import { folderWith } from "./folder.ts";
import { runs } from "./fuzz-settings.ts";
import { typeErrors } from "./type-errors.ts";

const NAMES = ["a", "b", "x-c"];
const name = fc.constantFrom(...NAMES);
const scalar = fc.constantFrom(null, true, 0, 1, 1.5, "", "1", "a", "true");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(name, tie("value"), { noNullPrototype: true }),
  ),
}));
const typeName = fc.constantFrom(
  "object",
  "object",
  "array",
  "string",
  "number",
  "integer",
  "boolean",
  "null",
);

const { schema } = fc.letrec((tie) => {
  const inner = tie("inner");
  const list = fc.array(inner, { minLength: 1, maxLength: 2 });
  const keywords = {
    properties: fc.dictionary(name, inner, { minKeys: 1, noNullPrototype: true }),
    required: fc.uniqueArray(name, { minLength: 1, maxLength: 2 }),
    additionalProperties: fc.oneof(fc.constant(false), inner),
    patternProperties: fc.dictionary(fc.constantFrom("^x-", "a", ""), inner, {
      maxKeys: 2,
      noNullPrototype: true,
    }),
    unevaluatedProperties: fc.constant(false),
    items: fc.oneof(inner, inner, list),
    prefixItems: list,
    additionalItems: inner,
    minItems: fc.constantFrom(1, 2),
    allOf: list,
    anyOf: list,
    oneOf: list,
    const: value,
    enum: fc.uniqueArray(scalar, { minLength: 1 }),
    nullable: fc.constant(true),
    default: value,
    $ref: fc.constantFrom("#", "#/definitions/d", "#/definitions/d"),
  };
  const entry = fc.oneof(
    ...Object.entries(keywords).map(([key, each]) => ({
      arbitrary: each.map((given) => ({ [key]: given })),
      weight: key === "properties" ? 4 : 1,
    })),
  );
  const type = fc.oneof(
    typeName,
    typeName,
    fc.uniqueArray(typeName, { minLength: 1, maxLength: 2 }),
    fc.constant(undefined),
  );
  const leaf = fc.record({ type, default: fc.option(scalar, { nil: undefined, freq: 2 }) });
  const whole = fc
    .tuple(type, fc.array(entry, { minLength: 1, maxLength: 3 }))
    .map(([type, entries]) => Object.assign({ type }, ...entries));
  const embedded = fc
    .tuple(whole, leaf, fc.nat())
    .map(([own, d, id]) => ({ ...own, $id: `urn:x:${id}`, definitions: { d } }));
  return { schema: whole, inner: fc.oneof({ maxDepth: 2 }, leaf, whole, whole, embedded) };
});

const options = fc.record(
  {
    dialect: fc.constantFrom("draft4", "draft7", "draft2019-09", "draft2020-12", "openapi3.0"),
    stringyNumbers: fc.boolean(),
    withDefaults: fc.boolean(),
    coerceTypes: fc.boolean(),
  },
  { requiredKeys: [] },
);

/** A value as a type, so that `tsc` does not object to properties which the schema allows and does not name. */
function asType(given): string {
  if (Array.isArray(given)) return `[${given.map(asType)}]`;
  if (typeof given !== "object" || given === null) return JSON.stringify(given);
  return `{${NAMES.map((key) => (key in given ? `"${key}":${asType(given[key])}` : `"${key}"?:never`))}}`;
}

function validatorFor(source, chosen): Validator | undefined {
  try {
    return compile(source, chosen);
  } catch {
    // Not every keyword is well formed in every dialect.
    return undefined;
  }
}

const validData = ({ evaluate }: Validator, values) =>
  [
    ...new Set(
      values.map(evaluate).flatMap((result) => (result.valid ? JSON.stringify(result.data) : [])),
    ),
  ]
    .sort((a, b) => b.length - a.length)
    .filter((_, index, all) => index < 3 || index % Math.ceil(all.length / 5) === 0);

test("valid data has the type that is inferred, and the ones that are generated", async () => {
  const { seed, numRuns } = runs(600);
  const values = fc.sample(value, { seed, numRuns: 400 });
  const cases = fc.sample(fc.tuple(schema, schema, options), {
    seed,
    numRuns: Math.min(numRuns, 3000),
  });
  const files = {};
  const lines = ['import { compile } from "json-assay";'];
  const forCommand = [];
  for (const [index, [root, d, chosen]] of cases.entries()) {
    const source = JSON.stringify({ ...root, definitions: { d } });
    const validator = validatorFor(JSON.parse(source), chosen);
    if (!validator) continue;
    files[`m${index}.d.mts`] = standalone(JSON.parse(source), chosen).declaration;
    lines.push(`const v${index} = compile(${source}, ${JSON.stringify(chosen)}).assert(0);`);
    for (const data of validData(validator, values)) {
      const typed = `(0 as unknown as ${asType(JSON.parse(data))})`;
      lines.push(
        `${typed} satisfies typeof v${index};`,
        `${typed} satisfies import("./m${index}.mjs").Data;`,
      );
    }
    const plain = validatorFor(JSON.parse(source), {});
    if (!plain) continue;
    files[`s${index}.json`] = source;
    forCommand.push(`s${index}.json`);
    for (const data of validData(plain, values))
      lines.push(`(${data}) satisfies import("./types.ts").S${index};`);
  }
  const folder = folderWith({ ...files, "main.ts": lines.join("\n") }, resolve(".tmp"));
  expect(await runIn(folder, `types ${forCommand.join(" ")} -o types.ts`)).toMatchObject({
    status: 0,
  });
  const errors = typeErrors("--exactOptionalPropertyTypes", join(folder, "main.ts")).replace(
    /^.*main\.ts\((\d+).*$/gm,
    (error, line) => {
      const declared = lines.findLast((each, at) => at < line && each.startsWith("const"));
      return `${declared}\n${lines[line - 1]}\n${error}`;
    },
  );
  expect(errors).toBe("");
  expect(lines.length).toBeGreaterThan(cases.length * 2);
}, 600_000);
