import { toAjvErrors } from "@json-assay/ajv";
import { type SchemaSource, ValidationError } from "@json-assay/core";
import { bodyRequired } from "../body-validator.ts";
import type { CompileOptions, PartName } from "../part.ts";
import { compileWithDefaults, PART_NAMES } from "../part.ts";
import { toProblem } from "../problem.ts";
import { replaceHeaders } from "./replace-headers.ts";

type Validate = (data: unknown) => { value?: unknown; error?: Error };

/** What Fastify gives a validator compiler. */
export interface Route {
  readonly schema: unknown;
  readonly httpPart?: string | null;
}

export const partNameOf = (httpPart: Route["httpPart"]): PartName =>
  httpPart === "querystring" ? "query" : (PART_NAMES.find((name) => name === httpPart) ?? "body");

/** Fastify hands over an absent body as `null`, which a schema without `type` admits by accident. */
export const isMissingBody = (
  data: unknown,
  httpPart: Route["httpPart"],
  passes: (probe: unknown) => boolean,
): boolean => data === null && httpPart === "body" && passes(Symbol()) && !passes({});

/** For `fastify.setValidatorCompiler`. It treats each part as `validateRequest` does. */
export const fastifyValidatorCompiler =
  (options: CompileOptions = {}) =>
  (route: Route): Validate => {
    const name = partNameOf(route.httpPart);
    const { evaluate } = compileWithDefaults(name, route.schema as SchemaSource, options);
    const passes = (probe: unknown): boolean => evaluate(probe).valid;
    return (data) => {
      const result = isMissingBody(data, route.httpPart, passes) ? bodyRequired() : evaluate(data);
      if (result.valid && name !== "headers") return { value: result.data };
      if (result.valid) {
        // Given a `value`, `request.headers` becomes a new copy at each read, and hooks' changes are lost.
        replaceHeaders(data, result.data);
        return {};
      }
      // Fastify's own error handler sends the message, so that says no more than a problem would.
      const error = new ValidationError(result.prefix(`/${name}`));
      const { status, title, errors } = toProblem(error.result);
      const details = errors
        ? { validation: toAjvErrors(result, { from: "issues" }) }
        : { message: title };
      return { error: Object.assign(error, { statusCode: status }, details) };
    };
  };
