import type { Snapshot } from "../errors/snapshot.ts";
import type { Issue } from "../issues/issue.ts";
import type { Locale } from "../issues/locale.ts";
import type { PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import type { Parts } from "../parts/parts.ts";
import { type LoggedError, toOutcome } from "./logged-error.ts";
import type { Messages } from "./messages.ts";
import { type KeywordPosition, NO_POSITION, type Outcome } from "./outcome.ts";
import type { ReadBudget } from "./read-budget.ts";
import { SchemaPath } from "./schema-path.ts";
import type { Visit } from "./visit.ts";

export type FindIssues = (record: EvaluationRecord, prefix: string, budget: ReadBudget) => Issue[];

/** How a validator's records are shown. */
export interface RecordStyle {
  /** Where locations start. */
  readonly root: Visit;
  readonly messages: Messages | undefined;
  readonly maxErrors: number;
  /** Whether valid subschemas and keywords are recorded too. */
  readonly isVerbose: boolean;
  /** For an error in a schema: the pointer to it in its document. */
  readonly schemaPointer: string | undefined;
  readonly locale: Locale | undefined;
  /** Absent where no schema was applied. */
  readonly parts: Parts | undefined;
}

/** What a Result needs to know of how its data was converted. */
export interface ConversionNotes {
  /** The branches of unions that an object or an array was converted for. */
  branchesOf(container: unknown): readonly SchemaNode[] | undefined;
  /** Whether a place in the data is a default that was filled in, or lies inside one. */
  isInDefault(path: readonly PathKey[]): boolean;
  /** The defaults that were filled in, each after its pointer. */
  defaults(prefix: string): Iterable<[string, unknown]>;
}

/** What one evaluation found: as a flat list of errors, or as a tree. A Result holds any number. */
export interface EvaluationRecord {
  readonly style: RecordStyle;
  readonly errorCount: number;
  /** Whether the evaluation itself left errors out. */
  readonly isIncomplete: boolean;
  readonly log: LoggedError | undefined;
  readonly snapshot: Snapshot | undefined;
  /** Where there is a log, this is made from it on demand: see `outcomeOf`. */
  outcome: Outcome | undefined;
  /** Set by whoever converted the data before it was evaluated. */
  conversion: ConversionNotes | undefined;
  /** What a format or a keyword threw, and where in the data. */
  thrown: { readonly error: unknown; readonly path: readonly PathKey[] } | undefined;
}

/** The record of a `log` of errors, or else of an `outcome`. */
export const createRecord = (
  style: RecordStyle,
  errorCount: number,
  snapshot: Snapshot | undefined,
  log: LoggedError | undefined,
  outcome?: Outcome,
  isIncomplete = false,
): EvaluationRecord => ({
  style,
  errorCount,
  isIncomplete,
  log,
  snapshot,
  outcome,
  conversion: undefined,
  thrown: undefined,
});

export function outcomeOf(record: EvaluationRecord): Outcome {
  record.outcome ??= toOutcome(record.style.root, record.log, record.snapshot);
  return record.outcome;
}

export const positionAt = (uri: string): KeywordPosition => ({
  ...NO_POSITION,
  uri,
  isAnonymous: uri.startsWith("#"),
});

/** The record of one error that no keyword gave. `source` is where in a schema it lies. */
export function failureRecord(
  failure: Failure,
  { messages, locale }: Pick<RecordStyle, "messages" | "locale"> = {
    messages: undefined,
    locale: undefined,
  },
  source?: { readonly pointer: string; readonly uri: string },
): EvaluationRecord {
  const root = SchemaPath.start(undefined, source?.pointer);
  const style = {
    root,
    messages,
    maxErrors: 1,
    isVerbose: false,
    schemaPointer: source?.pointer,
    locale,
    parts: undefined,
  };
  const position = source ? positionAt(source.uri) : NO_POSITION;
  const error = {
    at: root,
    position,
    failure,
    isSummary: false,
    value: undefined,
    next: undefined,
  };
  return createRecord(style, 1, undefined, error);
}
