// Requests a second beside express-openapi-validator and openapi-backend: pnpm bench:openapi
import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import express from "express";
import { race, serve } from "./load.mjs";
import { requestBody } from "./made-workloads.mjs";

const { schema, documents } = requestBody();
const { $schema: _, ...order } = schema;
const parameter = (name, place, schema) => ({
  name,
  in: place,
  required: place === "path",
  schema,
});
const responses = { 200: { description: "" } };
const parameters = [
  parameter("shop", "path", { type: "integer" }),
  parameter("limit", "query", { type: "integer", default: 20 }),
  parameter("tags", "query", { type: "array", items: { type: "string" } }),
  parameter("x-trace", "header", { type: "string" }),
];
const content = { "application/json": { schema: order } };
const pathItem = (index) => ({
  get: { operationId: `list${index}`, parameters, responses },
  post: {
    operationId: `add${index}`,
    parameters,
    requestBody: { required: true, content },
    responses,
  },
});
const shops = () =>
  JSON.parse(
    JSON.stringify({
      openapi: "3.1.0",
      info: { title: "Shops", version: "1" },
      paths: Object.fromEntries(
        Array.from({ length: 20 }, (_, index) => [`/shops/{shop}/orders${index}`, pathItem(index)]),
      ),
    }),
  );

/** Each gives Express middleware, which passes an invalid request on as an error or answers it. */
const VALIDATORS = {
  none: () => (_, __, next) => next(),
  "json-assay": async (description) =>
    (await import("json-assay/openapi")).openApi(description).express(),
  "express-openapi-validator": async (apiSpec) =>
    (await import("express-openapi-validator")).middleware({
      apiSpec,
      validateApiSpec: false,
      validateRequests: { allErrors: true },
    }),
  async "openapi-backend"(definition) {
    const [{ OpenAPIBackend }, { default: addFormats }] = await Promise.all([
      import("openapi-backend"),
      import("ajv-formats"),
    ]);
    const api = new OpenAPIBackend({
      definition,
      quick: true,
      coerceTypes: true,
      customizeAjv: (ajv) => addFormats(ajv),
    });
    await api.init();
    return (request, _, next) => {
      const { valid, errors } = api.validateRequest(request);
      next(valid ? undefined : { status: 400, errors });
    };
  },
};

const path = "/shops/7/orders10";
const query = "limit=5&tags=a&tags=b";
const [valid] = documents;
const BODIES = {
  get: undefined,
  post: valid,
  invalid: { ...valid, items: [{ ...valid.items[0], quantity: 0 }] },
};

/** Runs middleware on a request as Express hands it over, without a socket, and gives the status. */
function callerOf(middleware) {
  const layers = [middleware].flat();
  const app = express();
  Object.defineProperty(app.request, "readableEnded", { value: true });
  return (url, body) =>
    new Promise((resolve) => {
      const headers = {
        "x-trace": "1",
        ...(body && { "content-type": "application/json", "content-length": "1" }),
      };
      const method = body ? "POST" : "GET";
      const request = Object.create(app.request);
      Object.assign(request, { method, url, originalUrl: url, headers, body, params: {} });
      const response = {
        locals: {},
        statusCode: 200,
        setHeader() {},
        getHeader() {},
        removeHeader() {},
        end: () => resolve(response.statusCode),
      };
      response.writeHead = (status) => Object.assign(response, { statusCode: status });
      const step = (index) => (error) => {
        if (error)
          resolve(error.errors ? JSON.stringify(error.errors) && error.status : error.stack);
        else if (index === layers.length) resolve(200);
        else layers[index](request, response, step(index + 1));
      };
      step(0)();
    });
}

/** Microseconds for each kind of request, in the validator alone. */
async function timeAlone(name) {
  const call = callerOf(await VALIDATORS[name](shops()));
  const times = [];
  for (const [kind, body] of Object.entries(BODIES)) {
    let best = Infinity;
    for (let sample = 0; sample < 150; sample++) {
      const bodies = Array.from({ length: 200 }, () => structuredClone(body));
      const start = performance.now();
      for (const each of bodies) {
        const status = await call(`${path}?${query}`, each);
        if (status !== (kind === "invalid" ? 400 : 200))
          throw new Error(`${name} gave ${status} for ${kind}`);
      }
      best = Math.min(best, ((performance.now() - start) * 1000) / bodies.length);
    }
    times.push(best.toFixed(1));
  }
  return times;
}

/** Milliseconds from GitHub's parsed description to a first verdict, with the import. */
async function timeGitHub(name) {
  const description = JSON.parse(
    readFileSync(join(process.env.ASSAY_DATA, "openapi/api.github.com.json"), "utf8"),
  );
  const start = performance.now();
  const status = await callerOf(await VALIDATORS[name](description))("/users/octocat");
  return [status === 200 ? Math.round(performance.now() - start) : "fails"];
}

const TASKS = { alone: timeAlone, github: timeGitHub };

async function inChild(name, task) {
  const child = fork(fileURLToPath(import.meta.url), [name, task]);
  const [figures] = await once(child, "message");
  child.kill();
  return figures;
}

const [name, task] = process.argv.slice(2);
if (process.send && task) process.send(await TASKS[task](name));
else if (process.send) {
  await serve(async () =>
    express()
      .use(express.json(), await VALIDATORS[name](shops()))
      .use((_, response) => response.json({ ok: true }))
      .use(({ status, errors }, _, response, __) => response.status(status).json({ errors })),
  );
} else {
  const [, ...names] = Object.keys(VALIDATORS);
  console.log(
    "| Validator alone | GET, µs | POST, µs | Invalid POST, µs | GitHub's description, ms |\n| --- | --: | --: | --: | --: |",
  );
  for (const each of names) {
    const github = process.env.ASSAY_DATA ? await inChild(each, "github") : ["–"];
    console.log(`| ${[each, ...(await inChild(each, "alone")), ...github].join(" | ")} |`);
  }
  const request = (body) => ({
    method: body ? "POST" : "GET",
    path: `${path}?${query}`,
    headers: { "x-trace": "1" },
    body: JSON.stringify(body),
    status: 200,
  });
  console.log();
  if (name !== "--alone")
    await race(import.meta.url, Object.keys(VALIDATORS), { GET: request(), POST: request(valid) });
}
