import { LimitError } from "../../json/limits.ts";
import type { Node } from "../../link/node.ts";
import type { Guards } from "../guards/guards.ts";
import { createWalker } from "./walker.ts";

/** Past this many applications of a schema, making plans would have been quicker. */
const MAX_APPLICATIONS = 2000;

/**
 * A verdict from the keywords' own checks, which for one small value is quicker than planning.
 * There is none for a large value. Nor after a refusal, whose cause a plan might have skipped.
 */
export function unplannedVerdict(
  root: Node,
  instance: unknown,
  guards: Guards,
  maxDepth: number,
): boolean | undefined {
  let applications = 0;
  const engine = createWalker(guards, () => {
    if (++applications > MAX_APPLICATIONS) throw new LimitError("too large to judge unplanned");
    return undefined;
  });
  try {
    return guards.duringVerdict(instance, () => engine.passes(root, instance, maxDepth));
  } catch {
    return undefined;
  }
}
