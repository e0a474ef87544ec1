import { own } from "@json-assay/common";
import type { Settings } from "../api/options.ts";
import type { Runnable } from "../api/program.ts";
import { Guards } from "../engines/guards/guards.ts";
import type { RepeatGuard } from "../engines/guards/repeat-guard.ts";
import type { Judge } from "../engines/judge.ts";
import { locateThrow } from "../engines/walk/locate-throw.ts";
import { createWalker } from "../engines/walk/walker.ts";
import { createRecordTree } from "../errors/tree/record-tree.ts";
import type { Node } from "../link/node.ts";
import type { Part } from "../parts/parts.ts";
import { assemble } from "../parts/parts.ts";
import { type LinkedSchema, readNodes } from "./linked-schema.ts";
import { type CreateValidator, validatorFactory } from "./validator-factory.ts";

/** The code that a standalone module has for one schema. */
export interface GeneratedCode {
  /** Throws at a limit. */
  readonly verdict: (data: unknown) => boolean;
  /** The verdicts of some subschemas, by position. */
  readonly functions: Readonly<Record<number, (value: unknown, levels: number) => boolean>>;
  /** @internal What those count their steps on, if they do. */
  readonly guard: RepeatGuard | undefined;
}

/** A program from what a module stores, which needs neither the loader nor an engine. */
function readProgram(code: GeneratedCode, stored: LinkedSchema): Runnable {
  const nodes = readNodes(stored);
  const guards = new Guards(nodes, code.guard);
  const engine = createWalker(guards, (node, value, levels) =>
    own(code.functions, node.unaliased.index)?.(value, levels),
  );
  const judge: Judge = { verdict: code.verdict, generatedVerdict: undefined, engine };
  return { root: nodes[stored.root] as Node, nodes, guards, judge, hasCustomKeywords: false };
}

/** A module's `createValidator`, for a schema that is stored linked. */
export const linkedValidator = (
  code: GeneratedCode,
  read: () => { readonly version: number },
  ...use: Part[]
): CreateValidator =>
  validatorFactory(() => {
    const stored = read() as LinkedSchema;
    if (stored.version > 3) throw new Error("this module needs a later version of json-assay");
    const parts = assemble({ createRecorder: createRecordTree, locateThrow }, use);
    const absent = { messages: undefined, locale: undefined };
    return [readProgram(code, stored), { ...absent, ...stored.options, parts } as Settings];
  });
