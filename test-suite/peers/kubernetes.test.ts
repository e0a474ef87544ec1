// A custom resource is valid for the command when the real API server would create it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { runIn } from "../../packages/cli/test/run.ts";
import { folderWith } from "../folder.ts";
import { runs } from "../fuzz-settings.ts";
import { startApiServer } from "./api-server.ts";

const pick = fc.constantFrom;
const some = (members) => fc.record(members, { requiredKeys: [], noNullPrototype: true });
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const rarely = (part) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant({}) }, { weight: 1, arbitrary: part });
const fixed = (...schemas) => pick(...schemas);

const PATTERNS = [
  "^a",
  "^(?i)(abc|x[b-d])$",
  "(?i)^a$",
  "^[[:alpha:]]+$",
  "\\Aa\\-b\\z",
  "^(?P<n>a)\\pL*$",
  "^[\\w-.]+$",
  "^[^\\/]*$",
];
const FORMATS = [
  "date",
  "date-time",
  "datetime",
  "uuid",
  "uuid4",
  "ipv4",
  "ipv6",
  "cidr",
  "byte",
  "password",
  "other",
];
const STRINGS = [
  "",
  "a",
  "A",
  "ABC",
  "xC",
  "a-b",
  "a/b",
  "é",
  "2024-01-31",
  "2024-02-30",
  "2024-01-31T09:30:00Z",
  "123E4567e89b42d3a456426614174000",
  "10.0.0.1",
  "10.0.0.0/8",
  "10.0.0.0/33",
  "::1",
  "aGk=",
];

const leaf = fc.oneof(
  merged(
    fixed({ type: "string" }),
    fc.oneof(
      some({ pattern: pick(...PATTERNS) }),
      some({ format: pick(...FORMATS) }),
      fixed(
        { minLength: 1, maxLength: 2 },
        { enum: ["a", "A"], default: "a" },
        { not: { enum: ["a"] } },
      ),
    ),
  ),
  merged(
    fixed({ type: "integer" }, { type: "number" }),
    fixed(
      {},
      { minimum: 1 },
      { minimum: 1, exclusiveMinimum: true },
      { multipleOf: 2 },
      { default: 1 },
      { maximum: 2, default: 2 },
    ),
  ),
  fixed(
    { type: "boolean" },
    { type: "integer", format: "int32" },
    { "x-kubernetes-int-or-string": true },
    {
      "x-kubernetes-int-or-string": true,
      anyOf: [{ type: "integer" }, { type: "string" }],
      pattern: "^a",
    },
    { "x-kubernetes-preserve-unknown-fields": true },
    {
      type: "object",
      "x-kubernetes-embedded-resource": true,
      "x-kubernetes-preserve-unknown-fields": true,
    },
    { type: "array", items: { type: "integer" }, "x-kubernetes-list-type": "set" },
    {
      type: "array",
      items: {
        type: "object",
        properties: { a: { type: "integer", default: 1 }, b: { type: "string" } },
      },
      "x-kubernetes-list-type": "map",
      "x-kubernetes-list-map-keys": ["a"],
    },
  ),
);

function schemaOf(depth) {
  if (depth === 0) return merged(leaf, rarely(fixed({ nullable: true })));
  const inner = schemaOf(depth - 1);
  const object = merged(
    fc.record({ type: pick("object"), properties: fc.record({ a: inner, b: inner }) }),
    rarely(
      fixed(
        { required: ["a"] },
        { maxProperties: 1 },
        { oneOf: [{ required: ["a"] }, { required: ["b"] }] },
      ),
    ),
    rarely(fixed({ "x-kubernetes-preserve-unknown-fields": true })),
  );
  const container = fc.oneof(
    object,
    object,
    merged(
      fc.record({ type: pick("array"), items: inner }),
      rarely(fixed({ minItems: 1 }, { "x-kubernetes-preserve-unknown-fields": true })),
    ),
    fc.record({ type: pick("object"), additionalProperties: fc.oneof(inner, inner, pick(true)) }),
  );
  return fc.oneof(schemaOf(0), merged(container, rarely(fixed({ nullable: true }))), container);
}

const metadata = some({
  labels: pick(
    { app: "a" },
    { "a.b/c": "" },
    { a: 1 },
    { "a b": "c" },
    { a: "b c" },
    { a: null },
    null,
  ),
  annotations: pick({ "A.b/c": "any text" }, { a: true }, { "a/b/c": "" }),
});
const stray = pick(null, null, 1, 1.5, "a", true, [], {}, { z: 1 }, [{ z: 1 }]);

/** Mostly of the schema's shape, so that both verdicts are common. */
function valueFor(schema) {
  const fitting = () => {
    if (schema["x-kubernetes-embedded-resource"])
      return merged(
        fixed(
          { apiVersion: "v1", kind: "Pod" },
          { apiVersion: "a/v1", kind: "Pod", z: 1 },
          { kind: "Pod" },
        ),
        some({ metadata: pick({}, { name: "a" }, { z: 1 }, { labels: { a: 1 } }) }),
      );
    if (schema.properties)
      return merged(
        some({ a: valueFor(schema.properties.a), b: valueFor(schema.properties.b) }),
        rarely(rarely(fixed({ z: 1 }))),
      );
    if (schema.items) return fc.array(valueFor(schema.items), { maxLength: 2 });
    if (schema.additionalProperties)
      return some({ k: valueFor(Object(schema.additionalProperties)) });
    const numbers = pick(0, 1, 2, 3, 2 ** 31);
    return (
      { string: pick(...STRINGS), integer: numbers, number: numbers, boolean: fc.boolean() }[
        schema.type
      ] ?? stray
    );
  };
  return fc.oneof({ weight: 7, arbitrary: fitting() }, { weight: 1, arbitrary: stray });
}

const world = fc
  .tuple(schemaOf(2), schemaOf(1), fc.boolean())
  .chain(([spec, status, hasStatusApart]) => {
    const names = fc.oneof(
      { weight: 9, arbitrary: fixed({ name: "a.b" }, { generateName: "a-" }) },
      { weight: 1, arbitrary: fixed({}, { name: "A" }, { name: 1 }, { name: "a", z: 1 }) },
    );
    const resource = merged(
      fc.record({ metadata: merged(names, rarely(metadata)), spec: valueFor(spec) }),
      rarely(fc.record({ status: valueFor(status) })),
      rarely(rarely(fixed({ z: 1 }))),
    );
    return fc.record({
      version: fc.constant({
        name: "v1",
        served: true,
        storage: true,
        schema: { openAPIV3Schema: { type: "object", properties: { spec, status } } },
        ...(hasStatusApart && { subresources: { status: {} } }),
      }),
      resources: fc.array(resource, { minLength: 25, maxLength: 25 }),
    });
  });

test("on generated definitions and resources", async () => {
  const send = await startApiServer();
  const defined = [];
  for (const [index, { version, resources }] of fc.sample(world, runs(160)).entries()) {
    const names = { kind: `Thing${index}`, plural: `thing${index}s` };
    const definition = {
      apiVersion: "apiextensions.k8s.io/v1",
      kind: "CustomResourceDefinition",
      metadata: { name: `${names.plural}.example.com` },
      spec: { group: "example.com", scope: "Cluster", names, versions: [version] },
    };
    const { status } = await send(
      "/apis/apiextensions.k8s.io/v1/customresourcedefinitions",
      definition,
    );
    if (status === 201)
      defined.push({
        definition,
        resources: resources.map((each) => ({
          apiVersion: "example.com/v1",
          kind: names.kind,
          ...each,
        })),
      });
  }
  // For its first seconds, the server delays each request for a new kind.
  await new Promise((resolve) => setTimeout(resolve, 6000));

  const [counts, differences] = [{ valid: 0, invalid: 0 }, []];
  for (const { definition, resources } of defined) {
    const path = `/apis/example.com/v1/${definition.spec.names.plural}`;
    await expect.poll(async () => (await send(path)).status, { timeout: 60_000 }).toBe(200);
    const cwd = folderWith({
      "crd.json": definition,
      "all.jsonl": resources.map((each) => JSON.stringify(each)).join("\n"),
    });
    const { stdout, stderr } = await runIn(
      cwd,
      "validate all.jsonl --kubernetes crd.json --output basic",
    );
    expect(stderr, JSON.stringify(definition)).toBe("");
    const results = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    for (const [index, resource] of resources.entries()) {
      const { status, text } = await send(`${path}?dryRun=All&fieldValidation=Strict`, resource);
      counts[status === 201 ? "valid" : "invalid"]++;
      const { valid, errors } = results[index];
      // Where a string has a format, the server lets an array through. That is no reason for us to.
      const isArrayForString = errors?.some(({ error }) =>
        /^expected string.*found array/.test(error),
      );
      if (valid !== (status === 201) && !isArrayForString)
        differences.push(
          JSON.stringify([
            definition.spec.versions[0],
            resource,
            valid ? JSON.parse(text).message : errors[0],
          ]),
        );
    }
  }
  expect(differences).toEqual([]);
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(5 * runs(160).numRuns);
});
