import type { PathKey } from "../json/types.ts";
import type { Discriminator } from "../keywords/discriminator.ts";
import type { Failure } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";

// What an evaluation found. It holds no location but single steps, so nothing is spent on pointers
// until an output asks, and an outcome that several branches share is stored once.

/** Where a keyword stands or, when `keyword` is `""`, a whole schema. */
export interface KeywordPosition {
  readonly keyword: string;
  /** The pointer to it from its schema. */
  readonly step: string;
  /** Its canonical URI, which ends in a pointer fragment. */
  readonly uri: string | undefined;
  /** Whether that URI is only a fragment. */
  readonly isAnonymous: boolean;
  readonly isReference: boolean;
  /** Whether the subschemas that fail under it are alternatives. */
  readonly isUnion: boolean;
  readonly discriminator: Discriminator | undefined;
  /** Its number within its schema, by which paths keep tables. */
  readonly slot: number;
}

export interface LocatedNode extends SchemaNode {
  positionOf(keyword: string): KeywordPosition;
  /** The one member that it applies to, if it stands under `properties` or in a tuple. */
  readonly fixedKey: PathKey | undefined;
  /** Its number within the schema that holds it, whose keywords take the lowest numbers. */
  readonly slot: number;
  readonly keywordSlotCount: number;
  readonly slotCount: number;
  /** The pointer to it from the schema that holds it. */
  readonly step: string;
  readonly isDocumentRoot: boolean;
  readonly errorMessage: unknown;
}

/** One schema applied to one value. */
export interface Outcome {
  /** Absent when no schema was applied, as for an application's own error. */
  readonly node: LocatedNode | undefined;
  readonly valid: boolean;
  /** The start of its log. Each keyword's result follows the entries of the subschemas it applied. */
  readonly first: Entry | undefined;
  /** How many errors it lists. */
  readonly errorCount: number;
  /** The value itself, which may have changed since. Only its identity and its type are read, or a scalar. */
  readonly value: unknown;
  /** An object's property names, where issues need them. */
  readonly propertyNames: readonly string[] | undefined;
  /** For a property that is unevaluated only because its value is wrong: the outcome under its own schema. */
  readonly asDeclared?: Outcome;
}

interface EntryOf<Kind, Detail> {
  readonly kind: Kind;
  /** The keyword that wrote it. */
  readonly position: KeywordPosition;
  /** The member that a subschema was applied to, unless it was applied in place. */
  readonly key: PathKey | undefined;
  readonly detail: Detail;
  readonly next: Entry | undefined;
}

/**
 * A subschema that made its keyword fail ("cause"), did so as one alternative of a union
 * ("branch"), or did not ("aside"). Asides are kept only for annotations and verbose output.
 */
export type SubschemaEntry = EntryOf<"cause" | "branch" | "aside", Outcome>;

/**
 * A keyword's own result: it failed by itself ("error"), failed because subschemas did ("summary",
 * without a failure for a reference), or passed, perhaps with an annotation.
 */
export type KeywordEntry =
  EntryOf<"error", Failure> | EntryOf<"summary", Failure | undefined> | EntryOf<"pass", unknown>;

export type Entry = SubschemaEntry | KeywordEntry;

export const isCause = (entry: Entry): entry is SubschemaEntry & { kind: "cause" | "branch" } =>
  entry.kind === "cause" || entry.kind === "branch";

export const isSubschema = (entry: Entry): entry is SubschemaEntry =>
  entry.kind === "aside" || isCause(entry);

/** How many errors a list of entries holds, with those of its subschemas. */
export function countErrors(first: Entry | undefined): number {
  let count = 0;
  for (let entry = first; entry; entry = entry.next) {
    if (isCause(entry)) count += entry.detail.errorCount;
    else if (entry.kind === "error" || (entry.kind === "summary" && entry.detail)) count++;
  }
  return count;
}

/** Stands for any outcome of which nothing but its validity is kept. */
export const PASSED: Outcome = {
  node: undefined,
  valid: true,
  first: undefined,
  errorCount: 0,
  value: undefined,
  propertyNames: undefined,
};

export const NO_POSITION: KeywordPosition = {
  keyword: "",
  step: "",
  uri: undefined,
  isAnonymous: true,
  isReference: false,
  isUnion: false,
  discriminator: undefined,
  slot: 0,
};

/** A union's branches with the nearest misses first, for a list that cannot hold all errors. */
export const nearestFirst = (branches: readonly SubschemaEntry[]): SubschemaEntry[] =>
  [...branches].sort((a, b) => a.detail.errorCount - b.detail.errorCount);

/** Each distinct outcome of a tree, after its children, without recursion. */
export function childrenFirst(
  root: Outcome,
  skipped?: { has(outcome: Outcome): boolean },
): Set<Outcome> {
  const ordered = new Set<Outcome>();
  const opened = new Set<Outcome>();
  const stack = [root];
  for (let outcome = stack.at(-1); outcome; outcome = stack.at(-1)) {
    if (opened.has(outcome)) {
      ordered.add(outcome);
      stack.pop();
      continue;
    }
    opened.add(outcome);
    for (let entry = outcome.first; entry; entry = entry.next) {
      if (isSubschema(entry) && !skipped?.has(entry.detail)) stack.push(entry.detail);
    }
  }
  return ordered;
}
