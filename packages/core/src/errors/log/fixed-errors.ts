// The commonest mistake is a wrong scalar, and its errors seldom depend on more than its type.

import { FOREIGN, NUMBER, type TypeSet, typeOf, typesOfValues } from "../../json/type-set.ts";
import type { Run } from "../../keywords/built-in.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { Rule } from "../../keywords/rule.ts";
import type { BoundKeyword, Node } from "../../link/node.ts";
import type { KeywordPosition } from "../../result/outcome.ts";

export interface FixedError {
  readonly position: KeywordPosition;
  readonly failure: Failure;
  readonly next: FixedError | undefined;
}

/** Whether a rule's failure says nothing of a value but its type. */
const failsAlike = (rule: Rule): boolean =>
  rule.kind === "type" ||
  rule.kind === "values" ||
  rule.kind === "pattern" ||
  rule.kind === "multipleOf" ||
  (rule.kind === "bound" && rule.on === NUMBER);

const failsEvery = (rule: Rule, type: TypeSet): boolean =>
  rule.kind === "type" || (rule.kind === "values" && !(typesOfValues(rule.values) & type));

/** The failure that a keyword's own check gives. Those that `failsAlike` only call `fail`. */
export function failureFrom({ check }: BoundKeyword, value: unknown): Failure | undefined {
  let found: Failure | undefined;
  const fail = (failure: Failure): false => {
    found = failure;
    return false;
  };
  check(value, { fail } as Run);
  return found;
}

function findFixedErrors(node: Node, value: unknown, type: TypeSet): FixedError | null {
  const suspects = node.assertions.filter(({ canFail }) => canFail & type);
  const rules = suspects.flatMap(({ rules }) => rules);
  const isKnown = rules.length === 1 || rules.every((rule) => failsEvery(rule, type));
  if (node.loop || !isKnown || !rules.every(failsAlike)) return null;
  let first: FixedError | undefined;
  for (const keyword of suspects.reverse()) {
    const failure = failureFrom(keyword, value);
    if (!failure) return null;
    first = { position: keyword.position, failure, next: first };
  }
  return first ?? null;
}

/** The errors of a value that is known to fail a schema, if all such values of its type get them. */
export function fixedErrors(node: Node, value: unknown): FixedError | null {
  const type = typeOf(value);
  if (type === FOREIGN) return null;
  // Each JSON type is one bit.
  const index = 31 - Math.clz32(type);
  node.fixedErrors ??= Array(7).fill(undefined);
  let errors = node.fixedErrors[index];
  if (errors === undefined) {
    errors = findFixedErrors(node, value, type);
    node.fixedErrors[index] = errors;
  }
  return errors;
}
