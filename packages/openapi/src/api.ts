import { getType, Result } from "json-assay";
import type { ExpressMiddleware } from "../../http/src/express.ts";
import { queryOf, toIncoming, type WholeRequest } from "../../http/src/incoming.ts";
import { refuse } from "../../http/src/status.ts";
import type { AdapterOptions } from "./adapter.ts";
import type { DescribedResponse, Operation } from "./description/model.ts";
import { type Description, finishReading, readDescription } from "./description/reading.ts";
import { expressAdapter } from "./express.ts";
import { type FetchHandler, fetchAdapter } from "./fetch.ts";
import { type OpenApiOptions, type Settings, toSettings } from "./options.ts";
import { joinParts, type OpenApiRequestData, RequestValidator } from "./request.ts";
import { checkResponse, headersOf, type ResponseParts, ResponseValidator } from "./response.ts";
import { type Match, Router } from "./router.ts";
import { Schemas } from "./schemas.ts";
import { lackOfCredentials } from "./security.ts";
import { cookieFields, type Fields, formFields } from "./text/fields.ts";
import { unreadable } from "./text/unreadable.ts";

/** All that is needed of a request to find its operation. */
export interface RequestLine {
  readonly method?: string;
  readonly url?: string | URL;
  readonly originalUrl?: string;
}

/** The parts of a response, as they were read. */
export interface OpenApiResponseData {
  operationId: string | undefined;
  status: number;
  headers: Record<string, unknown>;
  body: unknown;
}

function pathOf(url: string): string {
  const path = url.at(0) === "/" ? url : url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i, "");
  const end = path.search(/[?#]/);
  return (end < 0 ? path : path.slice(0, end)) || "/";
}

const asServerFault = <Data>(result: Result<Data>): Result<Data> =>
  result.valid ? result : result.with({ recommendedResponse: [500, "Internal Server Error"] });

function remembered<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

/** A description, ready to judge requests and responses. Each operation is compiled when it is first used. */
export class OpenApi {
  readonly #router: Router;
  readonly #settings: Settings;
  readonly #title: unknown;
  /** A valid Result, which gives the others their output format. */
  readonly #base: Result;
  readonly #forRequests: Schemas;
  readonly #forResponses: Schemas;
  readonly #requests = new Map<Operation, RequestValidator>();
  readonly #responses = new Map<DescribedResponse, ResponseValidator>();

  /** @internal */
  constructor({ documents: { evaluator, root }, operations }: Description, settings: Settings) {
    this.#router = new Router(operations, settings.basePath);
    this.#settings = settings;
    this.#title = root.get<{ title?: unknown }>("info")?.title;
    this.#base = Result.all([]).with({ outputFormat: settings.forSchemas.outputFormat });
    this.#forRequests = new Schemas(evaluator, settings, true);
    this.#forResponses = new Schemas(evaluator, settings, false);
  }

  /**
   * Judges a Fetch or a Node request, and reads its body unless a framework has. Give a body that
   * only you know, as in Fastify or Koa, in `known`.
   */
  readonly validateRequest = async (
    request: WholeRequest,
    known: { readonly body?: unknown } = {},
  ): Promise<Result<OpenApiRequestData>> => this.judgeRequest(request, known);

  /** @internal It gives a promise only where a body must be read. */
  judgeRequest(
    request: WholeRequest,
    known: { readonly body?: unknown } = {},
  ): Result<OpenApiRequestData> | Promise<Result<OpenApiRequestData>> {
    const incoming = toIncoming(request);
    const match = this.#find(incoming.method, incoming.url, "originalUrl" in request);
    if ("valid" in match) return this.#base.combine(match) as Result<never>;
    const { operation, values: pathValues } = match;
    const queryText = queryOf(incoming.url);
    let query: Fields | Result;
    try {
      query = formFields(queryText, this.#settings.maxFields);
    } catch (error) {
      query = unreadable(error);
    }
    if (this.#settings.security) {
      const fields = "valid" in query ? cookieFields(queryText.replaceAll("&", ";")) : query;
      const lack = lackOfCredentials(
        operation,
        { headers: incoming.headers, query: fields, request },
        this.#title,
      );
      if (lack) return this.#base.combine(lack) as Result<never>;
    }
    const validator = remembered(
      this.#requests,
      operation,
      () => new RequestValidator(operation, this.#forRequests),
    );
    return validator.judge({ incoming, request, pathValues, queryText, query, known }, this.#base);
  }

  /** Judges the response to a request. An invalid one recommends 500. A Fetch Response stays readable. */
  readonly validateResponse = async (
    request: RequestLine,
    response: Response | ResponseParts,
  ): Promise<Result<OpenApiResponseData>> => this.judgeResponse(request, response);

  /** @internal It gives a promise only where it must, so that a matcher need not be awaited. */
  judgeResponse(
    request: RequestLine,
    response: Response | ResponseParts,
  ): Result<OpenApiResponseData> | Promise<Result<OpenApiResponseData>> {
    const url = request?.originalUrl ?? request?.url;
    if (url === undefined)
      throw new TypeError(`expected a request or { method, url }, found ${getType(request)}`);
    checkResponse(response);
    const method = request.method?.toUpperCase() ?? "GET";
    const match = this.#find(method, String(url));
    if ("valid" in match) return asServerFault(this.#base.combine(match)) as Result<never>;

    const { responses, operationId } = match.operation;
    const { status } = response;
    const data: OpenApiResponseData = { operationId, status, headers: {}, body: undefined };
    const described =
      responses.get(`${status}`) ??
      responses.get(`${Math.floor(status / 100)}XX`) ??
      responses.get("DEFAULT");
    if (!described) {
      const fault = Result.fail(
        `expected the status ${[...responses.keys()].join(" or ")}, found ${status}`,
      );
      return asServerFault(
        joinParts(data, { status: responses.size > 0 ? fault : undefined }, this.#base),
      );
    }
    const validator = remembered(
      this.#responses,
      described,
      () => new ResponseValidator(described, this.#forResponses),
    );
    const headers = headersOf(response);
    const finish = (body: Result | undefined): Result<OpenApiResponseData> =>
      asServerFault(
        joinParts(data, { headers: validator.headers?.ofHeaders(headers), body }, this.#base),
      );
    const hasBody = method !== "HEAD" && status >= 200 && ![204, 205, 304].includes(status);
    const body = hasBody ? validator.body(response, headers) : undefined;
    return body instanceof Promise ? body.then(finish) : finish(body);
  }

  /** Middleware for Express 4 and 5 that answers invalid requests itself. */
  express(options: AdapterOptions = {}): ExpressMiddleware {
    return expressAdapter(this, options);
  }

  /** Wraps a Fetch handler, which is called only for valid requests, and is given their data. */
  fetch<Rest extends unknown[]>(
    handler: FetchHandler<Rest>,
    options: AdapterOptions = {},
  ): (request: Request, ...rest: Rest) => Promise<Response> {
    return fetchAdapter(this, handler, options);
  }

  #find(method: string, url: string, isForExpress = false): Match | Result {
    const found = this.#router.find(method, pathOf(url), isForExpress);
    if (!(found instanceof Set)) return found;
    if (found.size === 0) return refuse(404, "no operation has this path");
    return refuse(405, `expected the method ${[...found].join(" or ")}`, {
      allow: [...found].join(", "),
    });
  }
}

/** Reads an OpenAPI description of version 3.0, 3.1 or 3.2. Throws a SchemaError if it is malformed. */
export function openApi(description: object, options: OpenApiOptions = {}): OpenApi {
  const settings = toSettings(options);
  return new OpenApi(finishReading(readDescription(description, settings)), settings);
}
