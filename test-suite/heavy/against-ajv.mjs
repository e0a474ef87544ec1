// Holds our classes, `ajvOptions` and `toAjvErrors` to Ajv, on SchemaStore's samples and on spoilt copies of them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { betterAjvErrors } from "@apideck/better-ajv-errors";
import { Ajv } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { MISTAKES, withMistakes } from "../../bench/mistakes.mjs";
import { seeded } from "../../bench/random.mjs";
import * as assay from "../../dist/ajv.mjs";
import { compile } from "../../dist/index.mjs";
import { parseData } from "../../dist/node.mjs";

const { ajvOptions, toAjvErrors } = assay;
const store = (...parts) => join(process.env.ASSAY_DATA, "schemastore", ...parts);
const rounded = (_, value) => (typeof value === "bigint" ? Number(value) : value);
const read = (...parts) =>
  JSON.parse(
    JSON.stringify(parseData(readFileSync(store(...parts)), { file: parts.at(-1) }), rounded),
  );
const samples = (label, name) =>
  existsSync(store(label, name))
    ? readdirSync(store(label, name)).map((file) => read(label, name, file))
    : [];

function inAjv(schema, classes = { Ajv, Ajv2019, Ajv2020 }) {
  const Class = classes[`Ajv${/2020|2019/.exec(schema.$schema) ?? ""}`];
  const options = { allErrors: true, strict: false, logger: false, code: { optimize: false } };
  try {
    return addFormats(new Class(options)).compile(schema);
  } catch {
    // Draft 4, a reference to another document, or a pattern that is invalid under the `u` flag.
    return undefined;
  }
}

/** Which two items of an array are named as equal, and how a type is listed, depend on Ajv's optimisations. */
const identify = ({ instancePath, keyword, params }) =>
  JSON.stringify([
    instancePath,
    keyword,
    keyword === "uniqueItems" ? {} : keyword === "type" ? [params.type].flat() : params,
  ]);

/** better-ajv-errors throws on some of Ajv's own errors too. */
function isExplained(schema, data, errors) {
  try {
    return betterAjvErrors({ schema, data, errors }).length > 0;
  } catch {
    return false;
  }
}

function verdictOf(validate, data) {
  try {
    return validate(data);
  } catch {
    return undefined;
  }
}

const faults = [];
const counts = { schemas: 0, documents: 0, invalid: 0, sameErrors: 0, crashesOfAjv: 0 };
for (const file of readdirSync(store("schemas"))) {
  const [schema, name] = [read("schemas", file), file.replace(/\.json$/, "")];
  const theirs = inAjv(schema);
  if (!theirs) continue;
  const ourClass = inAjv(schema, assay);
  if (!ourClass) faults.push(`${name}: our class does not compile it`);
  const ours = compile(schema, { ...ajvOptions, unknownFormats: "ignore" });
  const valid = samples("valid", name);
  const spoilt = ["wrong type", "deleted property", "misspelt name"].flatMap((mistake) =>
    withMistakes(valid.filter(ours.check).slice(0, 3), MISTAKES[mistake], ours.check, seeded(1)),
  );
  counts.schemas++;
  for (const data of [
    ...valid,
    ...samples("invalid", name),
    ...spoilt.map(({ document }) => document),
  ]) {
    const result = ours.evaluate(data);
    counts.documents++;
    const expected = verdictOf(theirs, data);
    if (expected !== undefined && ourClass) {
      if (ourClass(data) !== expected) faults.push(`${name}: another verdict from our class`);
      else if (!isDeepStrictEqual(ourClass.errors, theirs.errors))
        faults.push(`${name}: other errors from our class`);
    }
    if (expected === undefined) counts.crashesOfAjv++;
    else if (result.valid !== expected) faults.push(`${name}: another verdict: ${result}`);
    else if (!result.valid) {
      const errors = toAjvErrors(result);
      const [mine, other] = [errors, theirs.errors].map((list) => new Set(list.map(identify)));
      const only = (a, b) => [...a].filter((error) => !b.has(error));
      const differences = [...only(mine, other), ...only(other, mine)];
      counts.invalid++;
      if (differences.length === 0) counts.sameErrors++;
      // Ajv also lists why each item is not the one that `contains` seeks, and goes on after a passing branch.
      else if (!result.truncated && !/"(?:contains|oneOf)"/.test([...other].join()))
        faults.push(`${name}: ${differences[0]}`);
      if (isExplained(schema, data, theirs.errors) && !isExplained(schema, data, errors))
        faults.push(`${name}: not explained`);
    }
  }
}
if (counts.sameErrors < 0.9 * counts.invalid || counts.schemas < 100) faults.push("too few agree");
console.log(JSON.stringify({ faults, ...counts }));
