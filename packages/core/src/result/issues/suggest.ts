import { own } from "../../json/members.ts";
import { nearest } from "../../json/nearest.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { possibleCoverage } from "../../plan/coverage.ts";
import { requiredOf } from "../../plan/facts.ts";
import { allowedBy, changed, type Finding, mayDeclare, namesIn } from "./finding.ts";

/** A finding's failure with a near miss added to it, if there is one. */
function hinted(finding: Finding): Failure | undefined {
  const { failure, origin } = finding;
  const node = origin.node as SchemaNode;
  const present = namesIn(origin);
  if (failure.code === "additionalProperties") {
    const { property } = failure.params;
    const coverage = possibleCoverage(node);
    if (mayDeclare(coverage, property)) return undefined;
    const unused =
      present.length > 1000 ? [] : [...coverage.names].filter((name) => !present.includes(name));
    const suggestion = nearest(property, unused);
    if (suggestion !== undefined) return failure.with({ suggestion });
    const patterns = [...coverage.patterns].map(({ source }) => source);
    return patterns.length > 0 ? failure.with({ patterns }) : undefined;
  }
  if (failure.code === "required") {
    const [coverage, required] = [possibleCoverage(node), requiredOf(node)];
    const strays = present
      .slice(0, 1000)
      .filter((name) => !mayDeclare(coverage, name) && !required.has(name));
    const misspelt = nearest(failure.params.property, strays);
    return misspelt === undefined ? undefined : failure.with({ misspelt });
  }
  if (typeof origin.sample !== "string") return undefined;
  if (failure.code !== "enum" && failure.code !== "const") return undefined;
  const suggestion = nearest(origin.sample, allowedBy(finding) ?? []);
  return suggestion === undefined ? undefined : failure.with({ suggestion });
}

export const isMisspelt = (finding: Finding): boolean =>
  finding.failure.code === "required" && hinted(finding) !== undefined;

export function withSuggestion(finding: Finding): Finding {
  const failure = hinted(finding);
  return failure ? changed(finding, finding.path, failure, finding.text) : finding;
}

/** Suggestions cost more than finding the issues, so only the first issues get them. */
const MAX_HINTED = 100;

/** Adds suggestions. A misspelt name is one mistake, so the property it stands for is not missed. */
export function withSuggestions(findings: readonly Finding[]): Finding[] {
  const all = findings.map((finding, index) =>
    index < MAX_HINTED ? withSuggestion(finding) : finding,
  );
  if (all.length < 2) return all;
  const typos = all.flatMap(({ failure, origin }) => {
    const meant = failure.code === "additionalProperties" && own(failure.params, "suggestion");
    return typeof meant === "string" ? [{ meant, siblings: origin.sample }] : [];
  });
  return all.filter(({ failure: { code, params }, origin }) => {
    const missing =
      code === "required" ? [params.property] : code === "anyOf" ? own(params, "properties") : [];
    return !typos.some(
      ({ meant, siblings }) => missing?.includes(meant) && siblings === origin.sample,
    );
  });
}
