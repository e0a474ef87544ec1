import { expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { runIn } from "./run.ts";

const CRD = `apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata: { name: widgets.example.com }
spec:
  group: example.com
  names: { kind: Widget }
  versions:
    - { name: v0, served: false, schema: { openAPIV3Schema: { type: object } } }
    - name: v1
      served: true
      schema:
        openAPIV3Schema:
          type: object
          properties:
            spec:
              type: object
              required: [size]
              x-kubernetes-validations: [{ rule: "true" }]
              properties:
                size: { type: integer, default: 1, maximum: 511 }
                enabled: { type: boolean }
                colour: { type: string }
`;
const widget = (spec, version = "v1") =>
  `apiVersion: example.com/${version}\nkind: Widget\nmetadata: { name: a }\nspec: ${spec}\n`;
const resource = (apiVersion, kind) => `apiVersion: ${apiVersion}\nkind: ${kind}\n`;

async function run(files, flags) {
  const result = await runIn(folderWith(files), `validate ${flags} --output json`);
  const issues = result.stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return { ...result, issues: issues.map(({ line, message }) => `${line}: ${message}`) };
}

test.each([
  [widget("{ enabled: yes, colour: null }"), []],
  [widget("{ colour: no }"), ["4: expected string, found boolean; put it in quotes"]],
  [widget("{ color: red }"), ['4: property "color" is not allowed; did you mean "colour"?']],
  [widget("{ size: 1_0, colour: 0b11 }"), ["4: expected string, found integer; put it in quotes"]],
  [widget("{ size: 0644 }"), []],
  [
    `${resource("example.com/v1", "WidgetList")}items: [{ metadata: { name: a }, spec: 1 }]`,
    [expect.stringContaining("3: expected object")],
  ],
  [widget("{}", "v0"), [expect.stringContaining('1: expected "example.com/v1"')]],
  [
    `${resource("v1", "List")}items:\n  - ${widget("{ size: x }").replaceAll("\n", "\n    ")}`,
    ["7: expected integer, found string"],
  ],
])("a resource is held to its definition, case %#", async (text, expected) => {
  const { issues, stderr } = await run(
    { "crds/all.yaml": `${resource("v1", "Namespace")}---\n${CRD}`, "a.yaml": text },
    "a.yaml --kubernetes crds",
  );
  expect(issues).toEqual(expected);
  expect(stderr.includes("for Widget, only the API server checks the rules in CEL")).toBe(
    !text.includes("v0"),
  );
});

test("templates are filled in, and tried in order", async () => {
  const files = {
    "one/core/service_v1.json": { required: ["first"] },
    "two/service-v1.json": { required: ["never"] },
    "two/ingress-networking-v1.json": { required: ["second"] },
    "k/all.yaml": [resource("v1", "Service"), resource("networking.k8s.io/v1", "Ingress")].join(
      "---\n",
    ),
  };
  const { issues } = await run(
    files,
    "k --kubernetes one/{group}/{kind}_{version}.json --kubernetes two/{kind}{suffix}.json",
  );
  expect(issues).toEqual([
    '1: missing required property "first"',
    '4: missing required property "second"',
  ]);
});

test.each([resource("apps/v1", "Deploymnet"), resource("v1", "../s")])(
  "a kind that no source has is never called valid: %j",
  async (text) => {
    const files = {
      "s.json": {},
      "k/service.json": {},
      "a.yaml": text,
      "b.yaml": resource("v1", "Service"),
    };
    expect(await run(files, ". --kubernetes k/{kind}.json")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /a.yaml:1:1: no source of --kubernetes has.*1 document skipped, of an unknown kind/s,
      ),
    });
    expect((await run(files, "a.yaml b.yaml --kubernetes k/{kind}.json")).status).toBe(2);
  },
);

test.each([
  ["a.yaml", "has no CustomResourceDefinition"],
  [
    "{{.ResourceKind}}.json",
    "knows {kind}, {group}, {version} and {suffix}, found {.ResourceKind}",
  ],
  ["https://{group}/a.json", "no placeholder in a URL's host"],
])("the source %s is refused", async (source, reason) => {
  expect(await run({ "a.yaml": widget("{}") }, `a.yaml --kubernetes ${source}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});

test.each([
  ["enabled: yes", 0],
  ["enabled: maybe", 1],
  ["# nothing yet", 0],
  ["", 0],
])("a chart's values %j give status %i", async (values, status) => {
  const schema = {
    $schema: "http://json-schema.org/schema#",
    type: "object",
    properties: { enabled: { type: "boolean" } },
  };
  const result = await runIn(
    folderWith({ "chart/values.yaml": values, "chart/values.schema.json": schema }),
    "validate .",
  );
  expect([result.status, result.stdout]).toEqual([status, expect.stringContaining("2 documents")]);
});

test.each([
  ["apiVersion", " apiVersion", 2],
  ["apiVersion", "apiversion", 1],
  ["kind", "Kind", 1],
  ["kind: Widget\n", "", 1],
  ["example.com/v1", "", 1],
  ["example.com/v1", "example.com", 1],
  ["Widget", "widget", 1],
])("a walked resource with %j as %j fails", async (right, wrong, status) => {
  const files = {
    "crd.yaml": CRD,
    "a.yaml": widget("{}"),
    "b.yaml": widget("{}").replace(right, wrong),
  };
  expect((await run(files, ". --kubernetes crd.yaml")).status).toBe(status);
});

test("an unknown kind draws one warning, and a template's folder must exist", async () => {
  const files = {
    "crd.yaml": CRD,
    "a.yaml": resource("v1", "Pod"),
    "b.yaml": resource("v1", "Pod"),
  };
  expect((await run(files, ". --kubernetes crd.yaml")).stderr.match(/has v1 Pod/g)).toHaveLength(1);
  expect((await run(files, ". --kubernetes no/{kind}.json")).stderr).toContain(
    "no, which does not exist",
  );
});
