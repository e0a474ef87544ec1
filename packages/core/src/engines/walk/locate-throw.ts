import type { Runnable } from "../../api/program.ts";
import { messageOf } from "../../json/text.ts";
import type { PathKey } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { Engine } from "../engine.ts";
import { VerdictRun } from "./verdict-run.ts";

/**
 * Where in an instance a user's format or keyword threw. No engine spends time on its place in the
 * data, so this goes over all of it once more. The path is empty if the error does not come again.
 */
export function locateThrow(
  error: unknown,
  { root, guards }: Runnable,
  instance: unknown,
  maxDepth: number,
): PathKey[] {
  const path: PathKey[] = [];
  class TracingRun extends VerdictRun {
    override get done(): boolean {
      return false;
    }

    override apply(node: SchemaNode, value: unknown, key?: PathKey): boolean {
      if (key !== undefined) path.push(key);
      const valid = super.apply(node, value, key);
      if (key !== undefined) path.pop();
      return valid;
    }
  }
  const engine: Engine = {
    passes: (node, value, levels) => new TracingRun(engine, guards, levels).walk(node, value),
  };
  try {
    guards.withLoopsAllowed(instance, () => engine.passes(root, instance, maxDepth));
  } catch (again) {
    if (messageOf(again) === messageOf(error)) return path;
  }
  return [];
}
