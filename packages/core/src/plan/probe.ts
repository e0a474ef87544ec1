import { OBJECT } from "../json/type-set.ts";
import type { KeyLoop, NamedMember, Step } from "./steps.ts";

/** Reading a name costs about as much as one turn of a loop, and most objects have this many keys. */
const MAX_COST = 4;
/** Asking whether a name is a member costs three times as much again. */
const ASKING_COST = 4;

/**
 * Whether a probe asks if a name is a member before it tests the value. An optional leaf is asked
 * about only when it fails, but a value with subschemas could lead anywhere.
 */
export const asksFirst = ({ nodes, required }: NamedMember): boolean =>
  required || nodes.some(({ hasSubschemas }) => hasSubschemas);

function isWorthProbing({ named, patterned, rest, nameNodes }: KeyLoop): boolean {
  if (rest || patterned.length + nameNodes.length > 0 || named.size > MAX_COST) return false;
  let cost = 0;
  for (const member of named.values()) cost += asksFirst(member) ? ASKING_COST : 1;
  return cost <= MAX_COST;
}

/** Pass: where an open object declares few names, reading them beats looping over its keys. */
export const probeFewNames = (steps: readonly Step[]): Step[] =>
  steps.map((step) =>
    step.kind === "keys" && isWorthProbing(step)
      ? { kind: "probe", on: OBJECT, named: step.named }
      : step,
  );
