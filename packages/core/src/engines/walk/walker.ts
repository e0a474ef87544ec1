import type { Node } from "../../link/node.ts";
import type { Guards } from "../guards/guards.ts";
import type { Judge } from "../judge.ts";
import { VerdictRun } from "./verdict-run.ts";

type Shortcut = (node: Node, value: unknown, levels: number) => boolean | undefined;

/** The target of a schema that is only a `$ref`. Each schema walked takes stack, which deep data needs. */
const skipAlias = (node: Node): Node =>
  (node.assertions.length === 1 && !node.isShared && !node.loop && node.targets?.get("$ref")) ||
  node;

/** The engine that only runs the keywords' own checks, wherever `shortcut` has no verdict. */
export function createWalker(guards: Guards, shortcut?: Shortcut): Judge["engine"] {
  const engine: Judge["engine"] = {
    passes: (node, value, levels) =>
      shortcut?.(node, value, levels) ??
      new VerdictRun(engine, guards, levels).evaluatedBy(skipAlias(node), value, false) !==
        undefined,
    errorFinderOf: () => undefined,
    converterOf: () => null,
  };
  return engine;
}

/** Gives one schema's verdicts by walking it, which needs no preparation. */
export function createWalkingJudge(
  { root }: { root: Node },
  guards: Guards,
  { maxDepth }: { maxDepth: number },
): Judge {
  const engine = createWalker(guards);
  const passes = (instance: unknown): boolean => engine.passes(root, instance, maxDepth);
  const verdict = (instance: unknown): boolean => guards.duringVerdict(instance, passes);
  return { verdict, generatedVerdict: undefined, engine };
}
