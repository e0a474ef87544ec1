import { unpolluted } from "@json-assay/common";
import type { NodeRequest } from "./body.ts";
import { forAdapter } from "./problem.ts";
import { type ResponseOptions, responseOptionsOf } from "./render.ts";
import { type RequestOptions, type RequestSchemas, validateRequest } from "./request.ts";
import { type NodeResponse, sendResult } from "./respond.ts";

/** Middleware for Express 4 and 5. */
export type ExpressMiddleware = (
  request: Omit<NodeRequest, "body" | "query" | "params">,
  response: NodeResponse,
  next: (error?: unknown) => void,
) => void;

/**
 * Express middleware that answers an invalid request itself. For a valid one, the converted parts
 * replace `req.body`, `req.query` and `req.params`, and are all in `res.locals.validated`.
 *
 * @example
 * app.post("/users", expressMiddleware({ body: userSchema }), createUser);
 * @throws SchemaError for a schema that cannot be used.
 */
export function expressMiddleware(
  schemas: RequestSchemas,
  options: RequestOptions & { readonly response?: ResponseOptions } & Pick<
      ResponseOptions,
      "locales"
    > = {},
): ExpressMiddleware {
  const { response: _, locales: __, ...requestOptions } = unpolluted(options);
  const responseOptions = responseOptionsOf(options);
  const validate = validateRequest(schemas, requestOptions);
  return (request, response, next) => {
    const proceed = async (): Promise<void> => {
      const result = await validate(request);
      if (!result.valid) return sendResult(response, result, forAdapter(result, responseOptions));
      // Other code relies on the raw headers.
      const { headers: _, ...parts } = result.data as Validated;
      replaceParts(request, parts);
      keepValidated(request, response, result.data);
      next();
    };
    proceed().catch((error) => next(asError(error)));
  };
}

/** To Express, a falsy error or the text "route" means that all is well. */
export const asError = (thrown: unknown): object =>
  typeof thrown === "object" && thrown !== null
    ? thrown
    : new Error("something that is no Error was thrown", { cause: thrown });

/** Express 5 has only a getter for `query`, so assigning will not do. */
export function replaceParts(request: object, parts: object): void {
  for (const [name, value] of Object.entries(parts)) {
    if (Object.hasOwn(request, name) && Reflect.set(request, name, value)) continue;
    Object.defineProperty(request, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
}

type Validated = { headers?: Record<string, unknown> };

/** Adds to `res.locals.validated`, where an earlier middleware of the route may have left parts. */
export function keepValidated(
  { headers: raw }: Pick<NodeRequest, "headers">,
  response: object,
  data: object,
): void {
  const { locals } = response as { locals?: { validated?: Validated } };
  if (!locals) return;
  if (!locals.validated) return void Object.assign(locals, { validated: data });
  const [earlier, later] = [locals.validated.headers, (data as Validated).headers];
  locals.validated = { ...locals.validated, ...data };
  if (!earlier || !later) return;
  // Each holds every header, but has converted and respelt only those that its schema is about.
  const isUntouched = ([name, value]: [string, unknown]): boolean => raw[name] === value;
  const changed = [earlier, later].flatMap((each) =>
    Object.entries(each).filter((entry) => !isUntouched(entry)),
  );
  const names = new Set(changed.map(([name]) => name.toLowerCase()));
  const rest = Object.entries(later).filter(([name]) => !names.has(name.toLowerCase()));
  locals.validated.headers = Object.fromEntries([...rest, ...changed]);
}
