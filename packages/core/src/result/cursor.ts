import { pointerStep } from "../json/pointer.ts";
import type { PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import type { EvaluationRecord } from "./evaluation-record.ts";
import { keywordWording, propertyOf, schemaWording, wordFailure } from "./messages.ts";
import {
  type LocatedNode,
  NO_PLACE,
  type Outcome,
  type Place,
  type SubschemaEntry,
} from "./outcome.ts";
import type { Route } from "./route.ts";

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

/** The specification's output schema takes a property with one of these names for a reference. */
const looksLikeReference = (key: PathKey | undefined): boolean =>
  key === "$ref" || key === "$dynamicRef" || key === "$recursiveRef";

/** An outcome, with the locations that the walk to it has built up. */
export class Cursor {
  readonly record: EvaluationRecord;
  readonly outcome: Outcome;
  readonly instanceLocation: string;
  /** The cursor that this one was entered from, and through which entry. */
  readonly parent: Cursor | undefined;
  readonly entry: SubschemaEntry | undefined;
  readonly #route: Route;
  /** Whether the route's own instance location is the right one. */
  readonly #isFixed: boolean;
  /** Whether the path of evaluation has been the path through the document. */
  readonly #isDirect: boolean;
  /** The `errorMessage` of a schema that applied this one to the same value. */
  readonly #outerWording: unknown;

  private constructor(
    record: EvaluationRecord,
    prefix: string,
    parent?: Cursor,
    entry?: SubschemaEntry,
  ) {
    this.record = record;
    this.parent = parent;
    this.entry = entry;
    if (!parent || !entry) {
      this.outcome = record.outcome;
      this.instanceLocation = prefix;
      this.#route = record.route;
      this.#isFixed = prefix === "";
      this.#isDirect = record.outcome.node?.isDocumentRoot ?? false;
      return;
    }
    const { place, key, detail: outcome } = entry;
    const node = outcome.node as LocatedNode;
    const isReference = node.keyword !== place.keyword;
    const route = parent.#route.to(isReference ? place : node, key === node.key ? key : undefined);
    this.outcome = outcome;
    this.#route = route;
    this.#isFixed = parent.#isFixed && key === route.key;
    this.#isDirect = parent.#isDirect && !isReference && !looksLikeReference(key);
    if (this.#isFixed) this.instanceLocation = route.instanceLocation;
    else this.instanceLocation = key === undefined ? prefix : prefix + pointerStep(key);

    const own = parent.outcome.node?.errorMessage;
    this.#outerWording =
      (own && keywordWording(own, place.keyword, key)) ??
      (key === undefined ? (own ?? parent.#outerWording) : undefined);
  }

  /** The root of a record whose instance locations are under `prefix`. */
  static start(record: EvaluationRecord, prefix: string): Cursor {
    return new Cursor(record, prefix);
  }

  enter(entry: SubschemaEntry): Cursor {
    return new Cursor(this.record, this.instanceLocation, this, entry);
  }

  /** The place of the schema itself. */
  get place(): Place {
    return this.outcome.node?.placeOf("") ?? NO_PLACE;
  }

  keywordLocation(place: Place): string {
    return (place.step === "" ? this.#route : this.#route.to(place)).keywordLocation;
  }

  absoluteLocation(place: Place): string | undefined {
    if (place !== NO_PLACE) return place.isAnonymous && this.#isDirect ? undefined : place.uri;
    const uri = this.record.source?.uri;
    return uri?.startsWith("#") ? undefined : uri;
  }

  locate(place: Place): Located {
    const { instanceLocation } = this;
    const keywordLocation = this.keywordLocation(place);
    const absoluteKeywordLocation = this.absoluteLocation(place);
    return absoluteKeywordLocation === undefined
      ? { instanceLocation, keywordLocation }
      : { instanceLocation, keywordLocation, absoluteKeywordLocation };
  }

  /** `locate` and `word` in one literal, which is several times as fast as spreading. */
  describe(place: Place, failure: Failure): ErrorUnit {
    const { instanceLocation } = this;
    const keywordLocation = this.keywordLocation(place);
    const absoluteKeywordLocation = this.absoluteLocation(place);
    const error = this.word(place, failure);
    return absoluteKeywordLocation === undefined
      ? { instanceLocation, keywordLocation, error }
      : { instanceLocation, keywordLocation, absoluteKeywordLocation, error };
  }

  word({ keyword }: Place, failure: Failure): string {
    const own = this.outcome.node?.errorMessage;
    const outer = this.#outerWording;
    if (own === undefined && outer === undefined) return wordFailure(failure, this.record.messages);
    const property = propertyOf(failure);
    return (
      schemaWording(own, keyword, property) ??
      schemaWording(outer, keyword, property) ??
      wordFailure(failure, this.record.messages)
    );
  }
}
