import { addToGroup } from "../../../../common/src/groups.ts";
import type { Attempt as AnyAttempt, Ranked as AnyRanked } from "../../branch/rank.ts";
import { pointerStep } from "../../json/pointer.ts";
import type { TypeSet } from "../../json/type-set.ts";
import type { PathKey, TypeName } from "../../json/types.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { Outcome } from "../outcome.ts";
import { adviceIn, advise } from "./advised.ts";
import type { AllAdvice } from "./all-advice.ts";

/** A path from a value down to a place in it. Equal paths are the same object. */
export class Path {
  readonly key: PathKey | undefined;
  readonly rest: Path | undefined;
  readonly depth: number;
  /** Most paths are extended only once, and then need no Map. */
  #firstLonger: Path | undefined;
  #otherLonger: Map<PathKey, Path> | undefined;

  constructor(key?: PathKey, rest?: Path) {
    this.key = key;
    this.rest = rest;
    this.depth = rest ? rest.depth + 1 : 0;
  }

  /** The same place, seen from the container that holds the value at `key`. */
  under(key: PathKey): Path {
    this.#firstLonger ??= new Path(key, this);
    if (this.#firstLonger.key === key) return this.#firstLonger;
    this.#otherLonger ??= new Map();
    const path = this.#otherLonger.get(key) ?? new Path(key, this);
    this.#otherLonger.set(key, path);
    return path;
  }
}

/** An issue in the making. */
export interface Finding {
  readonly path: Path;
  readonly failure: Failure;
  /** The keyword that failed, for `errorMessage` to find its text by. */
  readonly keyword: string;
  /** Where suggestions come from: the outcome for the value, or for the object that it is in. */
  readonly origin: Outcome;
  /** The outermost outcome for that same value, and the one for its container. At the root, neither. */
  readonly outer: Outcome | undefined;
  readonly container: Outcome | undefined;
  /** For a property that is not allowed, the type of its value. */
  readonly strayType: TypeSet;
  /** The text that an `errorMessage` gave. */
  readonly text: string | undefined;
  /** Counts when branches are ranked, but would mislead if it were shown. */
  readonly isHidden: boolean;
}

export type Attempt = AnyAttempt<Finding>;
export type Ranked = AnyRanked<Finding>;

/** A copy with some fields changed. Spreading would give each copy a shape of its own, which is slow. */
export const changed = (
  finding: Finding,
  path: Path,
  failure: Failure,
  text: string | undefined,
  isHidden = finding.isHidden,
): Finding => ({
  path,
  failure,
  keyword: finding.keyword,
  origin: finding.origin,
  outer: finding.outer,
  container: finding.container,
  strayType: finding.strayType,
  text,
  isHidden,
});

export const advised = (finding: Finding, advice: AllAdvice): Finding =>
  changed(finding, finding.path, advise(finding.failure, advice), finding.text);

/** The one property that a finding says may not be there, if it is of that kind. */
export function forbiddenName({ failure }: Finding): string | undefined {
  if (failure.code === "additionalProperties") return failure.params.property;
  const properties = failure.code === "not" ? adviceIn(failure, "properties") : undefined;
  return properties?.length === 1 ? properties.at(0) : undefined;
}

export function groupByPath(findings: readonly Finding[]): Map<Path, Finding[]> {
  const groups = new Map<Path, Finding[]>();
  for (const finding of findings) {
    addToGroup(groups, finding.path, finding);
  }
  return groups;
}

export const namesIn = ({ propertyNames }: Outcome): readonly string[] => propertyNames ?? [];

export const missingNames = ({ failure }: Finding): readonly string[] =>
  failure.code === "required" || failure.code === "dependentRequired"
    ? [failure.params.property]
    : (failure.code === "anyOf" && adviceIn(failure, "properties")) || [];

/** The pointer to the object that a finding about a name is in. */
export function objectPointer({ path, failure }: Finding): string {
  let pointer = "";
  for (
    let rest = path;
    rest.rest && (rest.depth > 1 || failure.code === "anyOf");
    rest = rest.rest
  ) {
    pointer += pointerStep(rest.key as PathKey);
  }
  return pointer;
}

/** The types that a finding says are allowed. */
export const typesIn = ({ failure }: Finding): readonly TypeName[] =>
  failure.code === "type" ? failure.params.expected : (adviceIn(failure, "types") ?? []);
