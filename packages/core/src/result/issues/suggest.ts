import { isExpectation } from "../../branch/miss.ts";
import { nearest } from "../../json/nearest.ts";
import { jsonp } from "../../json/pointer.ts";
import { isString } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { mayDeclare, possibleCoverage } from "../../plan/coverage.ts";
import { requiredOf, tagsOf, typesOf } from "../../plan/facts.ts";
import { schemasFor } from "../../plan/in-place.ts";
import type { Outcome } from "../outcome.ts";
import type { ReadBudget } from "../read-budget.ts";
import { adviceIn, advise, plainOf } from "./advised.ts";
import type { AllAdvice } from "./all-advice.ts";
import { hasCondition } from "./conditions.ts";
import { negated, textOf } from "./describe.ts";
import type { Finding } from "./finding.ts";
import {
  advised,
  changed,
  forbiddenName,
  missingNames,
  namesIn,
  objectPointer,
} from "./finding.ts";
import { nearestByWords, nearestFirstAmong, usableNames } from "./names.ts";
import { quotesFor, valueAdvice } from "./value-advice.ts";
import { anyOfValues } from "./wording.ts";

// Advice on names. One wrong name can cause two findings, which are one mistake and become one issue.

/** Advice costs more than finding the issues, so only the first issues get it. */
const MAX_ADVISED = 100;
const MAX_NAMES = 12;
const MAX_NEAREST = 6;
const MAX_COMPARED = 1000;

const nodeOf = ({ node }: Outcome): SchemaNode => node as SchemaNode;

/** The outermost schema for the value that a finding is about or, for a name, for its object. */
const outerOf = (finding: Finding, root: Outcome): SchemaNode => nodeOf(finding.outer ?? root);

/** The names of an object that its schema has no place for. */
function straysOf(finding: Finding, root: Outcome, budget: ReadBudget): string[] {
  const node = outerOf(finding, root);
  const [coverage, required] = [possibleCoverage(node), requiredOf(node)];
  const names = namesIn(finding.origin).slice(0, MAX_COMPARED);
  const work = names.reduce((sum, { length }) => sum + 10 + length * coverage.patterns.size, 0);
  return budget.affords(work)
    ? names.filter((name) => !mayDeclare(coverage, name) && !required.has(name))
    : [];
}

export const isMisspelt = (finding: Finding, root: Outcome, budget: ReadBudget): boolean =>
  finding.failure.code === "required" &&
  nearest(finding.failure.params.property, straysOf(finding, root, budget), budget) !== undefined;

/** A finding's failure with the advice that needs no other finding. */
export function withValueAdvice(finding: Finding, root: Outcome, budget: ReadBudget): Finding {
  const { failure, origin } = finding;
  if (!origin.node || failure.code === "additionalProperties") return finding;
  const advice = valueAdvice(failure, origin.node, outerOf(finding, root), origin.value, budget);
  const others = adviceIn(failure, "otherValues");
  if (!others && !adviceIn(failure, "otherTypes"))
    return advice ? advised(finding, advice) : finding;
  const suggestion =
    others && isString(origin.value) ? nearest(origin.value, others, budget) : undefined;
  const quotes = quotesFor(outerOf(finding, root), origin.value);
  return advice || suggestion || quotes
    ? advised(finding, { ...advice, ...(quotes ? { quotes } : suggestion && { suggestion }) })
    : finding;
}

const parentOf = (pointer: string): string =>
  pointer.slice(0, Math.max(pointer.lastIndexOf("/"), 0));

class NameAdviser {
  /** Findings that another one's issue covers. */
  readonly covered = new Set<Finding>();
  readonly #root: Outcome;
  readonly #base: string;
  readonly #budget: ReadBudget;
  readonly #missing: readonly { finding: Finding; name: string; pointer: string }[];
  /** The names that have been guessed at or for, each after the pointer to its object. */
  readonly #guessed = new Set<string>();

  constructor(findings: readonly Finding[], root: Outcome, base: string, budget: ReadBudget) {
    this.#budget = budget;
    this.#root = root;
    this.#base = base;
    this.#missing = findings.flatMap((finding) =>
      missingNames(finding).map((name) => ({ finding, name, pointer: objectPointer(finding) })),
    );
  }

  forForbidden(finding: Finding, name: string): AllAdvice {
    const outer = outerOf(finding, this.#root);
    const pointer = objectPointer(finding);
    const declared = schemasFor(outer, name);
    this.#guessed.add(jsonp(pointer, name));
    if (declared.length > 0 || finding.failure.code === "not") {
      return {
        explanation: declared.map((node) => textOf(node, "deprecationMessage")).find(Boolean),
      };
    }
    const isFree = (other: string): boolean => !this.#guessed.has(jsonp(pointer, other));
    const present = namesIn(finding.origin);
    const usable = [...usableNames(nodeOf(finding.origin))];
    const unused =
      present.length > MAX_COMPARED
        ? []
        : usable.filter((other) => !present.includes(other) && isFree(other));
    const missing = this.#missing.filter((each) => each.pointer === pointer && isFree(each.name));
    const missingHere = missing.map((each) => each.name);

    const typo = nearest(name, [...missingHere, ...unused], this.#budget);
    const belongsIn = typo === undefined ? this.#homeOf(finding, name, pointer, outer) : undefined;
    if (belongsIn !== undefined) return { belongsIn: this.#base + belongsIn };
    const suggestion =
      typo ??
      nearestByWords(name, missingHere, this.#budget, true) ??
      nearestByWords(name, unused, this.#budget);
    if (suggestion === undefined) {
      const patterns = [...possibleCoverage(nodeOf(finding.origin)).patterns].map(
        ({ source }) => source,
      );
      const allowedNames =
        usable.length > MAX_NAMES
          ? nearestFirstAmong(name, usable, this.#budget).slice(0, MAX_NEAREST)
          : usable;
      return { patterns, allowedNames, unlisted: usable.length - allowedNames.length || undefined };
    }
    this.#guessed.add(jsonp(pointer, suggestion));
    const meant = missing.filter((each) => each.name === suggestion);
    for (const each of meant) this.covered.add(each.finding);
    return { suggestion, isMissing: (meant.length > 0 && typo === undefined) || undefined };
  }

  /** A name that `propertyNames` refuses may stand for a missing one. */
  coverMeant(finding: Finding): void {
    const name = adviceIn(finding.failure, "suggestion");
    for (const each of this.#missing) {
      if (each.name === name && each.pointer === objectPointer(finding))
        this.covered.add(each.finding);
    }
  }

  forMissing(finding: Finding, name: string): AllAdvice {
    const pointer = objectPointer(finding);
    const strays = straysOf(finding, this.#root, this.#budget).filter(
      (stray) => !this.#guessed.has(jsonp(pointer, stray)),
    );
    const rivals = this.#missing
      .filter((each) => each.pointer === pointer)
      .map((each) => each.name);
    const ours = strays.filter((stray) => (nearest(stray, rivals, this.#budget) ?? name) === name);
    const misspelt = nearest(name, ours, this.#budget) ?? nearestByWords(name, ours, this.#budget);
    if (misspelt !== undefined) this.#guessed.add(jsonp(pointer, misspelt));
    const values = tagsOf(outerOf(finding, this.#root)).get(name);
    return {
      misspelt,
      described:
        misspelt === undefined && values?.size && values.size <= MAX_NAMES
          ? anyOfValues([...values])
          : undefined,
    };
  }

  /** The object one level away that a stray property belongs in: one that misses it, or the only one that declares it. */
  #homeOf(
    { container, origin, strayType }: Finding,
    name: string,
    pointer: string,
    outer: SchemaNode,
  ): string | undefined {
    const isNear = (other: string): boolean =>
      other !== pointer &&
      [other, parentOf(other)].some((each) => each === pointer || each === parentOf(pointer));
    const gap = this.#missing.find(
      (each) => each.name === name && isNear(each.pointer) && !this.covered.has(each.finding),
    );
    if (gap) {
      this.covered.add(gap.finding);
      return gap.pointer;
    }
    const declares = (node: SchemaNode): boolean =>
      usableNames(node).has(name) &&
      schemasFor(node, name).some((member) => typesOf(member) & strayType);
    const children = [...usableNames(outer)]
      .slice(0, MAX_COMPARED)
      .filter((child) => schemasFor(outer, child).some(declares));
    const present = children.filter((child) => hasName(origin, child));
    const homes = (present.length > 0 ? present : children).map((child) => jsonp(pointer, child));
    if (container?.node && declares(container.node) && !hasName(container, name))
      homes.push(parentOf(pointer));
    return homes.length === 1 ? homes.at(0) : undefined;
  }
}

const hasName = (outcome: Outcome, name: string): boolean => namesIn(outcome).includes(name);

/** No condition would make room for a name that nothing declares, and none matters to a slip. */
function asStray(finding: Finding, { suggestion }: AllAdvice): Finding {
  const { failure } = finding;
  const unless = adviceIn(failure, "unless");
  if (!hasCondition(finding)) return finding;
  const when =
    suggestion === undefined ? (unless ? negated(unless) : adviceIn(failure, "when")) : undefined;
  return changed(finding, finding.path, advise(plainOf(failure), { when }), finding.text);
}

/** Adds advice to the findings of a whole evaluation, whose pointers start at `base`. */
export function withAdvice(
  findings: readonly Finding[],
  root: Outcome,
  base: string,
  logic: { withoutConsequences(findings: readonly Finding[]): readonly Finding[] } | undefined,
  budget: ReadBudget,
): Finding[] {
  if (!root.node) return [...findings];
  const [only] = findings;
  if (only && findings.length === 1 && isExpectation(only))
    return [withValueAdvice(only, root, budget)];
  const leading = findings.slice(0, MAX_ADVISED);
  const first = logic?.withoutConsequences(leading) ?? leading;
  const adviser = new NameAdviser(first, root, base, budget);
  // Forbidden names have the first guess, since a missing one that they stand for needs no issue.
  const withForbidden = first.map((finding) => {
    const name = forbiddenName(finding);
    const { failure } = finding;
    if (failure.code === "propertyNames") adviser.coverMeant(finding);
    if (failure.code === "dependentRequired" && !adviceIn(failure, "otherFixes")) {
      return advised(finding, { otherFixes: [{ remove: [failure.params.requiredBy] }] });
    }
    if (name === undefined) return finding;
    const advice = adviser.forForbidden(finding, name);
    return advised("explanation" in advice ? finding : asStray(finding, advice), advice);
  });
  const advisedFirst = withForbidden
    .filter((finding) => !adviser.covered.has(finding))
    .map((finding) =>
      finding.failure.code === "required"
        ? advised(finding, adviser.forMissing(finding, finding.failure.params.property))
        : withValueAdvice(finding, root, budget),
    );
  return [...advisedFirst, ...findings.slice(MAX_ADVISED)];
}
