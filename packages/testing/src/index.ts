import type { TypeName } from "@json-assay/core";
import type { ApiOrFile, RequestOrLine } from "./open-api.ts";
import type { SchemaOrFile } from "./schemas.ts";

export { jsonSchema, jsonType, matchers } from "./matchers.ts";
export { loadJsonSchema, type SchemaOrFile } from "./schemas.ts";

/** What `expect.extend(matchers)` adds to `expect(...)`. */
export interface JsonMatchers<Returned = void> {
  /** The value is valid against a schema, with formats asserted. */
  toMatchJsonSchema(schemaOrFile: SchemaOrFile): Returned;
  /** A response, or a request, is as an OpenAPI description says. Await it for those of Fetch. */
  toSatisfyOpenApi(apiOrFile: ApiOrFile, request?: RequestOrLine): Returned | Promise<Returned>;
  /** The value is of a JSON type. */
  toBeJsonType(name: TypeName): Returned;
}

// @ts-expect-error: a project has only one of the runners, and the other's module is then unknown.
declare module "vitest" {
  interface Assertion<T> extends JsonMatchers {}
}

// @ts-expect-error: as above. This is the module behind `@jest/globals`.
declare module "expect" {
  interface Matchers<R> extends JsonMatchers<R> {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends JsonMatchers<R> {}
  }
}
