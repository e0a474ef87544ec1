// Requests a second for one Fastify route, stock and with the controller, on loopback: pnpm bench:fastify
import Fastify from "fastify";
import { fastifySchemaController } from "json-assay/http";
import { race, serve } from "./load.mjs";
import { requestBody } from "./made-workloads.mjs";

const { schema, documents } = requestBody();
const { $schema: _, ...body } = schema;
const querystring = { type: "object", properties: { limit: { type: "integer", default: 20 } } };

const listening = (options) => async () => {
  const app = Fastify(options()).post("/orders", { schema: { body, querystring } }, () => ({
    ok: true,
  }));
  await app.ready();
  return app.routing;
};

const SERVERS = {
  stock: listening(() => ({})),
  "json-assay": listening(() => ({ schemaController: fastifySchemaController() })),
};

const [valid] = documents;
const post = (data, status) => ({
  method: "POST",
  path: "/orders?limit=5",
  body: JSON.stringify(data),
  status,
});

if (process.send) await serve(SERVERS[process.argv[2]]);
else
  await race(import.meta.url, Object.keys(SERVERS), {
    valid: post(valid, 200),
    invalid: post({ ...valid, items: [{ ...valid.items[0], quantity: 0 }] }, 400),
  });
