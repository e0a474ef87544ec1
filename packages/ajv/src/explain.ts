// Our issues for data that the steps have refused.

import { type Issue, isJsonPointer, type Result } from "@json-assay/core";
import {
  type Contents,
  createEvaluate,
  createExplain,
  createIssue,
  createProgram,
  createResult,
  type EntryPoint,
  type JsonObject,
  keysOf,
  OBJECT,
  type Program,
  type Settings,
  UserFailure,
  wordPlainly,
} from "@json-assay/core/internal";
import type { Replaying } from "./added-keyword.ts";
import type { ErrorObject } from "./types.ts";
import type { KeywordCalls } from "./walk/keyword-calls.ts";
import { ajvTypeOf, propertyOf } from "./walk/values.ts";

/** What the steps leave behind for invalid data. */
export interface Failure {
  /** As far as it has been converted. */
  readonly data: unknown;
  readonly errors: ErrorObject[];
  readonly calls: KeywordCalls | undefined;
}

/** Why data is invalid. */
export interface Explanation {
  readonly issues: readonly Issue[];
  /** The evaluation that found the issues, and perhaps others. Without one, they are the errors of the steps. */
  readonly result: Result | undefined;
}

function issueFrom({ instancePath, keyword: code, message, params }: ErrorObject): Issue {
  const pointer = isJsonPointer(instancePath) ? instancePath : "";
  const failure = new UserFailure({ code, message, params });
  return createIssue(pointer, keysOf(pointer), wordPlainly(failure, undefined, undefined));
}

/** The errors of the steps, each as an issue. */
export const asTheyAre = ({ errors }: Pick<Failure, "errors">): Explanation => ({
  issues: errors.map(issueFrom),
  result: undefined,
});

/** Whether an issue is only that a Date or a Buffer is no JSON, or that a property is inherited. */
function isAboutInstance({ code, params, path }: Issue, data: unknown): boolean {
  if (code !== "type" && code !== "required") return false;
  const value = path.reduce<unknown>(
    (parent, key) => propertyOf(Object(parent) as JsonObject, key as string),
    data,
  );
  if (code === "required") return value !== undefined && params.property === path.at(-1);
  const wantsObject = Array.isArray(params.expected) && params.expected.includes("object");
  return wantsObject && ajvTypeOf(value, true) === OBJECT;
}

/** Evaluates with our own engine. That calls no keyword of the user's again, and changes no data. */
export class Explainer {
  readonly #program: Program;
  readonly #evaluate: (data: unknown) => Result;
  readonly #explainInvalid: (data: unknown) => Contents;
  #calls: KeywordCalls | undefined;
  /** Whether a keyword was taken to pass, because the steps had stopped before it. */
  #hasAssumed = false;

  constructor(entry: EntryPoint, settings: Settings) {
    const replay: Replaying["replay"] = (value, schema, keyword) => {
      const call = this.#calls?.on(value, schema, keyword);
      this.#hasAssumed ||= !call;
      return call;
    };
    const replaying = { ...settings, replay };
    this.#program = createProgram(entry, replaying);
    this.#evaluate = createEvaluate(this.#program, replaying);
    this.#explainInvalid = createExplain(this.#program, replaying, false);
  }

  /** Our engine's own answer, in which every keyword of the user's passes. */
  evaluate(data: unknown): Result {
    this.#calls = undefined;
    return this.#evaluate(data);
  }

  /** The Result for data that generated code has converted, and found invalid. */
  explainRefused(data: unknown): Result {
    // Only calls for the verdict bring our engine to generate code of its own.
    if (!this.#program.judge.generatedVerdict) this.passes(data);
    return createResult(this.#explainInvalid(data), data);
  }

  /** Whether the data is valid as it is. At a limit it is not. */
  passes(data: unknown): boolean {
    try {
      return this.#program.judge.verdict(data);
    } catch {
      return false;
    }
  }

  /** Where our engine finds nothing, or only what is no mistake to Ajv, the errors of the steps serve. */
  explain({ data, errors, calls }: Failure): Explanation {
    this.#calls = calls;
    this.#hasAssumed = false;
    const result = this.#evaluate(data);
    const { issues } = result;
    // What was assumed, or a default that the steps withheld, can make one branch too many pass.
    const isDoubtful = (code: string): boolean =>
      (code === "oneOf" || code === "not") &&
      (this.#hasAssumed || Object.keys(result.defaults).length > 0) &&
      !errors.some(({ keyword }) => keyword === code);
    const sound = issues.filter(
      (issue) => !isAboutInstance(issue, data) && !isDoubtful(issue.code),
    );
    return sound.length > 0 ? { issues: sound, result } : asTheyAre({ errors });
  }
}
