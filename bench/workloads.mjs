import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compile } from "json-assay";
import { extensibleTree, requestBody } from "./made-workloads.mjs";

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

const BUILT_IN = { webhooks, "request-body": requestBody, "extensible-tree": extensibleTree };

export const collectedNames = folder ? readdirSync(folder).sort() : [];
export const workloadNames = [...collectedNames, ...Object.keys(BUILT_IN)];
export const loadWorkload = (name) => (BUILT_IN[name] ?? collected)(name);
