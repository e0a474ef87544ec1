import { toResponse } from "../../http/src/respond.ts";
import { type AdapterOptions, checkAdapterOptions, isEventStream, type Judge } from "./adapter.ts";
import type { OpenApiRequestData } from "./request.ts";
import { STREAMING } from "./response.ts";

/** The request's body has been read, and is in `data`. `rest` is whatever else the platform passes. */
export type FetchHandler<Rest extends unknown[]> = (
  request: Request,
  data: OpenApiRequestData,
  ...rest: Rest
) => Response | Promise<Response>;

export function fetchAdapter<Rest extends unknown[]>(
  api: Judge,
  handler: FetchHandler<Rest>,
  options: AdapterOptions,
): (request: Request, ...rest: Rest) => Promise<Response> {
  if (typeof handler !== "function")
    throw new TypeError("expected a function that answers a request");
  checkAdapterOptions(options);
  return async (request, ...rest) => {
    const result = await api.judgeRequest(request);
    if (!result.valid) return toResponse(result, { ...options.response, request });
    const response = await handler(request, result.data, ...rest);
    if (!options.onInvalidResponse) return response;

    const { status, headers } = response;
    const judged = await api.validateResponse(
      request,
      isEventStream(headers.get("content-type")) ? { status, headers, body: STREAMING } : response,
    );
    if (judged.valid) return response;
    options.onInvalidResponse(judged, request);
    return toResponse(judged, { ...options.response, request });
  };
}
