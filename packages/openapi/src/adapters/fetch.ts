import { toResponse } from "@json-assay/http";
import { emptyRequestData, type OpenApiRequestData } from "../request.ts";
import { checkedResponse } from "./fetch-response.ts";
import type { Gate } from "./gate.ts";

/** The request's body has been read, and is in `data`. `rest` is whatever else the platform passes. */
export type FetchHandler<Rest extends unknown[]> = (
  request: Request,
  data: OpenApiRequestData,
  ...rest: Rest
) => Response | Promise<Response>;

export function fetchAdapter<Rest extends unknown[]>(
  gate: Gate,
  handler: FetchHandler<Rest>,
): (request: Request, ...rest: Rest) => Promise<Response> {
  if (typeof handler !== "function")
    throw new TypeError("expected a function that answers a request");
  return async (request, ...rest) => {
    const admission = await gate.admit(request);
    if (admission.action === "leave out")
      return handler(request, emptyRequestData(undefined), ...rest);
    const { result, operation } = admission.judged;
    if (admission.action === "answer")
      return toResponse(result, { ...gate.responseOptionsFor(result), request });
    const data =
      (result.data as OpenApiRequestData | undefined) ?? emptyRequestData(operation?.operationId);
    const response = await handler(request, data, ...rest);
    return gate.checksResponses && operation
      ? checkedResponse(response, request, operation, gate)
      : response;
  };
}
