/** @internal */
export { type Absence, type Finding, type LintOptions, lint, lintLoading } from "./lint.ts";
export type { RuleName } from "./rules/all.ts";
