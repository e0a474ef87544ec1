// What generated code calls. Standalone modules import these by name, so each is kept for good.

export { countMembers, getMember, hasMember } from "@json-assay/common";
export { refuseDepth } from "../../json/limits.ts";
export { multipleOf } from "../../json/numbers.ts";
export { oneOfValues } from "../../json/one-of.ts";
export { countCodePoints } from "../../json/text.ts";
export { findDuplicate } from "../../json/unique.ts";
export { guardWork } from "../guards/repeat-guard.ts";
