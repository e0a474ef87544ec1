import { encodeFragment, pointerStep } from "../json/pointer.ts";
import type { Failure } from "../keywords/failure.ts";
import { keywordWording, propertyOf, schemaWording, wordFailure } from "./messages.ts";
import type { Child, Outcome, Unit } from "./outcome.ts";
import type { Part } from "./part.ts";

/** Where in the instance and in the schema something was found. */
export interface Located {
  /** A JSON pointer into the instance. */
  readonly instanceLocation: string;
  /** A JSON pointer along the path of evaluation, so it includes `$ref` steps. */
  readonly keywordLocation: string;
  /** The keyword's canonical URI, when that is known and says something different. */
  readonly absoluteKeywordLocation?: string;
}

/** An outcome, with the absolute locations that the walk to it has built up. */
export class Cursor {
  readonly #part: Part;
  readonly outcome: Outcome;
  readonly instanceLocation: string;
  readonly #schemaLocation: string;
  /** The `errorMessage` of a schema that applied this one to the same value. */
  readonly #outerWording: unknown;

  constructor(
    part: Part,
    outcome = part.outcome,
    instanceLocation = part.prefix,
    schemaLocation = part.schemaLocation?.pointer ?? "",
    outerWording?: unknown,
  ) {
    this.#part = part;
    this.outcome = outcome;
    this.instanceLocation = instanceLocation;
    this.#schemaLocation = schemaLocation;
    this.#outerWording = outerWording;
  }

  enter({ keyword }: Unit, { outcome, key, step }: Child): Cursor {
    const own = this.outcome.node?.errorMessage;
    const isInPlace = key === undefined;
    return new Cursor(
      this.#part,
      outcome,
      isInPlace ? this.instanceLocation : this.instanceLocation + pointerStep(key),
      this.#schemaLocation + step,
      (own && keywordWording(own, keyword, key)) ??
        (isInPlace ? (own ?? this.#outerWording) : undefined),
    );
  }

  /** The locations of one of the schema's keywords or, for `""`, of the schema itself. */
  locate(keyword: string): Located {
    const step = keyword && pointerStep(keyword);
    const { instanceLocation } = this;
    const keywordLocation = this.#schemaLocation + step;
    const uri = this.outcome.node?.uri ?? this.#part.schemaLocation?.uri;
    const saysMore =
      uri !== undefined && (uri[0] !== "#" || uri !== `#${encodeFragment(this.#schemaLocation)}`);
    return saysMore
      ? { instanceLocation, keywordLocation, absoluteKeywordLocation: uri + encodeFragment(step) }
      : { instanceLocation, keywordLocation };
  }

  word(keyword: string, failure: Failure): string {
    const own = this.outcome.node?.errorMessage;
    const outer = this.#outerWording;
    if (own === undefined && outer === undefined) return wordFailure(failure, this.#part.messages);
    const property = propertyOf(failure);
    return (
      schemaWording(own, keyword, property) ??
      schemaWording(outer, keyword, property) ??
      wordFailure(failure, this.#part.messages)
    );
  }
}
