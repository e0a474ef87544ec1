import type { Worded } from "../issues/issue.ts";
import type { Locale } from "../issues/locale.ts";
import { isString } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import { type Messages, propertyOf, schemaWording, wordFailure } from "./messages.ts";
import type { KeywordPosition } from "./outcome.ts";
import type { SchemaPath } from "./schema-path.ts";

/** The places in a template's `lastShown`. */
export const LAST_ERROR = 0;
export const LAST_LINE = 1;

/** An item of some list of errors, and all that it was made from besides its template. */
interface Shown {
  readonly item: unknown;
  readonly failure: Failure;
  readonly prefix: string;
}

export interface LastIssue {
  readonly failure: Failure;
  readonly quotes: string | undefined;
  readonly locale: Locale | undefined;
  readonly prefix: string;
  /** The whole issue, if the schema fixes its place. Names from the data are not kept. */
  readonly worded: Worded;
}

/** A keyword at the end of a path: all that is said of its errors, whatever the instance. */
export class ErrorTemplate {
  readonly keyword: string;
  readonly keywordLocation: string;
  /** The keyword's canonical URI, when that is known and says something different. */
  readonly absoluteKeywordLocation: string | undefined;
  /** What was last shown of an error here, by each listing whose items can be handed out again. */
  readonly lastShown: (Shown | undefined)[] = [undefined, undefined];
  /** The last issue here that was alone, and all that it depended on. */
  lastIssue: LastIssue | undefined;
  readonly #position: KeywordPosition;
  /** The `errorMessage` values that apply, if any do. */
  readonly #wordings: readonly unknown[] | undefined;

  constructor(
    { node, keywordLocation, isDirect, outerWording }: SchemaPath,
    position: KeywordPosition,
  ) {
    this.keyword = position.keyword || (node?.keyword ?? "");
    this.keywordLocation = keywordLocation + position.step;
    this.absoluteKeywordLocation = position.isAnonymous && isDirect ? undefined : position.uri;
    this.#position = position;
    const isWorded = node?.errorMessage !== undefined || outerWording !== undefined;
    this.#wordings = isWorded ? [node?.errorMessage, outerWording] : undefined;
  }

  /** What an `errorMessage` says of a failure here. */
  authorsWording(failure: Failure): string | undefined {
    return this.#wordings
      ?.map((wording) => schemaWording(wording, this.#position.keyword, propertyOf(failure)))
      .find(isString);
  }

  word(failure: Failure, messages: Messages | undefined): string {
    return this.authorsWording(failure) ?? wordFailure(failure, messages);
  }
}
