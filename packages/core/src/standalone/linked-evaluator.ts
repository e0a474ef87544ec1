import { own } from "../../../common/src/members.ts";
import type { Engine } from "../engines/engine.ts";
import { Guards } from "../engines/guards/guards.ts";
import type { Node } from "../link/node.ts";
import type { RepeatGuard } from "../engines/guards/repeat-guard.ts";
import { VerdictRun } from "../engines/walk/verdict-run.ts";
import { advisedIssues } from "../issues/advised-issues.ts";
import { createRecordTree } from "../errors/tree/record-tree.ts";
import { abandoned } from "../result/abandoned.ts";
import { contentsOf } from "../result/contents.ts";
import { createResult, type Result } from "../result/result.ts";
import { SchemaPath } from "../result/schema-path.ts";
import { type LinkedSchema, readNodes } from "./linked-schema.ts";

/** The code that a standalone module has for one schema. */
export interface GeneratedCode {
  /** Throws at a limit. */
  readonly verdict: (data: unknown) => boolean;
  /** The verdicts of some subschemas, by position. */
  readonly functions: Readonly<Record<number, (value: unknown, levels: number) => boolean>>;
  /** @internal What those count their steps on, if they do. */
  readonly guard: RepeatGuard | undefined;
}

type Evaluate = (data: unknown) => Result;

function createEvaluate(code: GeneratedCode, stored: LinkedSchema): Evaluate {
  if (stored.version !== 2) throw new Error("this module needs a later version of json-assay");
  const options = { messages: undefined, locale: undefined, ...stored.options } as Required<
    LinkedSchema["options"]
  > & { locale: undefined };
  const { outputFormat, messages, maxErrors, collectAnnotations } = options;
  const nodes = readNodes(stored);
  const root = nodes[stored.root] as Node;
  const guards = new Guards(nodes, code.guard);
  const engine: Engine = {
    passes: (node, value, levels) =>
      own(code.functions, node.unaliased.index)?.(value, levels) ??
      new VerdictRun(engine, guards, levels).walk(node, value),
  };
  const isVerbose = outputFormat === "verbose";
  const style = {
    root: SchemaPath.start(root),
    messages,
    maxErrors,
    isVerbose,
    schemaPointer: undefined,
    locale: undefined,
    findIssues: advisedIssues,
  };

  const explain = (data: unknown, valid: boolean) => {
    const recording = { ...options, isVerbose, annotating: valid && collectAnnotations };
    const recordTree = createRecordTree(root, guards, recording, style, valid);
    return guards.withLoopsAllowed(data, () => recordTree(data, engine));
  };
  return (data) => {
    try {
      const valid = code.verdict(data);
      const record = !valid || isVerbose || collectAnnotations ? explain(data, valid) : undefined;
      return createResult(contentsOf(valid, outputFormat, record), data);
    } catch (error) {
      return abandoned(error, options, data);
    }
  };
}

/** A standalone module's `evaluate`, which needs neither the loader nor an engine. */
export function linkedEvaluator(
  code: GeneratedCode,
  read: () => { readonly version: number },
): Evaluate {
  let evaluate: Evaluate | undefined;
  return (data) => {
    evaluate ??= createEvaluate(code, read() as LinkedSchema);
    return evaluate(data);
  };
}
