import type { Node } from "../../link/node.ts";
import type { Guards } from "../guards/guards.ts";
import type { Judge } from "../judge.ts";
import { VerdictRun } from "./verdict-run.ts";

type Shortcut = (node: Node, value: unknown, levels: number) => boolean | undefined;

/** The engine that only runs the keywords' own checks, wherever `shortcut` has no verdict. */
export function createWalker(guards: Guards, shortcut?: Shortcut): Judge["engine"] {
  const engine: Judge["engine"] = {
    passes: (node, value, levels) =>
      shortcut?.(node, value, levels) ?? new VerdictRun(engine, guards, levels).walk(node, value),
    errorFinderOf: () => undefined,
    converterOf: () => null,
  };
  return engine;
}
