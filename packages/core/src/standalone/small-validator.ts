// Runs the code that a small module has for its errors. That needs no keyword and no engine, which
// together outweigh all the rest of a form. Stored modules depend on the two interfaces here.

import { getMember } from "@json-assay/common";
import type { Options, Settings } from "../api/options.ts";
import type { Runnable } from "../api/program.ts";
import type { Judge } from "../engines/judge.ts";
import { EntryLog } from "../errors/tree/entry-log.ts";
import { ErrorBudget } from "../errors/tree/error-budget.ts";
import { refuseTwoVerdicts } from "../errors/tree/record-tree.ts";
import { type FindField, plainIssuesWith } from "../issues/plain-issues.ts";
import { firstValueOf } from "../issues/schemas/texts.ts";
import { getType, type JsonObject, type PathKey } from "../json/types.ts";
import type { ErrorCode } from "../keywords/error-params.ts";
import { type Failure, failureOf } from "../keywords/failure.ts";
import { forbidden } from "../keywords/false-schema.ts";
import { summaryAt } from "../keywords/summaries.ts";
import { assemble, type Parts } from "../parts/parts.ts";
import { createRecord, positionAt } from "../result/evaluation-record.ts";
import {
  countErrors,
  type KeywordPosition,
  type LocatedNode,
  type Outcome,
} from "../result/outcome.ts";
import { type CreateValidator, validatorFactory } from "./validator-factory.ts";

/** What generated code tells of one keyword on one value. Schemas go by their indices. */
export interface ErrorReport {
  fail(code: ErrorCode, params: object): void;
  /** The same, with the value's type as `found`. */
  mismatch(code: ErrorCode, params: object): void;
  /** Applies a schema to the value, or to its member at `key`. */
  apply(schema: number, key?: PathKey): void;
  /** Attributes what follows to a sibling, such as `then`. */
  within(keyword: string): void;
  failBranches(schemas: readonly number[]): void;
}

/** One schema in a small module. The root comes first. */
export type SmallSchema = readonly [
  /** The schema itself, and then those that it always applies. */
  applied: readonly (boolean | JsonObject)[],
  uri: string,
  /** The keyword that holds it, the pointer from that keyword's schema, and its one property. */
  from: readonly [keyword: string, pointer: string, name?: string],
  /** The schemas of the properties that it may report missing. */
  fields: Readonly<Record<string, number>>,
  keywords: Readonly<Record<string, (value: unknown, levels: number, report: ErrorReport) => void>>,
];

interface SmallNode extends LocatedNode {
  readonly stored: SmallSchema;
}

function readNodes(schemas: readonly SmallSchema[]): SmallNode[] {
  const namesOf = ([applied]: SmallSchema): string[] => Object.keys(applied[0] as object);
  const keywordSlotCount = Math.max(...schemas.map((each) => namesOf(each).length)) + 1;
  return schemas.map((stored, index) => {
    const [[schema], uri, from] = stored;
    const positionOf = (keyword: string): KeywordPosition => {
      const step = keyword && `/${keyword}`;
      return {
        ...positionAt(uri + step),
        keyword,
        step,
        isReference: keyword === "$ref",
        isUnion: keyword === "anyOf" || keyword === "oneOf",
        slot: namesOf(stored).indexOf(keyword) + 1,
      };
    };
    return {
      stored,
      schema,
      positionOf,
      keyword: from[0],
      step: from[1],
      fixedKey: from.at(2),
      isDocumentRoot: from[1] === "",
      errorMessage: getMember(Object(schema), "errorMessage"),
      slot: keywordSlotCount + index,
      keywordSlotCount,
      slotCount: keywordSlotCount + schemas.length,
      derive(analysis) {
        return analysis(this);
      },
    } as SmallNode;
  });
}

/** The tree that a Recorder would make. */
function recordErrors(nodes: readonly SmallNode[], data: unknown, settings: Settings): Outcome {
  const budget = new ErrorBudget(settings.maxErrors, settings.shortCircuit);
  const log = new EntryLog();

  function record(index: number, value: unknown, levels: number, ownKey?: PathKey): Outcome {
    const node = nodes[index] as SmallNode;
    const mark = log.last;
    let position = node.positionOf("");
    /** What the keyword will say in sum, once a subschema has failed. */
    let summary: Failure | undefined;

    const close = (failure: Failure | undefined): void => {
      if (!summary) budget.countError();
      log.add(summary ? "summary" : "error", position, undefined, failure);
      summary = undefined;
    };
    const report: ErrorReport = {
      fail: (code, params) => budget.isSpent || close(failureOf(code, params as never)),
      mismatch: (code, params) => report.fail(code, { ...params, found: getType(value) }),
      within(keyword) {
        position = node.positionOf(keyword);
      },
      apply(schema, key) {
        if (budget.isSpent) return;
        const outcome =
          key === undefined
            ? record(schema, value, levels)
            : record(schema, (value as JsonObject)[key], levels - 1, key);
        if (outcome.valid) return;
        log.add("cause", position, key, outcome);
        summary ??= summaryAt(key);
      },
      failBranches(schemas) {
        const { room, branchRoom } = budget;
        let lightest = room;
        for (const schema of schemas) {
          budget.room = branchRoom;
          log.add("branch", position, undefined, record(schema, value, levels));
          lightest = Math.min(lightest, branchRoom - budget.room);
        }
        budget.room = room - lightest;
        summary = failureOf("anyOf", {});
      },
    };

    if (node.schema === false) close(forbidden(ownKey));
    for (const [keyword, findErrors] of Object.entries(node.stored[4])) {
      if (budget.isSpent) break;
      report.within(keyword);
      findErrors(value, levels, report);
      if (summary) close(position.isReference ? undefined : summary);
    }
    const first = log.cutAfter(mark);
    const errorCount = countErrors(first);
    return { node, valid: !first, first, errorCount, value, propertyNames: undefined };
  }

  const outcome = record(0, data, settings.maxDepth);
  return outcome.valid ? refuseTwoVerdicts() : outcome;
}

/** A small module's `createValidator`. */
export const smallValidator = (
  { verdict }: { readonly verdict: (data: unknown) => boolean },
  read: () => readonly [options: Options, schemas: readonly SmallSchema[]],
): CreateValidator =>
  validatorFactory(() => {
    const [options, schemas] = read();
    const nodes = readNodes(schemas);
    const findField: FindField = (holder, name) => (keyword) => {
      const { stored } = holder as SmallNode;
      const field =
        name === undefined ? stored : schemas.at(getMember(stored[3], name) ?? Infinity);
      return firstValueOf(field?.[0] ?? [], keyword);
    };
    const createRecorder: Parts["createRecorder"] = (_, settings, style) => (data) => {
      const outcome = recordErrors(nodes, data, settings);
      return createRecord(style, outcome.errorCount, undefined, undefined, outcome);
    };
    const parts = assemble({ createRecorder, findIssues: plainIssuesWith(findField) }, []);
    const judge: Partial<Judge> = { verdict, generatedVerdict: undefined };
    const program: Partial<Runnable> = {
      root: nodes[0] as never,
      judge: judge as Judge,
      hasCustomKeywords: false,
    };
    return [program as Runnable, { messages: undefined, ...options, parts } as Settings];
  });
