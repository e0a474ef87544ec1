import { Result, SchemaError } from "@json-assay/core";
import {
  type BodyAccess,
  type NodeRequest,
  queryOf,
  refuse,
  toIncoming,
  type WholeRequest,
} from "@json-assay/http/internal";
import type { Problem } from "./description/flaws.ts";
import type { DescribedResponse, Operation } from "./description/model.ts";
import type { Description } from "./description/reading.ts";
import { andThen, type Eventual } from "./eventual.ts";
import type { Settings } from "./options.ts";
import { joinParts, type OpenApiRequestData, RequestValidator } from "./request.ts";
import {
  headersOf,
  NotChecked,
  type OpenApiResponseData,
  type ResponseParts,
  ResponseValidator,
} from "./response.ts";
import { pathInMount, rewrittenTarget } from "./routing/express-target.ts";
import type { Host, Match, Miss } from "./routing/router.ts";
import { isMalformed, pathOf } from "./routing/target.ts";
import { chooseVariant } from "./routing/variants.ts";
import { Schemas } from "./schemas.ts";
import {
  type Authenticators,
  authenticate,
  checkAuthenticators,
  lackOfCredentials,
} from "./security.ts";
import { type Fields, formFields, type HeaderMap, readableFields } from "./text/fields.ts";
import { unreadable } from "./text/unreadable.ts";

export interface JudgedRequest {
  readonly result: Result<OpenApiRequestData>;
  /** How far it came: its path is not described, it was stopped before its parts, or those were judged. */
  readonly stage: "unknown" | "stopped" | "judged";
  readonly operation: Operation | undefined;
  readonly query: Fields;
}

export interface JudgingOptions extends Omit<BodyAccess, "maxBytes"> {
  readonly authenticate?: Authenticators;
}

const LACKS_BASE_PATH =
  'no operation has this path: the server needs the path of its mount as "basePath"';

function refusalFor(miss: Miss): Result {
  if (miss.kind === "ambiguous")
    return refuse(
      404,
      "the path could be taken for another operation's: spell it as the description does",
    );
  if (miss.kind !== "method") return refuse(404, "no operation has this path");
  return refuse(405, `expected the method ${miss.allowed.join(" or ")}`, {
    allow: miss.allowed.join(", "),
  });
}

const describeFault = ({ document, pointer, reason }: Problem): string =>
  `the description is flawed at ${document}#${pointer}: ${reason}`;

const asServerFault = <Data>(result: Result<Data>): Result<Data> =>
  result.valid ? result : result.with({ recommendedResponse: [500, "Internal Server Error"] });

function remembered<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

/** Holds requests and responses to a description. Each operation is compiled when it is first used. */
export class Judge {
  readonly settings: Settings;
  /** The query parameters that hold credentials, which an application must still find. */
  readonly credentialNames: readonly string[];
  readonly #description: Description;
  readonly #title: unknown;
  /** A valid Result, which gives the others their output format. */
  readonly #base: Result;
  readonly #forRequests: Schemas;
  readonly #forResponses: Schemas;
  readonly #requests = new Map<Operation, RequestValidator>();
  readonly #responses = new Map<DescribedResponse, ResponseValidator>();

  constructor(description: Description, settings: Settings) {
    const { evaluator, root } = description.documents;
    const credentials = description.operations.flatMap(({ security }) => security.flat());
    const names = credentials.flatMap(({ credential }) =>
      credential.in === "query" ? credential.name : [],
    );
    this.settings = settings;
    this.credentialNames = [...new Set(names)];
    this.#description = description;
    this.#title = root.get<{ title?: unknown }>("info")?.title;
    this.#base = Result.all([]).with({ outputFormat: settings.forSchemas.outputFormat });
    this.#forRequests = new Schemas(evaluator, settings, true);
    this.#forResponses = new Schemas(evaluator, settings, false);
    this.checkAuthenticators(settings.authenticate);
  }

  checkAuthenticators(given: Authenticators | undefined): void {
    if (given === undefined) return;
    if (!this.settings.security)
      throw new TypeError('"authenticate" cannot be given with "security": false');
    checkAuthenticators(given, this.#description.operations);
  }

  request(request: WholeRequest, options: JudgingOptions): Eventual<JudgedRequest> {
    const incoming = toIncoming(request);
    const { method, headers, isRaw } = incoming;
    const rewritten = isRaw ? rewrittenTarget(request as NodeRequest) : undefined;
    const url = rewritten && this.#isDescribed(rewritten) ? rewritten : incoming.url;
    const queryText = queryOf(url);
    let fields: Fields | Result;
    try {
      fields = formFields(queryText, this.settings.maxFields);
    } catch (error) {
      fields = unreadable(error);
    }
    const query = fields instanceof Map ? fields : readableFields(queryText);
    const stop = (
      refusal: Result,
      operation?: Operation,
      stage: JudgedRequest["stage"] = "stopped",
    ): JudgedRequest => ({
      result: this.#base.combine(refusal) as Result<never>,
      stage,
      operation,
      query,
    });
    if (isRaw && isMalformed(url))
      return stop(
        refuse(
          400,
          'expected a target in ASCII, percent-encoded, with no "#" and no backslash in its path',
        ),
      );
    const match = this.#route(
      method,
      url,
      query,
      headers,
      isRaw && !this.settings.strictRouting ? "loose" : "strict",
    );
    if ("kind" in match) {
      if (match.kind !== "unknown") return stop(refusalFor(match));
      const below = isRaw && pathInMount(request as NodeRequest);
      if (below && this.#isDescribed(below)) return stop(refuse(404, LACKS_BASE_PATH));
      return stop(refusalFor(match), undefined, "unknown");
    }

    const { operation, values: pathValues } = match;
    const refuseFlawed = (fault: Problem): JudgedRequest => stop(refuse(500, describeFault(fault)));
    if (operation.fault) return refuseFlawed(operation.fault);
    const judgeParts = (security?: Record<string, unknown>): Eventual<JudgedRequest> => {
      const routed = {
        incoming,
        request,
        pathValues,
        queryText,
        query: fields,
        security,
        access: options,
      };
      const judge = (): Eventual<JudgedRequest> => {
        const validator = remembered(
          this.#requests,
          operation,
          () => new RequestValidator(operation, this.#forRequests),
        );
        return andThen(validator.judge(routed, this.#base), (result) => ({
          result,
          stage: "judged",
          operation,
          query,
        }));
      };
      return this.#catchingFlaws(judge, (problems) => {
        operation.fault = problems[0] as Problem;
        this.#description.report(problems, [operation]);
        return refuseFlawed(operation.fault);
      });
    };

    const presented = { headers, query, request };
    const lack = this.settings.security && lackOfCredentials(operation, presented, this.#title);
    if (lack) return stop(lack, operation);
    const authenticators = options.authenticate ?? this.settings.authenticate;
    if (!authenticators) return judgeParts();
    return authenticate(operation, presented, authenticators, this.#title).then((accepted) =>
      Array.isArray(accepted)
        ? judgeParts(Object.fromEntries(accepted))
        : stop(accepted, operation),
    );
  }

  /** Judges a response by the method and the URL of its request. */
  responseTo(
    method: string,
    url: string,
    headers: HeaderMap,
    response: Response | ResponseParts,
  ): Eventual<Result<OpenApiResponseData>> {
    const match = this.#route(method, url, readableFields(queryOf(url)), headers, "none");
    return "kind" in match
      ? (asServerFault(this.#base.combine(refusalFor(match))) as Result<never>)
      : this.response(match.operation, method, response);
  }

  response(
    operation: Operation,
    method: string,
    response: Response | ResponseParts,
  ): Eventual<Result<OpenApiResponseData>> {
    const { responses, operationId } = operation;
    const { status } = response;
    const data: OpenApiResponseData = { operationId, status, headers: {}, body: undefined };
    const finish = (
      parts: { status?: Result; headers?: Result; body?: Result },
      skipped?: NotChecked,
    ) =>
      asServerFault(
        joinParts(skipped ? { ...data, notChecked: skipped.reason } : data, parts, this.#base),
      );
    const described =
      responses.get(`${status}`) ??
      responses.get(`${Math.floor(status / 100)}XX`) ??
      responses.get("DEFAULT");
    if (!described) {
      const fault = Result.fail(
        `expected the status ${[...responses.keys()].join(" or ")}, found ${status}`,
      );
      return finish(responses.size > 0 ? { status: fault } : {});
    }
    const skipFlawed = (fault: Problem) => finish({}, new NotChecked(describeFault(fault)));
    if (described.fault) return skipFlawed(described.fault);

    const judge = (): Eventual<Result<OpenApiResponseData>> => {
      const validator = remembered(
        this.#responses,
        described,
        () => new ResponseValidator(described, this.#forResponses),
      );
      const given = headersOf(response);
      const headers = validator.headers?.ofHeaders(given);
      const hasBody = method !== "HEAD" && status >= 200 && ![204, 205, 304].includes(status);
      return andThen(hasBody ? validator.body(response, given) : undefined, (body) =>
        body instanceof NotChecked ? finish({ headers }, body) : finish({ headers, body }),
      );
    };
    return this.#catchingFlaws(judge, ([fault]) => {
      described.fault = fault as Problem;
      return skipFlawed(described.fault);
    });
  }

  #isDescribed(target: string): boolean {
    const found = this.#description.router.find("GET", pathOf(target), "none");
    return Array.isArray(found) || found.kind !== "unknown";
  }

  #route(method: string, url: string, query: Fields, headers: HeaderMap, host: Host): Match | Miss {
    const found = this.#description.router.find(method, pathOf(url), host);
    if (!Array.isArray(found)) return found;
    return (
      chooseVariant(found, query, headers) ?? { kind: found.length > 1 ? "ambiguous" : "misspelt" }
    );
  }

  /** Some flaws, such as references that loop, show only when a schema is compiled. */
  #catchingFlaws<Value>(
    judge: () => Eventual<Value>,
    instead: (problems: readonly Problem[]) => Value,
  ): Eventual<Value> {
    if (!this.settings.onFlaw) return judge();
    const recover = (error: unknown): Value => {
      if (error instanceof SchemaError) return instead(error.problems);
      throw error;
    };
    try {
      const judged = judge();
      return judged instanceof Promise ? judged.catch(recover) : judged;
    } catch (error) {
      return recover(error);
    }
  }
}
