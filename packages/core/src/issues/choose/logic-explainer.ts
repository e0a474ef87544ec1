import { conditionForName, conditioning } from "./conditions.ts";
import { discriminated } from "./discriminated.ts";
import { explainNot, explainOverlap } from "./exclusions.ts";
import { explainUnion } from "./union.ts";

/** What issues need only where a schema has unions, conditions or `not`. */
export const logicExplainer = {
  conditionForName,
  conditioning,
  discriminated,
  explainNot,
  explainOverlap,
  explainUnion,
};

export type LogicExplainer = typeof logicExplainer;
