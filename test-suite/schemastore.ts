import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Evaluator } from "json-assay";
import { parseData } from "json-assay/node";
import { dataPath, readJson } from "./data.ts";

function samplesOf(name: string) {
  return ["valid", "invalid"].flatMap((label) => {
    const folder = join(dataPath("schemastore", label), name);
    return (existsSync(folder) ? readdirSync(folder) : []).map((sample) => ({
      file: `${label}/${name}/${sample}`,
      valid: label === "valid",
      data: parseData(readFileSync(join(folder, sample)), { file: sample }),
    }));
  });
}

/** SchemaStore's schemas in one registry, since some refer to others, each with its samples. */
export function schemaStore() {
  const evaluator = new Evaluator({ validateFormats: true });
  const schemas = readdirSync(dataPath("schemastore/schemas")).map((file) => {
    const uri = `https://json.schemastore.org/${file}`;
    evaluator.addSchema(readJson(dataPath("schemastore/schemas", file)), uri);
    return { uri, samples: samplesOf(file.replace(/\.json$/, "")) };
  });
  return { evaluator, schemas };
}
