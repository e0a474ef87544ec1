import { pointerStep } from "../json/pointer.ts";
import type { Failure } from "../keywords/failure.ts";
import { keywordWording, propertyOf, schemaWording, wordFailure } from "./messages.ts";
import type { Child, KeywordPlace, Outcome, Unit } from "./outcome.ts";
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

export type ErrorUnit = Located & { readonly error: string };

const REFERENCES: readonly unknown[] = ["$ref", "$dynamicRef", "$recursiveRef"];

/** An outcome, with the absolute locations that the walk to it has built up. */
export class Cursor {
  readonly #part: Part;
  readonly outcome: Outcome;
  readonly instanceLocation: string;
  readonly #schemaLocation: string;
  /** Whether the path of evaluation has been the path through the document. */
  readonly #isDirect: boolean | undefined;
  /** The `errorMessage` of a schema that applied this one to the same value. */
  readonly #outerWording: unknown;

  constructor(
    part: Part,
    outcome = part.outcome,
    instanceLocation = part.prefix,
    schemaLocation = part.schemaLocation?.pointer ?? "",
    isDirect = outcome.node?.isDocumentRoot,
    outerWording?: unknown,
  ) {
    this.#part = part;
    this.outcome = outcome;
    this.instanceLocation = instanceLocation;
    this.#schemaLocation = schemaLocation;
    this.#isDirect = isDirect;
    this.#outerWording = outerWording;
  }

  enter({ keyword }: Unit, { outcome, key, step, isReference }: Child): Cursor {
    const own = this.outcome.node?.errorMessage;
    const isInPlace = key === undefined;
    return new Cursor(
      this.#part,
      outcome,
      isInPlace ? this.instanceLocation : this.instanceLocation + pointerStep(key),
      this.#schemaLocation + step,
      // The output schema takes a property named "$ref" for a reference, too.
      this.#isDirect && !isReference && !REFERENCES.includes(key),
      (own && keywordWording(own, keyword, key)) ??
        (isInPlace ? (own ?? this.#outerWording) : undefined),
    );
  }

  /** The locations of one of the schema's keywords or, for `""`, of the schema itself. */
  locate(keyword: string): Located {
    const { instanceLocation } = this;
    const place = this.outcome.node?.placeOf(keyword);
    const keywordLocation = this.#schemaLocation + (place?.step ?? "");
    const uri = this.#absolute(place);
    return uri === undefined
      ? { instanceLocation, keywordLocation }
      : { instanceLocation, keywordLocation, absoluteKeywordLocation: uri };
  }

  describe(keyword: string, failure: Failure): ErrorUnit {
    const { instanceLocation } = this;
    const place = this.outcome.node?.placeOf(keyword);
    const keywordLocation = this.#schemaLocation + (place?.step ?? "");
    const absoluteKeywordLocation = this.#absolute(place);
    const error = this.word(keyword, failure);
    return absoluteKeywordLocation === undefined
      ? { instanceLocation, keywordLocation, error }
      : { instanceLocation, keywordLocation, absoluteKeywordLocation, error };
  }

  #absolute(place: KeywordPlace | undefined): string | undefined {
    if (place) return place.isAnonymous && this.#isDirect ? undefined : place.uri;
    const uri = this.#part.schemaLocation?.uri;
    return uri?.startsWith("#") ? undefined : uri;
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
