import { conditionForName, conditionOf } from "./conditions.ts";
import { withoutConsequences } from "./consequences.ts";
import { discriminated } from "./discriminated.ts";
import { explainNot, explainOverlap } from "./exclusions.ts";
import { explainUnion } from "./union.ts";

/**
 * What issues need for unions, negations and conditions. It is handed to them, so that a standalone
 * module whose schema has none of those can leave it out.
 */
export const LOGIC_EXPLAINER = {
  explainUnion,
  discriminated,
  explainNot,
  explainOverlap,
  conditionOf,
  conditionForName,
  withoutConsequences,
};

export type LogicExplainer = typeof LOGIC_EXPLAINER;
