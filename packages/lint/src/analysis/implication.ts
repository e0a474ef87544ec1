// Proves that every value which meets some constraints also matches a schema.

import {
  ANY,
  equal,
  type Node,
  OBJECT,
  type Rule,
  type SchemaNode,
  type TypeSet,
  typeOf,
  verdictOn,
} from "@json-assay/core/internal";
import {
  type Constraint,
  type Constraints,
  constraintsOf,
  constraintsOfAll,
  isNever,
  ofKind,
  together,
  typesIn,
} from "./constraints.ts";
import { isAsTight, limitsOf } from "./limits.ts";
import { appliedTo, forbidding, schemasIn } from "./members.ts";
import type { Prover } from "./prover.ts";

/** What is known of a value. */
export interface Premise {
  readonly all: Constraints;
  readonly types: TypeSet;
  readonly prover: Prover;
  /** The properties that an object is taken not to have. */
  readonly lacks?: (name: string) => boolean;
}

export function implies(premise: Premise, node: SchemaNode): boolean {
  const { all, prover } = premise;
  const types = premise.types & typesIn(all);
  const [listed] = ofKind(all, "values");
  if (!listed)
    return Boolean(
      prover.nested(() => node.rules.every((rule) => meets({ ...premise, types }, rule))),
    );
  const isPossible = (value: unknown): boolean =>
    Boolean(typeOf(value) & types) && verdictOn({ rules: all }, value) !== false;
  return listed.values.every(
    (value) => prover.step() && (!isPossible(value) || verdictOn(node, value)),
  );
}

const impliedBy = (nodes: readonly SchemaNode[], node: SchemaNode, prover: Prover): boolean =>
  nodes.some((each) => isSame(each as Node, node as Node)) ||
  implies({ all: constraintsOfAll(nodes), types: ANY, prover }, node);

/** Two schemas that are spelt alike in one resource mean the same. */
export const isSame = (a: Node, b: Node): boolean =>
  a.position.resource === b.position.resource && equal(a.schema, b.schema);

function meets(premise: Premise, rule: Rule): boolean {
  const { all, types, prover } = premise;
  const has = (test: (each: Constraint) => boolean): boolean =>
    all.some((each) => each.on === rule.on && test(each));
  if (!(types & rule.on) || has(({ source, kind }) => source === rule.source && kind === rule.kind))
    return true;
  switch (rule.kind) {
    case "type":
      return !(types & ~rule.types);
    case "bound": {
      const [wanted] = limitsOf(rule as Constraint);
      return (
        wanted !== undefined &&
        has((each) =>
          limitsOf(each).some(
            (limit) => limit.isLower === wanted.isLower && isAsTight(limit, wanted),
          ),
        )
      );
    }
    case "multipleOf":
      return has((each) => each.kind === rule.kind && each.divisor === rule.divisor);
    case "pattern":
      return has((each) => each.kind === rule.kind && each.pattern === rule.pattern);
    case "format":
      return has((each) => each.kind === rule.kind && each.format === rule.format);
    case "unique":
      return has(({ kind }) => kind === rule.kind);
    case "required":
      return rule.names.every(
        (name) =>
          prover.step() && has((each) => each.kind === rule.kind && each.names.includes(name)),
      );
    case "properties":
      for (const [name, node] of rule.named) {
        if (!prover.step() || !propertyMatches(premise, name, node)) return false;
      }
      return true;
    case "otherProperties":
      return (
        rule.node.rules.length === 0 ||
        has(
          (each) =>
            each.kind === rule.kind &&
            each.patterns.length === 0 &&
            each.names.size <= rule.names.size &&
            [...each.names].every((name) => prover.step() && rule.names.has(name)) &&
            (isNever(each.node) ||
              (each.names.size === rule.names.size && impliedBy([each.node], rule.node, prover))),
        )
      );
    case "otherItems":
      return (
        rule.node.rules.length === 0 ||
        has(
          (each) =>
            each.kind === rule.kind &&
            each.from <= rule.from &&
            impliedBy([each.node], rule.node, prover),
        )
      );
    case "all":
      return rule.nodes.every((part) => implies(premise, part));
    case "union":
      return (
        !rule.exclusive && rule.nodes.some((branch) => prover.step() && implies(premise, branch))
      );
    case "not":
      return prover.conflictIn(together(constraintsOf(rule.node), all), types) !== undefined;
    default:
      return false;
  }
}

function propertyMatches(
  { all, types, prover, lacks }: Premise,
  name: string,
  node: SchemaNode,
): boolean {
  if (!(types & OBJECT) || lacks?.(name)) return true;
  const applied = appliedTo(all, name);
  return (
    forbidding(all, name, applied) !== undefined || impliedBy(schemasIn(applied), node, prover)
  );
}
