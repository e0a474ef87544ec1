import { unpolluted } from "@json-assay/common";
import type { JsonObject } from "../json/types.ts";
import { UserFailure } from "../keywords/custom-failure.ts";
import { combineContents, contentsOf } from "./contents.ts";
import { failureRecord } from "./evaluation-record.ts";
import {
  BaseResult,
  contentsIn,
  createResult,
  type Result as Instance,
  type ResultChanges,
} from "./result.ts";

/** The outcome of an evaluation. When `valid`, its `data` has the schema's type. */
export type Result<Data = unknown> = Instance<Data>;

// These are no members of the class, which a bundler would have to keep.
const statics = {
  /** One Result from many: valid only if all are, with the first one's data and output format. */
  all(results: Iterable<Result>): Result {
    const all = [...results];
    return createResult(combineContents(all.map(contentsIn)), all.at(0)?.data);
  },

  /**
   * An application's own error, to combine with those of validation. Its `code` is `"custom"` by
   * default.
   *
   * @example
   * Result.fail("the name is taken", { instanceLocation: "/name" });
   * @throws TypeError if `instanceLocation` is no JSON pointer.
   */
  fail(
    message: string,
    options: {
      instanceLocation?: string;
      code?: string;
      /** @internal */
      params?: JsonObject;
    } & Pick<ResultChanges, "recommendedResponse" | "responseHeaders"> = {},
  ): Result<never> {
    const {
      instanceLocation = "",
      code,
      params,
      recommendedResponse,
      responseHeaders,
    } = unpolluted(options);
    const record = failureRecord(new UserFailure({ message, code, params }));
    const result = createResult<never>(contentsOf(false, "basic", record));
    return result.prefix(instanceLocation).with({ recommendedResponse, responseHeaders });
  },
};

/** Makes Results from others, and from an application's own errors. */
export const Result: typeof statics & (abstract new () => Result) = /* @__PURE__ */ Object.assign(
  BaseResult as never,
  statics,
);
