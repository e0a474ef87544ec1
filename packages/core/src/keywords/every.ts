import type { PathKey } from "../json/types.ts";
import type { Run } from "./built-in.ts";
import type { SchemaNode } from "./rule.ts";

/** Like `Array.every`, but goes on after a failure for as long as the run wants more errors. */
export function every<Item>(
  run: Run,
  items: readonly Item[],
  passes: (item: Item, index: number) => boolean,
): boolean {
  let valid = true;
  for (let index = 0; index < items.length; index++) {
    if (passes(items[index] as Item, index)) continue;
    if (run.done) return false;
    valid = false;
  }
  return valid;
}

/** Applies a subschema to a member, which counts as evaluated whether or not it passes. */
export function applyToMember(run: Run, node: SchemaNode, value: unknown, key: PathKey): boolean {
  run.markEvaluated(key);
  return run.apply(node, value, key);
}

/** Indices of the branches that match. It stops at `enough`, unless the run needs the rest too. */
export function matchingBranches(
  run: Run,
  branches: readonly SchemaNode[],
  instance: unknown,
  enough: number,
): number[] {
  const matches: number[] = [];
  const wanted = run.triesAllBranches ? branches.length : enough;
  for (let index = 0; index < branches.length && matches.length < wanted; index++) {
    if (run.test(branches[index] as SchemaNode, instance)) matches.push(index);
  }
  return matches;
}
