// What issues say of a schema, as data that any language can word.

import { stringify } from "../json/stringify.ts";
import type { Numeric, TypeName } from "../json/types.ts";
import type { Comparison } from "../keywords/rule.ts";

/** The values that a schema admits. */
export type Description = Readonly<
  | { kind: "values"; values: readonly unknown[] }
  /** Without types, it is anything. */
  | { kind: "typed"; types: readonly TypeName[]; limits: readonly Limit[] }
  | { kind: "object"; condition: Condition }
  | { kind: "either"; options: readonly Description[] }
  /** A schema that is too tangled to describe. */
  | { kind: "titled"; title: string }
>;

export type Unit = "character" | "item" | "property";

/** What narrows a type. */
export type Limit = Readonly<
  /** Without a unit, it bounds the number itself. */
  | { kind: "bound"; comparison: Comparison; limit: Numeric; unit: Unit | undefined }
  | { kind: "multipleOf"; value: Numeric }
  | { kind: "pattern" | "format" | "example"; value: string }
  | { kind: "unique" }
  | { kind: "contains" | "items" | "not"; of: Description }
  | { kind: "required" | "allowed"; names: readonly string[] }
>;

/** Something that is true or false of a value. */
export type Condition = Readonly<
  | { kind: "present"; names: readonly string[] }
  /** `path` leads to a property. An empty one means the value itself. */
  | { kind: "is"; path: readonly string[]; value: Description; orAbsent: boolean }
  | { kind: "not"; of: Condition }
  | { kind: "all" | "any"; of: readonly Condition[] }
>;

export const valuesOf = (values: Iterable<unknown>): Description => ({
  kind: "values",
  values: [...values],
});

export const typed = (types: readonly TypeName[], ...limits: Limit[]): Description => ({
  kind: "typed",
  types,
  limits,
});

export const isAnything = (description: Description): boolean =>
  description.kind === "typed" && description.types.length + description.limits.length === 0;

export const present = (...names: string[]): Condition => ({ kind: "present", names });

export const is = (path: readonly string[], value: Description, orAbsent = false): Condition => ({
  kind: "is",
  path,
  value,
  orAbsent,
});

export const negated = (condition: Condition): Condition =>
  condition.kind === "not" ? condition.of : { kind: "not", of: condition };

/** Some trees, each once. */
export const distinct = <Tree>(trees: readonly Tree[]): Tree[] => [
  ...new Map(trees.map((tree) => [stringify(tree), tree])).values(),
];

export const holdsAlways = (condition: Condition): boolean =>
  condition.kind === "all" && condition.of.length === 0;

export function joined(kind: "all" | "any", conditions: readonly Condition[]): Condition {
  if (kind === "any" && conditions.some(holdsAlways)) return joined("all", []);
  const of = distinct(conditions.flatMap((each) => (each.kind === kind ? each.of : each)));
  return of.length === 1 ? (of[0] as Condition) : { kind, of };
}

/** The tests of values within a condition. */
export const testsIn = (condition: Condition | undefined): (Condition & { kind: "is" })[] =>
  !condition || condition.kind === "present"
    ? []
    : condition.kind === "is"
      ? [condition]
      : [condition.of].flat().flatMap(testsIn);
