import { isIndex, jsonp, unjsonp } from "../../json/pointer.ts";
import type { Coded, Failure } from "../../keywords/failure.ts";
import { keywordWording, propertyOf, schemaWording, wordFailure } from "../messages.ts";
import { type Child, childrenFirst, type Outcome, type Unit } from "../outcome.ts";
import { MAX_LOCATION_TEXT, type Part } from "../part.ts";
import { type Finding, Path } from "./finding.ts";
import { mergeConjunction, type Word } from "./merge.ts";
import { withSuggestions } from "./suggest.ts";
import { explainUnion } from "./union.ts";

/** One thing to fix. Its `code` tells the type of its `params`. */
export type Issue = Coded & {
  /** A JSON pointer to the value, or to the missing or forbidden property. */
  readonly pointer: string;
  /** The same place, as keys and indices. */
  readonly path: readonly (string | number)[];
  readonly message: string;
};

export function listIssues(part: Part): Issue[] {
  const word: Word = ({ text, failure }) => text ?? wordFailure(failure, part.messages);
  const findings = findingsIn(part.outcome, word).filter(({ isHidden }) => !isHidden);
  const prefix = part.schemaLocation?.pointer ?? part.prefix;
  const [, ...tokens] = unjsonp(prefix).map((token) => (isIndex(token) ? Number(token) : token));

  const issues: Issue[] = [];
  let locationText = 0;
  for (const finding of withSuggestions(findings)) {
    if (issues.length >= part.maxErrors || locationText > MAX_LOCATION_TEXT) break;
    const keys = finding.path.keys();
    const pointer = jsonp(prefix, ...keys);
    const { code, params } = finding.failure;
    locationText += pointer.length;
    issues.push({
      pointer,
      path: [...tokens, ...keys],
      code,
      message: word(finding),
      params,
    } as Issue);
  }
  return issues;
}

/** The property that a failure on an object is really about. */
function subjectOf({ code, params }: Failure): string | undefined {
  if (code === "required" || code === "dependentRequired") return params.property;
  return code === "not" && params.properties?.length === 1 ? params.properties[0] : undefined;
}

function findingsIn(root: Outcome, word: Word): Finding[] {
  const here = new Path();
  const known = new Map<Outcome, Finding[]>();

  const ofUnit = (origin: Outcome, { keyword, failure, children }: Unit): Finding[] => {
    const errorMessage = origin.node?.errorMessage;
    const causes = children.filter(({ isCause }) => isCause);
    if (failure) {
      const text = schemaWording(errorMessage, keyword, propertyOf(failure));
      // An author's words for a union, and a custom keyword's own, are final.
      const isFinal = Object.hasOwn(failure, "message") || (failure.code === "anyOf" && text);
      if (causes.length === 0 || isFinal) {
        const subject = subjectOf(failure);
        const path = subject === undefined ? here : here.under(subject);
        return [{ path, failure, keyword, origin, text, isHidden: false }];
      }
    }
    const attempts = causes.map((child) => ({
      outcome: child.outcome,
      findings: (known.get(child.outcome) ?? []).map((finding) =>
        lift(finding, origin, keyword, child),
      ),
    }));
    return failure?.code === "anyOf"
      ? explainUnion(attempts, here, word)
      : attempts.flatMap(({ findings }) => findings);
  };

  /** A child's finding, as its parent sees it. */
  const lift = (finding: Finding, parent: Outcome, keyword: string, { key }: Child): Finding => {
    const errorMessage = parent.node?.errorMessage;
    let { path, failure, origin, text } = finding;
    const isDirect = path.depth <= (subjectOf(failure) === undefined ? 0 : 1);
    if (isDirect) text ??= keywordWording(errorMessage, keyword, key);
    if (key === undefined) {
      if (isDirect) text ??= schemaWording(errorMessage, finding.keyword, propertyOf(failure));
      // The outermost schema of an object knows best which of its names are strays.
      if (isDirect && failure.code === "required") origin = parent;
    } else {
      if (failure.code === "additionalProperties" && isDirect) origin = parent;
      else if (keyword === "propertyNames") {
        failure = {
          code: "propertyNames",
          params: { reason: word(withSuggestions([finding])[0] as Finding) },
        };
      }
      path = path.under(key);
    }
    return { path, failure, keyword: finding.keyword, origin, text, isHidden: finding.isHidden };
  };

  for (const outcome of childrenFirst(root)) {
    const failed = outcome.units.filter(({ valid }) => !valid);
    known.set(
      outcome,
      mergeConjunction(
        failed.flatMap((unit) => ofUnit(outcome, unit)),
        word,
      ),
    );
  }
  return known.get(root) ?? [];
}
