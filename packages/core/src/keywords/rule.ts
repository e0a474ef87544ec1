import type { TypeSet } from "../json/type-set.ts";
import type { Numeric } from "../json/types.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Format } from "./extensions.ts";
import type { KeywordCheck, Subschema } from "./keyword.ts";

/** A schema as analysis sees it: a conjunction of rules, whatever its draft. */
export interface SchemaNode {
  readonly rules: readonly Rule[];
  /** Whether any keyword applies a subschema. */
  readonly hasSubschemas: boolean;
  /** Whether more than one place applies this schema. */
  readonly isShared: boolean;
  /** The keyword that holds it, or `""`. */
  readonly keyword: string;
  readonly schema: Subschema["schema"];
  /** Runs an analysis of this node once, and keeps its answer with the node. */
  derive<Answer>(analysis: (node: SchemaNode) => Answer): Answer;
}

export type Comparison = ">=" | "<=" | ">" | "<";

export interface Patterned {
  readonly pattern: Pattern;
  readonly node: SchemaNode;
}

export interface Dependent {
  readonly name: string;
  readonly requires: readonly string[];
  readonly node: SchemaNode | undefined;
}

/** What a keyword requires of an instance. `on` is the types that it looks at: all by default. */
export type Meaning = { readonly on?: TypeSet } & Readonly<
  | { kind: "type"; types: TypeSet }
  | { kind: "values"; values: readonly unknown[] }
  /** Bounds a number, or the size of the string, array or object that the rule is on. */
  | { kind: "bound"; comparison: Comparison; limit: Numeric }
  | { kind: "multipleOf"; divisor: Numeric }
  | { kind: "pattern"; pattern: Pattern }
  | {
      kind: "format";
      name: string;
      format?: Format;
      isUsers: boolean;
      validate: (value: unknown) => boolean;
    }
  | { kind: "unique" }
  | { kind: "tuple"; nodes: readonly SchemaNode[] }
  | { kind: "otherItems"; node: SchemaNode; from: number }
  | { kind: "contains"; node: SchemaNode; min: number; max: number; evaluates: boolean }
  | { kind: "required"; names: readonly string[] }
  | { kind: "properties"; named: ReadonlyMap<string, SchemaNode> }
  | { kind: "patternProperties"; patterned: readonly Patterned[] }
  | {
      kind: "otherProperties";
      node: SchemaNode;
      names: ReadonlySet<string>;
      patterns: readonly Pattern[];
    }
  | { kind: "propertyNames"; node: SchemaNode }
  | { kind: "dependencies"; dependents: readonly Dependent[] }
  | { kind: "all"; nodes: readonly SchemaNode[] }
  | { kind: "union"; nodes: readonly SchemaNode[]; exclusive: boolean }
  | { kind: "not"; node: SchemaNode }
  | { kind: "condition"; test: SchemaNode; then?: SchemaNode; else?: SchemaNode }
  | { kind: "unevaluated"; node: SchemaNode }
  /** Only the keyword's own check can tell. */
  | { kind: "opaque" }
>;

/** A meaning, with the way back to the keyword that has it. */
export type Rule = Meaning & {
  readonly on: TypeSet;
  readonly source: { readonly check: KeywordCheck };
};

export type RuleOf<Kind extends Rule["kind"]> = Extract<Rule, { kind: Kind }>;

/** The kinds of rule that apply no subschema, and look at no member. */
export type LeafKind = "type" | "values" | "bound" | "multipleOf" | "pattern" | "format" | "unique";

/** Those that apply subschemas to the value itself. */
export type InPlaceKind = "dependencies" | "all" | "union" | "not" | "condition";

/** Those that look at its members. */
export type MemberKind = Exclude<Rule["kind"], LeafKind | InPlaceKind | "opaque">;

/** The rules that apply no subschema to the value itself which it may fail and still be valid. */
export type RuleWithoutChoice = RuleOf<LeafKind | MemberKind | "all" | "not" | "opaque">;

const DESCENDS: Readonly<Record<MemberKind, true>> = {
  tuple: true,
  otherItems: true,
  contains: true,
  required: true,
  properties: true,
  patternProperties: true,
  otherProperties: true,
  propertyNames: true,
  unevaluated: true,
};

/** Whether a rule looks into an instance's members, which counts towards the depth limit. */
export const descends = (rule: Rule): boolean => Object.hasOwn(DESCENDS, rule.kind);
