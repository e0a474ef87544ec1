import type { TypeSet } from "../json/type-set.ts";
import type { Rule, SchemaNode } from "../keywords/rule.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Coverage } from "./coverage.ts";

/** The quickest known way to a node's verdict. Both engines follow it, in the same order. */
export interface Plan {
  readonly types: TypeSet;
  /** Steps for one type come first, then those for several. */
  readonly steps: readonly PlannedStep[];
  /** Whether two subschemas may be applied to one value. Only this can multiply the work. */
  readonly mayRepeatWork: boolean;
  readonly hasFewShapes: boolean;
}

export type Step = Rule | KeyLoop | Probe | UniqueBy | Dispatch | TagSwitch | Tracked;

/** The kinds of rule that the passes always turn into something else. */
type Replaced =
  | "type"
  | "required"
  | "properties"
  | "patternProperties"
  | "otherProperties"
  | "propertyNames"
  | "union"
  | "unevaluated";

/** The steps that are left for engines to follow. */
export type PlannedStep = Exclude<Step, { kind: Replaced }>;

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

export interface NamedMember {
  readonly nodes: SchemaNode[];
  required: boolean;
}

/** One pass over an object's keys that does the work of all its property keywords. */
export interface KeyLoop {
  readonly kind: "keys";
  readonly on: TypeSet;
  /** Everything that applies to each name that the schema mentions. */
  readonly named: ReadonlyMap<string, NamedMember>;
  readonly requiredCount: number;
  /** For other names. A pattern that `covers` keeps its matches from `rest`. */
  readonly patterned: readonly { pattern: Pattern; nodes: SchemaNode[]; covers: boolean }[];
  readonly rest: SchemaNode | undefined;
  /** For the names themselves. */
  readonly nameNodes: readonly SchemaNode[];
}

/** Reads a few names from an object, whose other keys do not matter. */
export interface Probe {
  readonly kind: "probe";
  readonly on: TypeSet;
  readonly named: ReadonlyMap<string, NamedMember>;
}

/** `uniqueItems` on items that all have a string at `key`. Items whose strings differ are distinct. */
export interface UniqueBy {
  readonly kind: "uniqueBy";
  readonly on: TypeSet;
  readonly key: string;
}

export interface Branch {
  readonly node: SchemaNode;
  readonly index: number;
  readonly types: TypeSet;
  /** The values of the union's tag that it admits, if it limits them. */
  readonly tags: ReadonlySet<unknown> | undefined;
  /** A property that it requires and some other branch does not. */
  readonly witness: string | undefined;
}

/** A union that skips the branches which a glance at the instance rules out. */
export interface Dispatch {
  readonly kind: "dispatch";
  readonly on: TypeSet;
  readonly exclusive: boolean;
  readonly branches: readonly Branch[];
  /** The property that tells the branches for objects apart. */
  readonly tag: string | undefined;
  /** Whether every branch that limits the tag also requires it. */
  readonly isTagRequired: boolean;
  readonly byTag: ReadonlyMap<unknown, readonly Branch[]>;
}

/** Conditionals on one property, of which its value picks the few that can apply. */
export interface TagSwitch {
  readonly kind: "switch";
  readonly on: TypeSet;
  readonly tag: string;
  readonly byTag: ReadonlyMap<unknown, readonly SchemaNode[]>;
  /** One node for each conditional, all of which run when the property is absent. */
  readonly nodes: readonly SchemaNode[];
}

/** `unevaluated*` where the instance decides what has been evaluated. */
export interface Tracked {
  readonly kind: "tracked";
  readonly on: TypeSet;
  readonly arm: Arm;
  /** For the members that no passing arm covers. */
  readonly node: SchemaNode;
}

/** A subschema, split into what it always does and the choices that add to its coverage. */
export interface Arm {
  readonly fixed: SchemaNode;
  readonly coverage: Coverage;
  readonly choices: readonly Choice[];
}

export type Choice = Readonly<
  | { kind: "union"; dispatch: Dispatch; arms: readonly Arm[] }
  | { kind: "condition"; test: Arm; then: Arm | undefined; else: Arm | undefined }
  | { kind: "dependent"; name: string; arm: Arm }
>;
