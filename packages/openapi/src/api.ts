import { getType, type Result } from "@json-assay/core";
import type { ExpressMiddleware } from "@json-assay/http";
import type { WholeRequest } from "@json-assay/http/internal";
import { expressAdapter } from "./adapters/express.ts";
import { type FetchHandler, fetchAdapter } from "./adapters/fetch.ts";
import { Gate } from "./adapters/gate.ts";
import type { AdapterOptions, ExpressRequest } from "./adapters/options.ts";
import { inNoText } from "./description/flaws.ts";
import { type Description, finishReading, readDescription } from "./description/reading.ts";
import type { Eventual } from "./eventual.ts";
import { Judge } from "./judge.ts";
import { type OpenApiOptions, type Settings, toSettings } from "./options.ts";
import type { OpenApiRequestData } from "./request.ts";
import {
  checkResponse,
  headersOf,
  type OpenApiResponseData,
  type ResponseParts,
} from "./response.ts";

/** All that is needed of a request to find its operation. */
export interface RequestLine {
  readonly method?: string;
  readonly url?: string | URL;
  readonly originalUrl?: string;
}

/** A description, ready to judge requests and responses. Each operation is compiled when it is first used. */
export class OpenApi {
  readonly #judge: Judge;

  /** @internal */
  constructor(description: Description, settings: Settings) {
    this.#judge = new Judge(description, settings);
  }

  /**
   * Judges a Fetch or a Node request, and reads its body unless a framework has. Give a body that
   * only you know, as in Fastify or Koa, in `known`.
   */
  readonly validateRequest = async (
    request: WholeRequest,
    known: { readonly body?: unknown } = {},
  ): Promise<Result<OpenApiRequestData>> =>
    (await this.#judge.request(request, { known, leavesReadable: false, authenticate: undefined }))
      .result;

  /** Judges the response to a request. An invalid one recommends 500. A Fetch Response stays readable. */
  readonly validateResponse = async (
    request: RequestLine,
    response: Response | ResponseParts,
  ): Promise<Result<OpenApiResponseData>> => this.judgeResponse(request, response);

  /** @internal It gives a promise only where it must, so that a matcher need not be awaited. */
  judgeResponse(
    request: RequestLine,
    response: Response | ResponseParts,
  ): Eventual<Result<OpenApiResponseData>> {
    const url = request?.originalUrl ?? request?.url;
    if (url === undefined)
      throw new TypeError(`expected a request or { method, url }, found ${getType(request)}`);
    checkResponse(response);
    const method = request.method?.toUpperCase() ?? "GET";
    const headers = headersOf(request as Pick<ResponseParts, "headers">);
    return this.#judge.responseTo(method, String(url), headers, response);
  }

  /** Middleware for Express 4 and 5. By default it answers invalid requests itself. */
  express(options: AdapterOptions<ExpressRequest> = {}): ExpressMiddleware {
    return expressAdapter(new Gate(this.#judge, options));
  }

  /** Wraps a Fetch handler, which is given the request's data. By default it is called only for valid requests. */
  fetch<Rest extends unknown[]>(
    handler: FetchHandler<Rest>,
    options: AdapterOptions<Request> = {},
  ): (request: Request, ...rest: Rest) => Promise<Response> {
    return fetchAdapter(new Gate(this.#judge, options), handler);
  }
}

/**
 * Reads an OpenAPI description of version 3.0, 3.1 or 3.2.
 *
 * @example
 * const result = await openApi(description).validateRequest(request);
 * @throws SchemaError if it is malformed, unless `onFlaw` is given.
 */
export function openApi(description: object, options: OpenApiOptions = {}): OpenApi {
  const settings = toSettings(options);
  return new OpenApi(finishReading(readDescription(description, settings, inNoText)), settings);
}
