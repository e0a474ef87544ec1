import { openApi } from "json-assay/openapi";

export const integer = { type: "integer" };
export const text = { type: "string" };
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema) => ({ content: { "application/json": { schema } } });

/** A description of some paths. */
export const described = (paths, more = {}) => ({
  openapi: "3.1.0",
  info: { title: "Pets", version: "1" },
  paths,
  ...more,
});

export const apiOf = (paths, more = {}, options = {}) => openApi(described(paths, more), options);

export const get = (url, headers = {}, method = "GET") =>
  new Request(`http://localhost${url}`, { method, headers });

export const post = (body, type = "application/json", url = "/") =>
  new Request(`http://localhost${url}`, {
    method: "POST",
    body,
    headers: type ? { "content-type": type } : {},
  });

/** A valid Result's data, or else its status and its issues in a line each. */
export const outcome = (result, part) =>
  result.valid
    ? part
      ? result.data[part]
      : "valid"
    : [
        result.recommendedResponse[0],
        ...result.issues.map(({ pointer, message }) => `${pointer} ${message}`),
      ];

/** A request whose body something has read. */
export async function readPost(type) {
  const request = post("sent", type);
  await request.text();
  return request;
}
