import { own } from "@json-assay/common";
import { isAtLimit } from "../json/limits.ts";
import { ARRAY, OBJECT, type TypeSet } from "../json/type-set.ts";
import type {
  InPlaceKind,
  LeafKind,
  Rule,
  RuleOf,
  RuleWithoutChoice,
  SchemaNode,
} from "../keywords/rule.ts";
import type { Pattern } from "../pattern/pattern.ts";
import { unionOf } from "./facts.ts";

/** The members that a schema evaluates. */
export interface Coverage {
  /** The types of container in which it evaluates every member. */
  readonly all: TypeSet;
  readonly names: ReadonlySet<string>;
  readonly patterns: ReadonlySet<Pattern>;
  /** How many leading items. */
  readonly prefix: number;
  /** The items that match any of these. */
  readonly contains: ReadonlySet<SchemaNode>;
  /** Set when an opaque keyword may evaluate anything. */
  readonly unknown: boolean;
}

type Partly = Partial<Record<"all" | "prefix", number>> & {
  names?: Iterable<string>;
  patterns?: Iterable<Pattern>;
  contains?: Iterable<SchemaNode>;
  unknown?: boolean;
};

function merge(parts: Partly[]): Coverage {
  const given = <Key extends keyof Partly>(key: Key) =>
    parts.map((part) => own(part, key)).filter((value) => value !== undefined);
  return {
    all: given("all").reduce((a, b) => a | b, 0),
    names: unionOf(given("names")),
    patterns: unionOf(given("patterns")),
    prefix: given("prefix").reduce((a, b) => Math.max(a, b), 0),
    contains: unionOf(given("contains")),
    unknown: given("unknown").includes(true),
  };
}

function ownCoverage(rule: Rule): Partly {
  switch (rule.kind) {
    case "properties":
      return { names: rule.named.keys() };
    case "patternProperties":
      return { patterns: rule.patterned.map(({ pattern }) => pattern) };
    case "tuple":
      return { prefix: rule.nodes.length };
    case "contains":
      return rule.evaluates ? { contains: [rule.node] } : {};
    // Together with their siblings, these leave no member out.
    case "otherProperties":
    case "otherItems":
    case "unevaluated":
      return { all: rule.on };
    case "opaque":
      return { unknown: (rule.on & (OBJECT | ARRAY)) !== 0 };
    default:
      rule satisfies RuleOf<LeafKind | InPlaceKind | "required" | "propertyNames">;
      return {};
  }
}

/** The subschemas that a rule applies in place, but that a valid instance need not match. */
export function optionalParts(rule: Rule): SchemaNode[] {
  if (rule.kind === "union") return [...rule.nodes];
  if (rule.kind === "condition")
    return [rule.test, rule.then, rule.else].flatMap((node) => node ?? []);
  if (rule.kind === "dependencies") return rule.dependents.flatMap(({ node }) => node ?? []);
  rule satisfies RuleWithoutChoice;
  return [];
}

const certain = ({ rules }: SchemaNode): Coverage =>
  merge(
    rules.flatMap((rule) =>
      rule.kind === "all" ? rule.nodes.map(certainCoverage) : [ownCoverage(rule)],
    ),
  );

const possible = ({ rules }: SchemaNode): Coverage =>
  merge(
    rules.flatMap((rule) => [
      ownCoverage(rule),
      ...(rule.kind === "all" ? rule.nodes : optionalParts(rule)).map(possibleCoverage),
    ]),
  );

/** What a schema evaluates in every instance that it admits. */
export const certainCoverage = (node: SchemaNode): Coverage => node.derive(certain);

/** What it evaluates in some. */
export const possibleCoverage = (node: SchemaNode): Coverage => node.derive(possible);

/** Whether a name is among those that a schema lists or has a pattern for. */
export function declaresName({ names, patterns }: Coverage, name: string): boolean {
  if (names.has(name)) return true;
  if (patterns.size === 0) return false;
  for (const pattern of patterns) if (pattern.test(name)) return true;
  return false;
}

/**
 * Whether a schema has a place for a name. Its patterns may be ones that the evaluation never ran,
 * so a name that is past a pattern's limit gets the benefit of the doubt.
 */
export function mayDeclare(coverage: Coverage, name: string): boolean {
  try {
    return declaresName(coverage, name);
  } catch (error) {
    if (isAtLimit(error)) return true;
    throw error;
  }
}

export const coversName = (coverage: Coverage, name: string): boolean =>
  (coverage.all & OBJECT) !== 0 || declaresName(coverage, name);

const isSubset = <Item>(part: ReadonlySet<Item>, whole: ReadonlySet<Item>): boolean =>
  [...part].every((item) => whole.has(item));

/** Whether `part` adds nothing to `whole`, in containers of one type. */
export function isWithin(part: Coverage, whole: Coverage, on: TypeSet): boolean {
  if (whole.all & on) return true;
  if (part.all & on || part.unknown) return false;
  return on === OBJECT
    ? isSubset(part.names, whole.names) && isSubset(part.patterns, whole.patterns)
    : part.prefix <= whole.prefix && isSubset(part.contains, whole.contains);
}
