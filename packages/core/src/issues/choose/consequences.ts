// One mistake can break several rules. What only follows from it is no issue of its own.

import { isExpectation } from "../../branch/miss.ts";
import { jsonp } from "../../json/pointer.ts";
import { stringify } from "../../json/stringify.ts";
import { testsIn } from "../description.ts";
import {
  advised,
  conflictIn,
  type Finding,
  hasCondition,
  missingNames,
  objectPointer,
  withoutAdvice,
} from "./finding.ts";

type Pass = (findings: readonly Finding[]) => readonly Finding[];

/** An `if` holds for an absent property. Where that property is missing, what follows from that is noise. */
const withoutVacuous: Pass = (findings) => {
  const missing = findings.flatMap(missingNames);
  return findings.flatMap((finding) => {
    const cause = testsIn(finding.advice.condition)
      .map(({ orAbsent, path }) => orAbsent && path[0])
      .find((name) => missing.includes(name as string));
    if (!cause) return finding;
    return missingNames(finding).includes(cause) ? withoutAdvice(finding) : [];
  });
};

/** Drops what a condition demands while a property that it tests has no valid value. */
const withoutMisled: Pass = (findings) => {
  const wrong = findings
    .filter((each) => isExpectation(each) && !hasCondition(each))
    .map(objectPointer);
  return findings.filter(
    (finding) =>
      !testsIn(finding.advice.condition ?? finding.advice.exemption).some(({ path }) => {
        const [tested, inside] = [jsonp("", ...path), `${objectPointer(finding)}/`];
        const isTested = (pointer: string): boolean =>
          pointer.endsWith(tested) && inside.startsWith(`${pointer.slice(0, -tested.length)}/`);
        return tested !== "" && wrong.some(isTested);
      }),
  );
};

/** Properties that exclude each other are one choice to make, however many rules say so. */
const withoutRepeatedConflicts: Pass = (findings) => {
  const firsts = new Map<unknown, Finding>();
  for (const finding of findings) {
    const { condition, excludedBy = [] } = finding.advice;
    const causes = condition?.kind === "present" ? condition.names : excludedBy;
    const names = conflictIn(finding);
    const key =
      names.length > 0 ? objectPointer(finding) + stringify([...names, ...causes].sort()) : finding;
    const first = firsts.get(key);
    const rivals = first?.advice.condition?.kind === "present" && first.advice.condition.names;
    firsts.set(
      key,
      rivals ? advised(withoutAdvice(first), { excludedBy: rivals }) : (first ?? finding),
    );
  }
  return [...firsts.values()];
};

/** An object has too few or too many properties because of the one that is missing or not allowed. */
const withoutCounts: Pass = (findings) =>
  findings.filter((finding) => {
    const { failure } = finding;
    if (failure.code !== "minProperties" && failure.code !== "maxProperties") return true;
    const namesOf = failure.code === "minProperties" ? missingNames : conflictIn;
    const causes = findings.filter(
      (other) => namesOf(other).length > 0 && objectPointer(other) === objectPointer(finding),
    );
    return causes.length < Math.abs(Number(failure.params.limit) - failure.params.found);
  });

export function withoutConsequences(findings: readonly Finding[]): readonly Finding[] {
  if (findings.length < 2) return findings;
  const sound = findings.some(hasCondition) ? withoutMisled(withoutVacuous(findings)) : findings;
  return withoutCounts(withoutRepeatedConflicts(sound));
}
