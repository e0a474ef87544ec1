import type { PathKey } from "../json/types.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { isTypeAmong } from "../keywords/validation/values.ts";
import { mayDeclare, possibleCoverage } from "../plan/coverage.ts";
import { requiredOf, tagsOf } from "../plan/facts.ts";
import { allowedBy, isForbidden, isMissing, type Miss } from "./miss.ts";

/** One branch of a union that nothing matched. */
export interface Attempt<Finding extends Miss = Miss> {
  readonly node: SchemaNode;
  /** The names of the value's properties. */
  readonly names: readonly string[];
  readonly findings: readonly Finding[];
  /** Counts against it like so many further mistakes. */
  readonly handicap: number;
}

export interface Ranked<Finding extends Miss = Miss> extends Attempt<Finding> {
  /** Whether the value was converted for it, which settles the matter. */
  readonly isMeant: boolean;
  readonly isWrongType: boolean;
  /** The findings at properties that the branch limits to certain values. */
  readonly wrongTags: ReadonlyMap<string, Finding>;
  /** Lower is better, here and in `distance`. */
  readonly tagScore: number;
  readonly distance: number;
}

function isTypeMismatch(finding: Miss): boolean {
  const { failure, path } = finding;
  if (path.depth > 0) return false;
  const allowed = allowedBy(finding);
  if (!allowed) return failure.code === "type" || failure.code === "false";
  return !isTypeAmong((failure.params as { found: string }).found, allowed);
}

/** How far the instance is from a branch, in mistakes, counting what the branch does not explain. */
function distanceOf({ node, names, findings, handicap }: Attempt): number {
  const failing = new Map<PathKey, number>();
  let distance = handicap;
  let deepest = 0;
  for (const finding of findings) {
    const { key, depth } = finding.path;
    if (key === undefined) distance += 0.5;
    else if (depth === 1 && isMissing(finding)) distance += 0.7;
    else if (depth === 1 && isForbidden(finding)) failing.set(key, Infinity);
    else {
      failing.set(key, (failing.get(key) ?? 0) + 1);
      deepest = Math.max(deepest, depth);
    }
  }
  // A member with something wrong inside is still a better sign than one that has no place.
  for (const count of failing.values()) distance += count === Infinity ? 1.25 : 0.9 - 0.4 / count;
  const coverage = possibleCoverage(node);
  let unknown = 0;
  for (const name of names)
    if (!failing.has(name) && !mayDeclare(coverage, name) && !requiredOf(node).has(name)) unknown++;
  // To be open is no merit in a branch that has names of its own, and none of the instance's.
  const isAlien = unknown === names.length && coverage.names.size + coverage.patterns.size > 0;
  distance += unknown * (coverage.all ? 0.25 : isAlien ? 1.3 : 0.75);
  return Math.round(distance * 1000) - Math.min(deepest, 20);
}

const NO_TAGS: ReadonlyMap<string, never> = new Map<string, never>();

/** Orders a union's branches by how likely it is that the author meant them. */
export function rank<Finding extends Miss>(
  attempts: readonly Attempt<Finding>[],
  meant?: readonly SchemaNode[],
): Ranked<Finding>[] {
  const present = new Set(attempts.at(0)?.names);
  // A tag that no branch accepts is the mistake itself, and says nothing of which one was meant.
  const accepted = new Set<string>();
  // A property that some branch fixes to one value is more surely a tag than a list of options.
  const fixed = new Set<string>();

  const judged = attempts.map(({ node, names, findings, handicap }) => {
    const isWrongType = findings.some(isTypeMismatch);
    const tags: string[] = [];
    let wrongTags: Map<string, Finding> | undefined;
    for (const [name, values] of isWrongType ? [] : tagsOf(node)) {
      if (!present.has(name)) continue;
      tags.push(name);
      if (values.size === 1) fixed.add(name);
      const wrong = findings.find(({ path }) => path.key === name);
      if (wrong) wrongTags = (wrongTags ?? new Map()).set(name, wrong);
      else accepted.add(name);
    }
    return {
      node,
      names,
      findings,
      handicap,
      isMeant: meant?.includes(node) ?? false,
      isWrongType,
      tags,
      wrongTags: wrongTags ?? NO_TAGS,
      tagScore: 0,
      distance: 0,
    };
  });

  let bestScore = Infinity;
  for (const attempt of judged) {
    for (const name of attempt.tags) {
      const weight = !accepted.has(name) ? 0 : fixed.has(name) ? 2 : 1;
      attempt.tagScore += attempt.wrongTags.has(name) ? weight : -weight;
    }
    if (!attempt.isWrongType) bestScore = Math.min(bestScore, attempt.tagScore);
  }
  // Distance is the dearest to work out, and only decides among those with the best tags.
  for (const attempt of judged) {
    if (!attempt.isWrongType && (attempt.isMeant || attempt.tagScore === bestScore))
      attempt.distance = distanceOf(attempt);
  }
  return judged.sort(compare);
}

export const compare = (a: Ranked, b: Ranked): number =>
  Number(b.isMeant) - Number(a.isMeant) ||
  Number(a.isWrongType) - Number(b.isWrongType) ||
  a.tagScore - b.tagScore ||
  a.distance - b.distance;
