import { unpolluted } from "@json-assay/common";
import { type Result, ValidationError } from "@json-assay/core";
import type { ResponseOptions } from "@json-assay/http";
import {
  forAdapter,
  responseOptionsOf,
  statusFor,
  type WholeRequest,
} from "@json-assay/http/internal";
import { andThen, type Eventual } from "../eventual.ts";
import type { Judge, JudgedRequest, JudgingOptions } from "../judge.ts";
import type { OpenApiResponseData } from "../response.ts";
import { type AdapterOptions, checkAdapterOptions } from "./options.ts";

/** What becomes of a request. One that is left out is not judged. */
export type Admission =
  | { readonly action: "leave out" }
  | { readonly action: "proceed" | "answer"; readonly judged: JudgedRequest };

const LEFT_OUT: Admission = { action: "leave out" };

/** What an adapter's options make of requests and responses, whatever the host. */
export class Gate {
  readonly judge: Judge;
  readonly checksResponses: boolean;
  /** Whether invalid requests go on too, so that none may lose a part of itself. */
  readonly onlyWatches: boolean;
  readonly #options: AdapterOptions;
  readonly #responding: ResponseOptions;
  readonly #judging: JudgingOptions;

  constructor(judge: Judge, given: AdapterOptions) {
    const options = unpolluted(given);
    checkAdapterOptions(options);
    judge.checkAuthenticators(options.authenticate);
    const { invalidRequests, invalidResponses, onInvalidResponse, authenticate } = options;
    this.judge = judge;
    this.checksResponses = (invalidResponses ?? onInvalidResponse) !== undefined;
    this.onlyWatches = invalidRequests === "pass";
    this.#options = options;
    this.#responding = responseOptionsOf(options);
    this.#judging = { known: {}, authenticate, leavesReadable: this.onlyWatches };
  }

  /** Throws a ValidationError where the options say so. */
  admit(request: WholeRequest): Eventual<Admission> {
    const ignores: unknown = this.#options.ignore?.(request as Request);
    // A promise is truthy, and would leave out every request.
    if (ignores instanceof Promise)
      throw new TypeError('"ignore" must give its answer at once, found a promise');
    if (ignores) return LEFT_OUT;
    return andThen(this.judge.request(request, this.#judging), (judged) =>
      judged.result.valid ? { action: "proceed", judged } : this.#ofInvalid(judged, request),
    );
  }

  /** How to send a Result. */
  responseOptionsFor(result: Result): ResponseOptions {
    return forAdapter(result, this.#responding);
  }

  /** Reports on a response, and says whether a 500 should take its place. */
  review(result: Result<OpenApiResponseData>, request: { method: string; url: string }): boolean {
    const { onInvalidResponse, onUncheckedResponse, invalidResponses } = this.#options;
    if (!result.valid) onInvalidResponse?.(result, request);
    else if (result.data.notChecked !== undefined) onUncheckedResponse?.(result, request);
    return !result.valid && invalidResponses !== "pass";
  }

  #ofInvalid(judged: JudgedRequest, request: WholeRequest): Eventual<Admission> {
    if (judged.stage === "unknown" && this.#options.unknownPaths === "pass") return LEFT_OUT;
    const told = this.#options.onInvalidRequest?.(judged.result, request as Request);
    return andThen(told, () => this.#decide(judged));
  }

  #decide(judged: JudgedRequest): Admission {
    const { invalidRequests, authenticate = this.judge.settings.authenticate } = this.#options;
    const { result, stage } = judged;
    if (invalidRequests === "throw") {
      const status = statusFor(
        result.recommendedResponse?.[0] ?? 400,
        this.responseOptionsFor(result),
      );
      // These are the fields that the error handlers of Express, Koa and Fastify read.
      const fields = { status, statusCode: status, headers: result.responseHeaders };
      throw Object.assign(new ValidationError(result), fields);
    }
    // Watching must not become a way round authentication.
    const passes = this.onlyWatches && (!authenticate || stage === "judged");
    return { action: passes ? "proceed" : "answer", judged };
  }
}
