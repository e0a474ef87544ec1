import { addToGroup } from "@json-assay/common";
import type { ErrorObject } from "../types.ts";

/** One call of a user's keyword. */
export interface KeywordCall {
  /** Our copy of the schema that the keyword is in. */
  readonly schema: unknown;
  readonly keyword: string;
  readonly instancePath: string;
  readonly value: unknown;
  /** What stood in the value's place afterwards. */
  readonly after: unknown;
  readonly valid: boolean;
  /** Those that the keyword described itself. */
  readonly errors: readonly Partial<ErrorObject>[];
}

/** The calls of one validation. Branches may be tried twice and issues come later, but no keyword runs again. */
export class KeywordCalls {
  readonly #byValue = new Map<unknown, KeywordCall[]>();
  readonly #byPlace = new Map<string, KeywordCall[]>();
  readonly #all: KeywordCall[] = [];
  /** How many of the calls each of the two maps has. */
  #counts = { byValue: 0, byPlace: 0 };

  add(call: KeywordCall): void {
    this.#all.push(call);
  }

  /** The call that was made on a value at some place, or that made that value. */
  at(
    instancePath: string,
    schema: unknown,
    keyword: string,
    value: unknown,
  ): KeywordCall | undefined {
    for (; this.#counts.byPlace < this.#all.length; this.#counts.byPlace++) {
      const call = this.#all[this.#counts.byPlace] as KeywordCall;
      addToGroup(this.#byPlace, call.instancePath, call);
    }
    return this.#byPlace
      .get(instancePath)
      ?.find(
        (call) =>
          call.schema === schema &&
          call.keyword === keyword &&
          (Object.is(call.value, value) || Object.is(call.after, value)),
      );
  }

  /** A call that was made on a value anywhere, if all such calls agree. */
  on(value: unknown, schema: unknown, keyword: string): KeywordCall | undefined {
    for (; this.#counts.byValue < this.#all.length; this.#counts.byValue++) {
      const call = this.#all[this.#counts.byValue] as KeywordCall;
      const like = this.#byValue.get(call.after) ?? [];
      const isNew = !like.some(
        (each) =>
          each.schema === call.schema && each.keyword === call.keyword && each.valid === call.valid,
      );
      if (isNew) addToGroup(this.#byValue, call.after, call);
    }
    const found = this.#byValue
      .get(value)
      ?.filter((call) => call.schema === schema && call.keyword === keyword);
    return found?.length === 1 ? found[0] : undefined;
  }
}
