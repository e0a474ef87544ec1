import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compile, Evaluator } from "json-assay";
import { parseData } from "json-assay/node";
import { convertedBody, convertedQuery, extensibleTree, requestBody } from "./made-workloads.mjs";
import { SHAPES } from "./shape-workloads.mjs";

const require = createRequire(import.meta.url);
const folder = process.env.ASSAY_DATA && join(process.env.ASSAY_DATA, "workloads");

function webhooks() {
  const schema = require("@octokit/webhooks-schemas");
  const { check } = compile(schema, { validateFormats: false });
  // Some of the published examples are older than the schema.
  const documents = require("@octokit/webhooks-examples").flatMap(({ examples }) => examples);
  return { schema, documents: documents.filter(check), formats: false };
}

function collected(name) {
  if (!folder) throw new Error(`the workload "${name}" needs ASSAY_DATA`);
  const read = (file) => readFileSync(join(folder, name, file), "utf8");
  const lines = read("instances.jsonl").trim().split("\n");
  return {
    schema: JSON.parse(read("schema.json")),
    documents: lines.map((line) => JSON.parse(line)),
    formats: false,
  };
}

const store = (...parts) => join(process.env.ASSAY_DATA, "schemastore", ...parts);
const MIN_SAMPLES = 6;

/** A SchemaStore schema, with its valid samples repeated so that each gets several mistakes. */
function fromSchemaStore(name) {
  // The peers know no bigints.
  const rounded = (_, value) => (typeof value === "bigint" ? Number(value) : value);
  const read = (...parts) =>
    JSON.parse(
      JSON.stringify(parseData(readFileSync(store(...parts)), { file: parts.at(-1) }), rounded),
    );
  const samples = readdirSync(store("valid", name)).map((file) => read("valid", name, file));
  const documents = Array.from({ length: 200 }, (_, index) => samples[index % samples.length]);
  return { schema: read("schemas", `${name}.json`), documents, formats: false };
}

/** Workloads that nothing is tuned to: the self-contained schemas there with several samples. */
export const unseenNames = () =>
  readdirSync(store("valid"))
    .filter((name) => readdirSync(store("valid", name)).length >= MIN_SAMPLES)
    .filter((name) => existsSync(store("schemas", `${name}.json`)))
    .filter((name) => new Evaluator().missingReferences(fromSchemaStore(name).schema).length === 0)
    .map((name) => `schemastore/${name}`);

const BUILT_IN = {
  webhooks,
  "request-body": requestBody,
  "extensible-tree": extensibleTree,
  ...SHAPES,
};

const CONVERTED = { "converted-body": convertedBody, "converted-query": convertedQuery };

/** Workloads whose documents are valid only once they are converted. */
export const convertedNames = Object.keys(CONVERTED);
export const collectedNames = folder ? readdirSync(folder).sort() : [];
export const workloadNames = [...collectedNames, ...Object.keys(BUILT_IN)];
export const loadWorkload = (name) =>
  name.startsWith("schemastore/")
    ? fromSchemaStore(name.split("/")[1])
    : (BUILT_IN[name] ?? CONVERTED[name] ?? collected)(name);
