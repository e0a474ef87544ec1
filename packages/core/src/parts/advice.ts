import { snapshots } from "../errors/snapshot.ts";
import { logicExplainer } from "../issues/choose/logic-explainer.ts";
import { findIssues } from "../issues/lone-error.ts";
import { nearest } from "../json/nearest.ts";
import type { Part } from "./parts.ts";

/** Issues that name the one thing to fix, with suggestions. */
export const advice: Part = {
  name: "advice",
  adds: { findIssues, snapshots, suggest: nearest, logicExplainer },
};

/** The same, for a standalone module whose schema has no union and no condition. */
export const basicAdvice: Part = { name: "basicAdvice", adds: { findIssues, snapshots } };
