import { findPlainIssues } from "../issues/plain-issues.ts";
import type { Part } from "./parts.ts";

/** For a standalone module without advice. */
export const plainIssues: Part = { name: "plainIssues", adds: { findIssues: findPlainIssues } };
