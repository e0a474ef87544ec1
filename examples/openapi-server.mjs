// node examples/openapi-server.mjs, and then:
// curl -H 'authorization: Bearer example' --json '{"nmae":"Tom"}' localhost:3000/v1/pets
import express from "express";
import { loadOpenApi } from "json-assay/node";

const api = await loadOpenApi(new URL("data/pets.openapi.yaml", import.meta.url));
const pets = [];

const app = express().use(api.express({ onInvalidResponse: console.error }));

app.post("/v1/pets", (request, response) => {
  // The middleware has seen that there is a token. Whether it is a good one is for the application to say.
  if (request.headers.authorization !== "Bearer example") return response.sendStatus(403);
  pets.push({ ...request.body, id: pets.length + 1 });
  response.status(201).json(pets.at(-1));
});

app.get("/v1/pets/:id", (_, response) => {
  const pet = pets[response.locals.validated.params.id - 1];
  return pet ? response.json(pet) : response.sendStatus(404);
});

const server = app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${server.address().port}`);
});
