// node examples/server.mjs, and then:
// curl -H 'content-type: application/json' -d '{"emial":"a@example.com"}' 'localhost:3000/?notify=true'
import { createServer } from "node:http";
import { sendResult, validateRequest } from "json-assay/http";

const validate = validateRequest(
  {
    query: { properties: { notify: { type: "boolean", default: false } } },
    body: {
      type: "object",
      required: ["email"],
      properties: { email: { type: "string", format: "email" } },
      additionalProperties: false,
    },
  },
  { withDefaults: true },
);

const server = createServer(async (request, response) => {
  const result = await validate(request);
  if (!result.valid) return sendResult(response, result);
  response.writeHead(201, { "content-type": "application/json" }).end(JSON.stringify(result.data));
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${server.address().port}`);
});
