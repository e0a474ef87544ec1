import { addToGroup, getOrAdd, own } from "@json-assay/common";
import { isMissing } from "../../branch/miss.ts";
import type { Attempt as AnyAttempt, Ranked as AnyRanked } from "../../branch/rank.ts";
import { jsonp } from "../../json/pointer.ts";
import type { PathKey, TypeName } from "../../json/types.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { Outcome } from "../../result/outcome.ts";
import { type AnyAdvice, NO_ADVICE, withMore } from "../advice.ts";

/** A path from a value down to a place in it. Equal paths are the same object. */
export class InstancePath {
  readonly key: PathKey | undefined;
  readonly rest: InstancePath | undefined;
  readonly depth: number;
  /** Most paths are extended only once, and then need no Map. */
  #firstLonger: InstancePath | undefined;
  #otherLonger: Map<PathKey, InstancePath> | undefined;

  constructor(key?: PathKey, rest?: InstancePath) {
    this.key = key;
    this.rest = rest;
    this.depth = rest ? rest.depth + 1 : 0;
  }

  /** The same place, seen from the container that holds the value at `key`. */
  under(key: PathKey): InstancePath {
    this.#firstLonger ??= new InstancePath(key, this);
    if (this.#firstLonger.key === key) return this.#firstLonger;
    this.#otherLonger ??= new Map();
    return getOrAdd(this.#otherLonger, key, () => new InstancePath(key, this));
  }

  get keys(): PathKey[] {
    const keys: PathKey[] = [];
    for (let at: InstancePath = this; at.rest; at = at.rest) keys.push(at.key as PathKey);
    return keys;
  }
}

/** For each value along a path, the outcome of the outermost schema that was applied to it. */
export interface Trail {
  readonly outcome: Outcome;
  readonly rest: Trail | undefined;
}

/** One branch's findings, where a union has no likeliest branch. */
export interface Option {
  readonly findings: readonly Finding[];
  readonly title: string | undefined;
}

/** An issue in the making. */
export interface Finding {
  path: InstancePath;
  failure: Failure;
  advice: AnyAdvice;
  /** The keyword that failed, for `errorMessage` to find its text by. */
  keyword: string;
  /** Where suggestions come from: the outcome for the value, or for the object that it is in. */
  origin: Outcome;
  /** It stops short of a property that is missing. */
  trail: Trail | undefined;
  /** What a union's branches find wrong, or what is wrong with a property's name. */
  options: readonly Option[] | undefined;
  /** The text that an `errorMessage` gave. */
  text: string | undefined;
  /** Counts when branches are ranked, but would mislead if it were shown. */
  isHidden: boolean;
}

export type Attempt = AnyAttempt<Finding>;
export type Ranked = AnyRanked<Finding>;

/** Spreading would give each copy a shape of its own, which is slow. */
export const copyOf = (finding: Finding): Finding => ({
  path: finding.path,
  failure: finding.failure,
  advice: finding.advice,
  keyword: finding.keyword,
  origin: finding.origin,
  trail: finding.trail,
  options: finding.options,
  text: finding.text,
  isHidden: finding.isHidden,
});

export const changed = (finding: Finding, changes: Partial<Finding>): Finding =>
  Object.assign(copyOf(finding), changes);

export function advised(finding: Finding, more: AnyAdvice | undefined): Finding {
  const advice = withMore(finding.advice, more);
  return advice === finding.advice ? finding : changed(finding, { advice });
}

/** Another failure in the place of a finding's, with none of its advice. */
export const replaced = (
  finding: Finding,
  path: InstancePath,
  failure: Failure,
  advice?: AnyAdvice,
): Finding =>
  changed(finding, {
    path,
    failure,
    advice: withMore(NO_ADVICE, advice),
    options: undefined,
    text: undefined,
  });

export const withoutAdvice = (finding: Finding): Finding => changed(finding, { advice: NO_ADVICE });

/** The properties that a finding says may not be there, or not all of them. */
export const conflictIn = ({ failure, advice }: Finding): readonly string[] =>
  failure.code === "additionalProperties"
    ? [failure.params.property]
    : (failure.code === "not"
        ? own(failure.params, "properties")
        : failure.code === "oneOf" && advice.properties) || [];

/** The one property that a finding says may not be there, if it is of that kind. */
export function forbiddenName(finding: Finding): string | undefined {
  const names = conflictIn(finding);
  return names.length === 1 ? names.at(0) : undefined;
}

export const missingNames = ({ failure, advice }: Finding): readonly string[] =>
  failure.code === "required" || failure.code === "dependentRequired"
    ? [failure.params.property]
    : (failure.code === "anyOf" && advice.properties) || [];

export const hasCondition = ({ advice }: Finding): boolean =>
  (advice.condition ?? advice.exemption) !== undefined;

/** The types that a finding says are allowed. */
export const typesIn = ({ failure, advice }: Finding): readonly TypeName[] =>
  failure.code === "type" ? failure.params.expected : (advice.types ?? []);

export function groupByPath(findings: readonly Finding[]): Map<InstancePath, Finding[]> {
  const groups = new Map<InstancePath, Finding[]>();
  for (const finding of findings) addToGroup(groups, finding.path, finding);
  return groups;
}

export const namesIn = ({ propertyNames }: Outcome): readonly string[] => propertyNames ?? [];

/** The pointer to the value that a finding is about or, if that is one property, to its object. */
export function objectPointer(finding: Finding): string {
  const isAboutName = isMissing(finding) || forbiddenName(finding) !== undefined;
  return jsonp("", ...finding.path.keys.slice(0, isAboutName ? -1 : undefined));
}
