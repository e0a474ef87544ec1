export { type Finding, type LintOptions, lint } from "./lint.ts";
/** @internal */
export { type Absence, lintLoading } from "./lint-loading.ts";
export type { RuleName } from "./rules/all.ts";
