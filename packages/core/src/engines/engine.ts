import type { Node } from "../link/node.ts";

/** A way to reach verdicts. Every engine gives the same ones as the keywords' own checks. */
export interface Engine {
  /** Whether a value passes a schema, looking at most `levels` deep. Throws at a limit. */
  passes(node: Node, value: unknown, levels: number): boolean;
}
