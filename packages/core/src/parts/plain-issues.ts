import { type FindField, plainIssuesWith } from "../issues/plain-issues.ts";
import { keywordOf } from "../issues/schemas/texts.ts";
import { schemasFor } from "../plan/in-place.ts";
import type { Part } from "./parts.ts";

const findField: FindField = (holder, name) => (keyword) => {
  const node = name === undefined ? holder : schemasFor(holder, name).at(0);
  return node && keywordOf(node, keyword);
};

/** What stands in the place of advice. */
export const plainIssues: Part = {
  name: "plainIssues",
  adds: { findIssues: /* @__PURE__ */ plainIssuesWith(findField) },
};
