import { nearest } from "../../json/nearest.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { declaresName, possibleCoverage } from "../../plan/coverage.ts";
import { requiredOf } from "../../plan/facts.ts";
import { allowedBy, type Finding, namesIn } from "./finding.ts";

/** The parameters that a near miss adds to a finding. */
function hintFor(finding: Finding): Record<string, string | string[] | undefined> {
  const { failure, origin } = finding;
  const node = origin.node as SchemaNode;
  const present = namesIn(origin);
  if (failure.code === "additionalProperties") {
    const declared = [...possibleCoverage(node).names];
    const unused = present.length > 1000 ? [] : declared.filter((name) => !present.includes(name));
    const suggestion = nearest(failure.params.property, unused);
    const patterns = [...possibleCoverage(node).patterns];
    const isDeclared = declaresName(possibleCoverage(node), failure.params.property);
    if (isDeclared) return {};
    return suggestion || patterns.length === 0
      ? { suggestion }
      : { patterns: patterns.map(({ source }) => source) };
  }
  if (failure.code === "required") {
    const coverage = possibleCoverage(node);
    const strays = present
      .slice(0, 1000)
      .filter((name) => !declaresName(coverage, name) && !requiredOf(node).has(name));
    return { misspelt: nearest(failure.params.property, strays) };
  }
  const allowed = allowedBy(finding);
  return {
    suggestion:
      typeof origin.sample === "string" ? nearest(origin.sample, allowed ?? []) : undefined,
  };
}

export const isMisspelt = (finding: Finding): boolean =>
  finding.failure.code === "required" && hintFor(finding).misspelt !== undefined;

/** Suggestions cost more than finding the issues, so only the first issues get them. */
const MAX_HINTED = 100;

/** Adds suggestions. A misspelt name is one mistake, so the property it stands for is not missed. */
export function withSuggestions(findings: readonly Finding[]): Finding[] {
  const hinted = findings.map((finding, index) => {
    const hint =
      index < MAX_HINTED && finding.origin.node && !Object.hasOwn(finding.failure, "message")
        ? hintFor(finding)
        : {};
    if (Object.values(hint)[0] === undefined) return finding;
    const params = { ...finding.failure.params, ...hint };
    return { ...finding, failure: { code: finding.failure.code, params } as Failure };
  });
  const typos = hinted.flatMap(({ failure, origin }) =>
    failure.code === "additionalProperties" && failure.params.suggestion !== undefined
      ? [{ meant: failure.params.suggestion, siblings: origin.sample }]
      : [],
  );
  return hinted.filter(({ failure: { code, params }, origin }) => {
    const missing =
      code === "required" ? [params.property] : code === "anyOf" ? params.properties : [];
    return !typos.some(
      ({ meant, siblings }) => missing?.includes(meant) && siblings === origin.sample,
    );
  });
}
