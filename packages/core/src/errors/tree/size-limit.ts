import { LimitError } from "../../json/limits.ts";
import { isSubschema, type Outcome } from "../../result/outcome.ts";

const MAX_RESULTS = 1_000_000;
const MAX_LOCATION_TEXT = 2 ** 27;

// What each part takes of the limit, roughly by the memory that it needs once it is output.
const RESULT = 5;
const ANNOTATION = 2;
const VERBOSE_KEYWORD = 5;

/** How large an outcome is when it is written out, counting a shared part at each use. */
interface Size {
  readonly cost: number;
  readonly locationText: number;
}

/** Refuses annotations and verbose output that would not fit in memory. */
export class SizeLimit {
  readonly #keywordCost: number;
  /** Leaves are measured again when they are needed, which is cheaper than keeping their sizes. */
  readonly #sizes = new Map<Outcome, Size>();
  #kept = 0;

  constructor(isVerbose: boolean) {
    this.#keywordCost = isVerbose ? VERBOSE_KEYWORD : ANNOTATION;
  }

  /** Counts an outcome that is being kept, so that a long list is refused before it is finished. */
  keep(outcome: Outcome): void {
    this.#kept += this.#ownCost(outcome);
    if (this.#kept > MAX_RESULTS * RESULT) refuseResults();
  }

  /** Checks a finished outcome, whose subschemas' outcomes have been checked. */
  check(outcome: Outcome): void {
    let cost = 0;
    let locationText = 0;
    for (let entry = outcome.first; entry; entry = entry.next) {
      if (!isSubschema(entry)) continue;
      const inner = this.#sizes.get(entry.detail);
      const innerCost = inner?.cost ?? this.#ownCost(entry.detail);
      const keyLength = typeof entry.key === "string" ? entry.key.length : 0;
      cost += innerCost;
      locationText += (inner?.locationText ?? 0) + innerCost * keyLength;
    }
    if (cost === 0) return;
    cost += this.#ownCost(outcome);
    if (cost > MAX_RESULTS * RESULT) refuseResults();
    if (locationText > MAX_LOCATION_TEXT) {
      throw new LimitError(
        `annotations and verbose output are limited to ${MAX_LOCATION_TEXT} characters of locations`,
      );
    }
    this.#sizes.set(outcome, { cost, locationText });
  }

  #ownCost({ first }: Outcome): number {
    let cost = 0;
    for (let entry = first; entry; entry = entry.next) {
      if (!isSubschema(entry)) cost += this.#keywordCost;
    }
    return Math.max(cost, RESULT);
  }
}

function refuseResults(): never {
  throw new LimitError(`annotations and verbose output are limited to ${MAX_RESULTS} results`);
}
