import { allowedBy } from "../../branch/miss.ts";
import { quote } from "../../json/text.ts";
import { adviceIn, advise, plainOf } from "./advised.ts";
import { hasCondition } from "./conditions.ts";
import { changed, type Finding, forbiddenName, missingNames, objectPointer } from "./finding.ts";

// One mistake can make a condition go the wrong way. What then follows is no mistake of its own.

const conditionIn = ({ failure }: Finding): string =>
  adviceIn(failure, "when") ?? adviceIn(failure, "unless") ?? "";

function lastKeyOf({ path }: Finding): unknown {
  let rest = path;
  while (rest.depth > 1) rest = rest.rest as typeof rest;
  return rest.key;
}

/** An `if` holds for an absent property. Where that property is missing, what follows from that is noise. */
function withoutVacuous(findings: readonly Finding[]): readonly Finding[] {
  const vacuous = findings.filter(({ failure }) =>
    adviceIn(failure, "when")?.includes(" or absent"),
  );
  if (vacuous.length === 0) return findings;
  const missing = findings.flatMap(missingNames);
  return findings.flatMap((finding) => {
    const when = vacuous.includes(finding) ? (adviceIn(finding.failure, "when") as string) : "";
    const cause = missing.find((name) => when.startsWith(`${quote(name)} is`));
    if (cause === undefined) return finding;
    return missingNames(finding).includes(cause)
      ? changed(finding, finding.path, plainOf(finding.failure), finding.text)
      : [];
  });
}

/** Drops what a condition demands while the property that it tests has no valid value. */
function withoutMisled(findings: readonly Finding[]): readonly Finding[] {
  const tested = findings
    .filter(
      (finding) =>
        finding.path.depth > 0 &&
        !hasCondition(finding) &&
        (finding.failure.code === "type" || allowedBy(finding)),
    )
    .map((finding) => ({
      subject: `${quote(lastKeyOf(finding))} is`,
      object: `${objectPointer(finding)}/`,
    }));
  return findings.filter(
    (finding) =>
      !tested.some(
        ({ subject, object }) =>
          conditionIn(finding).startsWith(subject) &&
          `${objectPointer(finding)}/`.startsWith(object),
      ),
  );
}

/** Two properties that each forbid the other are one choice to make. */
function withoutMirrored(findings: readonly Finding[]): readonly Finding[] {
  const forbids = (finding: Finding, other: Finding): boolean =>
    forbiddenName(other) !== undefined &&
    adviceIn(other.failure, "when") === `${quote(forbiddenName(finding))} is present`;
  return findings.flatMap((finding, at) => {
    if (forbiddenName(finding) === undefined) return finding;
    const mirror = findings.find(
      (other) =>
        forbids(finding, other) &&
        forbids(other, finding) &&
        objectPointer(other) === objectPointer(finding),
    );
    if (!mirror) return finding;
    const failure = advise(plainOf(finding.failure), {
      excludedBy: [forbiddenName(mirror) as string],
    });
    return findings.indexOf(mirror) < at
      ? []
      : changed(finding, finding.path, failure, finding.text);
  });
}

export const withoutConsequences = (findings: readonly Finding[]): readonly Finding[] =>
  findings.some(hasCondition) ? withoutMirrored(withoutMisled(withoutVacuous(findings))) : findings;
