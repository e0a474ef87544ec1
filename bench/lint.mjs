// ASSAY_DATA=path/to/data node bench/lint.mjs: counts lint's findings on real schemas, by rule.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { lint } from "json-assay/lint";

const store = join(process.env.ASSAY_DATA, "schemastore/schemas");
const groups = [
  readdirSync(store).map((name) => join(store, name)),
  [join(process.env.ASSAY_DATA, "openapi/api.github.com.json")],
].map((files) => files.flatMap((file) => lint(JSON.parse(readFileSync(file, "utf8")))));

const countsOf = (rule) =>
  groups.map((findings) => findings.filter((each) => each.rule === rule).length);
console.log("| Rule | SchemaStore | GitHub |\n| --- | ---: | ---: |");
for (const rule of [...new Set(groups.flat().map((each) => each.rule))].sort())
  console.log(`| \`${rule}\` | ${countsOf(rule).join(" | ")} |`);
console.log(`| All | ${groups.map(({ length }) => length).join(" | ")} |`);
