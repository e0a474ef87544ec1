import type { NodeRequest } from "./body.ts";
import type { ResponseOptions } from "./render.ts";
import { type RequestOptions, type RequestSchemas, validateRequest } from "./request.ts";
import { type NodeResponse, sendResult } from "./respond.ts";

/**
 * Express middleware that answers an invalid request itself. For a valid one, the converted parts
 * replace `req.body`, `req.query` and `req.params`, and are all in `res.locals.validated`.
 */
export function expressMiddleware(
  schemas: RequestSchemas,
  options: RequestOptions & { readonly response?: ResponseOptions } = {},
): (
  request: Omit<NodeRequest, "body" | "query" | "params">,
  response: NodeResponse,
  next: (error?: unknown) => void,
) => void {
  const { response: responseOptions, ...requestOptions } = options;
  const validate = validateRequest(schemas, requestOptions);
  return (request, response, next) => {
    const proceed = async (): Promise<void> => {
      const result = await validate(request);
      if (!result.valid) return sendResult(response, result, responseOptions);
      for (const [name, value] of Object.entries(result.data)) {
        // Express 5 has only a getter for `query`, and other code relies on the raw headers.
        if (name === "headers") continue;
        Object.defineProperty(request, name, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      }
      Object.assign((response as { locals?: object }).locals ?? {}, { validated: result.data });
      next();
    };
    proceed().catch(next);
  };
}
