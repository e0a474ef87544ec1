import type { SchemaNode } from "../keywords/rule.ts";
import type { KeyLoop, Step } from "./steps.ts";

// The JavaScript engine reads a name for next to nothing from objects that come in a few shapes,
// and many times slower than it loops from objects that come in hundreds.

const MAX_OPTIONAL = 2;

/** Whether a loop is over a closed object whose names are nearly all required. */
export const isRecord = ({ named, requiredCount, patterned, rest, nameNodes }: KeyLoop): boolean =>
  rest?.schema === false &&
  patterned.length + nameNodes.length === 0 &&
  named.size - requiredCount <= MAX_OPTIONAL;

const isDictionaryValue = ({ keyword }: SchemaNode): boolean =>
  keyword === "additionalProperties" || keyword === "patternProperties";

/** Whether a schema's objects are likely to be alike: records, and the small values of a dictionary. */
export const hasFewShapes = (node: SchemaNode, steps: readonly Step[]): boolean =>
  steps.some((step) =>
    step.kind === "keys" ? isRecord(step) : step.kind === "probe" && isDictionaryValue(node),
  );
