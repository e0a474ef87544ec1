import { snapshots } from "../errors/snapshot.ts";
import { findIssues } from "../issues/lone-error.ts";
import { nearest } from "../json/nearest.ts";
import type { Part } from "./parts.ts";

/** Issues that name the one thing to fix, with suggestions. */
export const advice: Part = { name: "advice", adds: { findIssues, snapshots, suggest: nearest } };
