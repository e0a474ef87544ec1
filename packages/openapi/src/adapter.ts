import type { Result } from "json-assay";
import type { WholeRequest } from "../../http/src/incoming.ts";
import { parseMediaType } from "../../http/src/media-type.ts";
import type { ResponseOptions } from "../../http/src/render.ts";
import { EVENT_STREAM } from "./content/sequences.ts";
import type { OpenApiRequestData } from "./request.ts";
import type { ResponseParts } from "./response.ts";

/** Options for the Express middleware and the wrapper of Fetch handlers. */
export interface AdapterOptions {
  /** How an invalid request is answered. */
  readonly response?: ResponseOptions;
  /** Switches on the checking of responses. It is told of each invalid one, and the client gets a 500. */
  readonly onInvalidResponse?: (result: Result, request: { method: string; url: string }) => void;
}

/** What an adapter needs of a description. */
export interface Judge {
  judgeRequest(
    request: WholeRequest,
  ): Result<OpenApiRequestData> | Promise<Result<OpenApiRequestData>>;
  validateResponse(
    request: { method: string; url: string },
    response: Response | ResponseParts,
  ): Promise<Result>;
}

export function checkAdapterOptions(options: AdapterOptions): void {
  const unknown = Object.keys(options).find(
    (name) => name !== "response" && name !== "onInvalidResponse",
  );
  if (unknown !== undefined) {
    throw new TypeError(
      `expected the options "response" and "onInvalidResponse", found ${JSON.stringify(unknown)}`,
    );
  }
  if (!["function", "undefined"].includes(typeof options.onInvalidResponse)) {
    throw new TypeError('the option "onInvalidResponse" must be a function');
  }
}

/** Such a body may never end, so an adapter cannot wait to judge it. */
export const isEventStream = (contentType: unknown): boolean =>
  parseMediaType(contentType)?.essence === EVENT_STREAM;
