// Holds the JSON examples in GitHub's description to that description, with Ajv as a second opinion:
// ASSAY_DATA=path/to/data node bench/openapi-examples.mjs [--list]
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { jsonpGet } from "json-assay";
import { openApi } from "json-assay/openapi";

const text = readFileSync(join(process.env.ASSAY_DATA, "openapi/api.github.com.json"), "utf8");
const description = JSON.parse(text);
const start = performance.now();
const api = openApi(description, { basePath: "/" });
console.log(`ready in ${Math.round(performance.now() - start)} ms`);

// Ajv refuses a `nullable` without `type`, which has no effect in OpenAPI 3.0.
const forAjv = JSON.parse(text, (_, value) =>
  value?.nullable === true && !value.type ? { ...value, nullable: undefined } : value,
);
const ajv = addFormats(
  new Ajv({ strict: false, validateSchema: false, logger: false, code: { optimize: false } }),
);
ajv.addSchema({ components: { schemas: forAjv.components.schemas } }, "github");
const ajvAccepts = (schema, value) =>
  ajv.validate(
    JSON.parse(
      JSON.stringify(schema, (key, each) =>
        key === "$ref"
          ? `github${each}`
          : each?.nullable && !each.type
            ? { ...each, nullable: undefined }
            : each,
      ),
    ),
    value,
  );

const opened = (object) =>
  object?.$ref ? opened(jsonpGet(description, object.$ref.slice(1))) : object;

function* examplesOf(message) {
  const { schema, example, examples = {} } = opened(message)?.content?.["application/json"] ?? {};
  const values = [example, ...Object.values(examples).map((each) => opened(each).value)];
  for (const value of values) if (schema && value !== undefined) yield { schema, value };
}

const counts = {};
function tally(kind, label, result, { schema, value }) {
  const [issue] = result.issues.filter(
    ({ pointer }) => !/^\/(?:params|query|headers)/.test(pointer),
  );
  const verdict = issue ? `invalid (${issue.code})` : "valid";
  const agrees = ajvAccepts(schema, value) === !issue;
  const key = `${kind} ${verdict}${agrees ? "" : ", and Ajv disagrees"}`;
  counts[key] = (counts[key] ?? 0) + 1;
  if (process.argv.includes("--list") && (issue || !agrees))
    console.log(key, label, issue?.pointer, issue?.message);
}

const headers = { "content-type": "application/json" };
for (const [path, item] of Object.entries(description.paths)) {
  for (const [name, operation] of Object.entries(item).filter(([, each]) => each.responses)) {
    const [method, url] = [name.toUpperCase(), `http://localhost${path.replace(/\{.*?\}/g, "1")}`];
    for (const example of examplesOf(operation.requestBody)) {
      const result = await api.validateRequest(new Request(url, { method, headers }), {
        body: example.value,
      });
      tally("request", `${method} ${path}`, result, example);
    }
    for (const [status, response] of Object.entries(operation.responses)) {
      for (const example of examplesOf(response)) {
        const result = await api.validateResponse(
          { method, url },
          { status: Number(status), headers, body: JSON.stringify(example.value) },
        );
        tally("response", `${method} ${path} ${status}`, result, example);
      }
    }
  }
}
for (const key of Object.keys(counts).sort()) console.log(`${counts[key]}`.padStart(5), key);
