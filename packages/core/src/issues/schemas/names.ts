// Which names a schema has a place for.

import { getMember, hasMember } from "@json-assay/common";
import { isObject } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { mayDeclare, possibleCoverage } from "../../plan/coverage.ts";
import { requiredOf, typesOf } from "../../plan/facts.ts";
import { certainParts, certainRules, possibleParts, rulesOfKind } from "../../plan/in-place.ts";
import type { ReadBudget } from "../../result/read-budget.ts";

/** Whether a schema is `not: {}`, which forbids its property as `false` does. */
export const forbidsAll = (node: SchemaNode): boolean =>
  rulesOfKind(node, "not").some((rule) => rule.node.rules.length === 0);

const isRefused = (node: SchemaNode): boolean =>
  typesOf(node) === 0 || certainParts(node).some(forbidsAll);

const isDeprecated = (node: SchemaNode): boolean =>
  certainParts(node).some(
    ({ schema }) =>
      isObject(schema) &&
      (getMember(schema, "deprecated") === true || hasMember(schema, "deprecationMessage")),
  );

function findUsable(node: SchemaNode): ReadonlySet<string> {
  const named = possibleParts(node).flatMap((part) =>
    rulesOfKind(part, "properties").flatMap((rule) => [...rule.named]),
  );
  const usable = named
    .filter(([, member]) => !isRefused(member) && !isDeprecated(member))
    .map(([name]) => name);
  // A schema that is closed takes only the names that it declares itself.
  const closed = certainRules(node, "otherProperties").filter(
    (rule) => rule.node.schema === false && rule.patterns.length === 0,
  );
  return new Set(usable.filter((name) => closed.every(({ names }) => names.has(name))));
}

/** The declared names that are worth recommending. */
export const usableNames = (node: SchemaNode): ReadonlySet<string> => node.derive(findUsable);

const MAX_COMPARED = 1000;

/** The names of an object that its schema has no place for. */
export function straysIn(node: SchemaNode, all: readonly string[], budget: ReadBudget): string[] {
  const [coverage, required] = [possibleCoverage(node), requiredOf(node)];
  const names = all.slice(0, MAX_COMPARED);
  const work = names.reduce((sum, { length }) => sum + 10 + length * coverage.patterns.size, 0);
  return budget.affords(work)
    ? names.filter((name) => !mayDeclare(coverage, name) && !required.has(name))
    : [];
}
