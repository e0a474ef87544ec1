// Our issues for data that the steps have refused.

import type { Entry } from "../../core/src/api/entry.ts";
import { createEvaluate } from "../../core/src/api/evaluate-data.ts";
import type { Settings } from "../../core/src/api/options.ts";
import { Program } from "../../core/src/api/program.ts";
import { CompiledEngine } from "../../core/src/compile/compiled-engine.ts";
import { isJsonPointer } from "../../core/src/json/pointer.ts";
import { type CustomFailure, UserFailure } from "../../core/src/keywords/custom-failure.ts";
import { contentsOf } from "../../core/src/result/contents.ts";
import { failureRecord } from "../../core/src/result/evaluation-record.ts";
import type { Issue } from "../../core/src/result/issues/issue.ts";
import { createResult, Result } from "../../core/src/result/result.ts";
import type { Replaying } from "./added-keyword.ts";
import type { ErrorObject } from "./types.ts";
import type { KeywordCalls } from "./walk/keyword-calls.ts";

/** What the steps leave behind for invalid data. */
export interface Failure {
  /** As far as it has been converted. */
  readonly data: unknown;
  readonly errors: ErrorObject[];
  readonly calls: KeywordCalls | undefined;
}

const resultOf = (pointer: string, failure: Partial<CustomFailure>): Result =>
  createResult(contentsOf(false, "basic", failureRecord(new UserFailure(failure)))).prefix(
    isJsonPointer(pointer) ? pointer : "",
  );

/** Whether an issue is only that a Date, a Buffer or Infinity is no JSON. */
function isAboutForeignValue({ code, params }: Issue): boolean {
  if (code !== "type" || !Array.isArray(params.expected) || !/^-?[A-Z]/.test(params.found))
    return false;
  return !/^(?:NaN|-?Infinity)$/.test(params.found) && params.expected.includes("object");
}

/** Evaluates with our own engine. That calls no keyword of the user's again, and changes no data. */
export class Explainer {
  readonly #program: Program;
  readonly #evaluate: (data: unknown) => Result;
  #calls: KeywordCalls | undefined;
  /** Whether a keyword was taken to pass, because the steps had stopped before it. */
  #hasAssumed = false;

  constructor(entry: Entry, settings: Settings) {
    const replay: Replaying["replay"] = (value, schema, keyword) => {
      const call = this.#calls?.on(value, schema, keyword);
      this.#hasAssumed ||= !call;
      return call;
    };
    const replaying = { ...settings, replay };
    this.#program = new Program(entry, replaying, CompiledEngine);
    this.#evaluate = createEvaluate(this.#program, replaying);
  }

  /** Our engine's own answer, in which every keyword of the user's passes. */
  evaluate(data: unknown): Result {
    this.#calls = undefined;
    return this.#evaluate(data);
  }

  /** Whether the data is valid as it is. At a limit it is not. */
  passes(data: unknown): boolean {
    try {
      return this.#program.tiers.verdict(data);
    } catch {
      return false;
    }
  }

  /** An invalid Result. Where our engine finds nothing, or the wrong thing, it has the errors of the steps. */
  explain({ data, errors, calls }: Failure): Result {
    this.#calls = calls;
    this.#hasAssumed = false;
    const result = this.#evaluate(data);
    const { issues } = result;
    // What was assumed, or a default that the steps withheld, can make one branch too many pass.
    const isDoubtful = (code: string): boolean =>
      (code === "oneOf" || code === "not") &&
      (this.#hasAssumed || Object.keys(result.defaults).length > 0) &&
      !errors.some(({ keyword }) => keyword === code);
    const sound = issues.filter((issue) => !isAboutForeignValue(issue) && !isDoubtful(issue.code));
    if (sound.length > 0 && sound.length === issues.length) return result;
    const parts =
      sound.length > 0
        ? sound.map((issue) => resultOf(issue.pointer, issue as CustomFailure))
        : errors.map(({ instancePath, keyword: code, message, params }) =>
            resultOf(instancePath, { code, message, params }),
          );
    return Result.all(parts);
  }
}
