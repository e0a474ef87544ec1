import { type SchemaSource, ValidationError } from "json-assay/core";
import { type CompileOptions, compilePart, type PartName } from "./part.ts";
import { toProblem } from "./problem.ts";
import { type ResponseOptions, render } from "./render.ts";

type Validate = (data: unknown) => { value?: unknown; error?: Error };

const inLowerCase = (headers: unknown): unknown =>
  Object.fromEntries(
    Object.entries(headers as object).map(([name, value]) => [name.toLowerCase(), value]),
  );

/** For `fastify.setValidatorCompiler`. It treats each part as `validateRequest` does. */
export const fastifyValidatorCompiler =
  (options: CompileOptions = {}) =>
  (route: { readonly schema: unknown; readonly httpPart?: string }): Validate => {
    const name = (
      route.httpPart === "querystring" ? "query" : (route.httpPart ?? "body")
    ) as PartName;
    const { evaluate } = compilePart(name, route.schema as SchemaSource, options);
    return (data) => {
      const result = evaluate(data);
      if (result.valid)
        return { value: name === "headers" ? inLowerCase(result.data) : result.data };
      // Fastify's own error handler sends the message, so that says no more than a problem would.
      const error = new ValidationError(result.prefix(`/${name}`));
      const { status, title, errors } = toProblem(error.result);
      return { error: Object.assign(error, { statusCode: status }, !errors && { message: title }) };
    };
  };

interface Reply {
  code(status: number): Reply;
  headers(headers: Record<string, string>): Reply;
  send(payload: unknown): unknown;
}

/** For `fastify.setErrorHandler`. It sends a ValidationError's Result, and passes on the rest. */
export const fastifyErrorHandler =
  (options: ResponseOptions = {}) =>
  (
    error: unknown,
    request: { readonly headers: { readonly accept?: string } },
    reply: Reply,
  ): void => {
    if (!(error instanceof ValidationError)) throw error;
    const { status, headers, body } = render(error.result, {
      accept: request.headers.accept,
      ...options,
    });
    reply.code(status).headers(headers).send(body);
  };
