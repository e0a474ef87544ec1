import { addToGroup, own } from "@json-assay/common";
import { allowedBy, isMissing } from "../../branch/miss.ts";
import { isStray } from "../../errors/snapshot.ts";
import { stringify } from "../../json/stringify.ts";
import { isString } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { requiredOf } from "../../plan/facts.ts";
import { schemasFor } from "../../plan/in-place.ts";
import type { EvaluationRecord } from "../../result/evaluation-record.ts";
import type { ReadBudget } from "../../result/read-budget.ts";
import type { Fix } from "../advice.ts";
import {
  advised,
  changed,
  type Finding,
  forbiddenName,
  missingNames,
  withoutAdvice,
} from "../choose/finding.ts";
import { negated } from "../description.ts";
import { excluding } from "../schemas/admits.ts";
import { textOf } from "../schemas/texts.ts";
import { NameAdviser } from "./name-adviser.ts";
import { mayBeLeftOut, valueAdvice } from "./value-advice.ts";
import { rootValue, type ValueInContext, valueAt } from "./value-in-context.ts";

/** Advice costs more than finding the issues, so only the first issues get it. */
export const MAX_ADVISED = 100;

/** A finding with the advice that needs no other finding. */
function withValueAdvice(
  finding: Finding,
  { node, key, parent }: ValueInContext,
  budget: ReadBudget,
): Finding {
  const { failure, advice, origin, options } = finding;
  const inner = (each: Finding): Finding =>
    withValueAdvice(each, valueAt(each, rootValue(each.origin)), budget);
  const whole = options
    ? changed(finding, {
        options: options.map(({ findings, title }) => ({ findings: findings.map(inner), title })),
      })
    : finding;
  const isOptional = origin.value === null && mayBeLeftOut(parent?.node, key);
  const subject = { node: origin.node as SchemaNode, outer: node, value: origin.value, isOptional };
  return advised(whole, valueAdvice(failure, advice, subject, budget));
}

/** No condition would make room for a name that nothing declares, and none matters to a slip. */
function forForbidden(
  finding: Finding,
  subject: ValueInContext,
  name: string,
  adviser: NameAdviser,
): Finding {
  const isNot = finding.failure.code === "not";
  const declared = schemasFor((isNot ? subject : (subject.parent as ValueInContext)).node, name);
  if (isNot || declared.length > 0)
    return advised(finding, {
      explanation: declared.map((node) => textOf(node, "deprecationMessage")).find(Boolean),
    });
  const advice = adviser.forStray(finding, subject);
  const { exemption, condition = exemption && negated(exemption) } = finding.advice;
  if (!condition)
    return advised(own(advice, "suggestion") ? withoutAdvice(finding) : finding, advice);
  return advised(withoutAdvice(finding), {
    ...advice,
    condition: own(advice, "suggestion") ? undefined : condition,
  });
}

/** Keeps only the ways out that the rest of an object's schema allows. */
function withSoundFixes(
  finding: Finding,
  object: ValueInContext,
  names: readonly string[],
): Finding {
  const { failure, advice } = finding;
  const rivalsOf = (added: readonly string[]): string[] => excluding(object.node, names, added);
  const isSound = (fix: Fix): boolean =>
    rivalsOf(own(fix, "add") ?? []).length === 0 &&
    !own(fix, "remove")?.some((name) => requiredOf(object.node).has(name));
  const cause = failure.code === "dependentRequired" && failure.params.requiredBy;
  const fixes = advice.otherFixes ?? (cause ? [{ remove: [cause] }] : []);
  const excludedBy = cause ? rivalsOf(missingNames(finding)).filter((name) => name !== cause) : [];
  const { otherFixes: _, ...rest } = advice;
  const otherFixes = excludedBy.length > 0 ? [] : fixes.filter(isSound);
  return advised(withoutAdvice(finding), { ...rest, otherFixes, excludedBy });
}

/** Of the properties that make the same move, the first speaks for all. */
function withMovesJoined(findings: readonly Finding[]): Finding[] {
  const groups = new Map<unknown, Finding[]>();
  for (const finding of findings) {
    const { belongsIn, foundIn } = finding.advice;
    const moves = (belongsIn ?? foundIn) !== undefined;
    addToGroup(
      groups,
      moves ? stringify([finding.path.keys.slice(0, -1), belongsIn, foundIn]) : finding,
      finding,
    );
  }
  return [...groups.values()].map(([first, ...others]) =>
    advised(first as Finding, { alongWith: others.map(({ path }) => path.keys.at(-1) as string) }),
  );
}

/** Adds advice to the findings of a whole evaluation, and drops those that another's advice covers. */
export function advise(
  findings: readonly Finding[],
  record: EvaluationRecord,
  root: ValueInContext,
  budget: ReadBudget,
): Finding[] {
  const { snapshot } = record;
  if (!snapshot) return findings.map((each) => withValueAdvice(each, valueAt(each, root), budget));
  const adviser = new NameAdviser(findings, record, root, budget);

  // Names that have no place get the first guess, since a missing one that they stand for needs no issue.
  const withNames = findings.map((finding) => {
    const { failure } = finding;
    if (failure.code === "custom" || adviser.covered.has(finding)) return finding;
    const subject = valueAt(finding, root);
    const name = forbiddenName(finding);
    const object =
      failure.code === "additionalProperties" ? (subject.parent as ValueInContext) : subject;
    const isAboutEntry =
      name !== undefined || isMissing(finding) || isStray(subject.node, subject.value);
    const ofEntry = isAboutEntry && adviser.forEntry(finding, object);
    if (ofEntry) return advised(withoutAdvice(finding), ofEntry);
    if (name !== undefined) return forForbidden(finding, subject, name, adviser);
    if (isMissing(finding)) return finding;
    const next = withValueAdvice(finding, subject, budget);
    if (failure.code !== "propertyNames") return next;
    const [reason] = next.options?.at(0)?.findings ?? [];
    const suggestion = reason?.advice.suggestion;
    adviser.coverMeant(subject.parent as ValueInContext, suggestion);
    return advised(next, {
      suggestion,
      allowedNames: reason && allowedBy(reason)?.filter(isString),
    });
  });

  const kept = withNames.filter((_, at) => !adviser.covered.has(findings[at] as Finding));
  return withMovesJoined(
    kept.map((given) => {
      const { failure, advice } = given;
      const subject = valueAt(given, root);
      const object =
        given.trail && !isMissing(given) && failure.code !== "anyOf"
          ? (subject.parent as ValueInContext)
          : subject;
      const hasFixes = advice.otherFixes || failure.code === "dependentRequired";
      const finding =
        hasFixes && failure.code !== "oneOf"
          ? withSoundFixes(given, object, snapshot.namesOf(object.value) ?? [])
          : given;
      return failure.code === "required" && !advice.suggestion
        ? advised(finding, adviser.forMissing(finding, subject, failure.params.property))
        : finding;
    }),
  );
}
