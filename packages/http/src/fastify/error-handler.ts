import { type Result, ValidationError } from "@json-assay/core";
import { forAdapter } from "../problem.ts";
import type { ResponseOptions } from "../render.ts";
import { checkResponseOptions, render } from "../render.ts";
import type { AcceptHeaders } from "../respond.ts";

/** Where the controller's list of errors keeps a function for the Result that it was made from. */
export const RESULT = Symbol.for("json-assay.result");

interface Reply {
  readonly statusCode: number;
  code(status: number): Reply;
  getHeader(name: string): unknown;
  headers(headers: Record<string, string>): Reply;
  send(payload: unknown): unknown;
}

type Errors = { readonly [RESULT]?: () => Result };

interface Thrown {
  readonly validation?: Errors | boolean;
  /** For an `$async` schema, whose `validation` is only `true`. */
  readonly errors?: Errors;
  readonly statusCode?: unknown;
  readonly status?: unknown;
  readonly headers?: Record<string, string>;
}

/** For `fastify.setErrorHandler`. It sends a failed validation as a problem, and passes on the rest. */
export function fastifyErrorHandler(
  options: ResponseOptions = {},
): (error: unknown, request: { readonly headers: AcceptHeaders }, reply: Reply) => void {
  checkResponseOptions(options);
  return (error, request, reply) => {
    const thrown: Thrown = Object(error);
    const errors = thrown.validation === true ? thrown.errors : thrown.validation || undefined;
    const result = error instanceof ValidationError ? error.result : errors?.[RESULT]?.();
    if (result) {
      const { accept, "accept-language": acceptLanguage } = request.headers;
      const { status, headers, body } = render(
        result,
        { accept, acceptLanguage, ...forAdapter(result, options) },
        reply.getHeader("vary"),
      );
      reply.code(status).headers(headers).send(body);
      return;
    }
    // Fastify sends anything else that is thrown from here as an ordinary payload, with the status so far.
    if (!(error instanceof Error)) {
      const isError = (status: unknown): status is number =>
        Number.isInteger(status) && Number(status) >= 400 && Number(status) < 600;
      reply.code([thrown.status, thrown.statusCode, reply.statusCode].find(isError) ?? 500);
      if (thrown.headers) reply.headers(thrown.headers);
    }
    throw error;
  };
}
