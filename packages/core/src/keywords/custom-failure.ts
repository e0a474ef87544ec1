import { own } from "@json-assay/common";
import { copy } from "../json/copy.ts";
import { DEFAULT_MAX_DEPTH } from "../json/limits.ts";
import type { PathKey } from "../json/types.ts";
import { isObject, isString } from "../json/types.ts";
import type { RecommendedResponse } from "./error-params.ts";
import { FailureOf } from "./failure.ts";

/** How a custom keyword describes a failure. */
export interface CustomFailure {
  readonly message: string;
  readonly code?: string;
  readonly params?: Readonly<Record<string, unknown>>;
  readonly recommendedResponse?: RecommendedResponse;
}

/** A member of an instance, or the path to one that lies deeper. */
export type Member = PathKey | readonly PathKey[];

/**
 * A failure that a user described. Inside the library its code is always "custom", so nothing
 * relies on its parameters, even when the user gave it the name of a built-in code.
 */
export class UserFailure extends FailureOf<"custom"> {
  readonly #message: string | undefined;
  readonly #publicCode: string;
  readonly #member: readonly PathKey[];
  readonly #response: RecommendedResponse | undefined;

  /** What is given is copied, since a Result must not change when the user's objects do. */
  constructor(given: string | Partial<CustomFailure> = {}, member: Member = []) {
    const fields = isString(given) ? { message: given } : copy({ ...given }, DEFAULT_MAX_DEPTH);
    const [message, params] = [own(fields, "message"), own(fields, "params")];
    super("custom", isObject(params) ? params : {});
    this.#member = [member].flat();
    if (!this.#member.every((key) => isString(key) || Number.isInteger(key))) {
      throw new TypeError("a failure's member must be a name, an index or a list of them");
    }
    this.#message = message === undefined || message === null ? undefined : String(message);
    this.#publicCode = String(own(fields, "code") ?? "custom");
    this.#response = own(fields, "recommendedResponse") ?? undefined;
    if (this.#response !== undefined && !Array.isArray(this.#response)) {
      throw new TypeError('"recommendedResponse" must be [status, reason]');
    }
  }

  override get customMessage(): string | undefined {
    return this.#message;
  }

  override get member(): readonly PathKey[] {
    return this.#member;
  }

  override get publicCode(): string {
    return this.#publicCode;
  }

  override get recommendedResponse(): RecommendedResponse | undefined {
    return this.#response;
  }
}
