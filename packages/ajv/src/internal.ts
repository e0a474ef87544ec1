// What the other packages may use beyond the public entry. None of it is published.

export { AjvBase } from "./ajv-base.ts";
export { Compilation } from "./compilation.ts";
export { asTheyAre, Explainer, type Failure } from "./explain.ts";
export { isAjvOption, type Options, unsupported } from "./options.ts";
export { formatLimits } from "./plugins/format-limits.ts";
export { fromIssues } from "./preset/errors.ts";
export { dataRefusal, refusal } from "./preset/options.ts";
export type { Profile, Subject } from "./profile.ts";
export { isAsync } from "./schema-library.ts";
export type { DataValidationCxt, SchemaEnv } from "./types.ts";
