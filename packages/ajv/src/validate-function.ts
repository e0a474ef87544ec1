import type { Issue } from "@json-assay/core";
import type { Compilation } from "./compilation.ts";
import { ValidationError } from "./exceptions.ts";
import type { Failure } from "./explain.ts";
import type {
  AnyValidateFunction,
  DataValidationCxt,
  SchemaEnv,
  ValidateFunction,
} from "./types.ts";

/** The function that Ajv's users call. It keeps the errors of its last call on itself. */
export function validateFunction(compilation: Compilation, env: SchemaEnv): AnyValidateFunction {
  let failure: Failure | undefined;
  let issues: [Failure, readonly Issue[]] | undefined;

  function validate(this: unknown, data: unknown, context?: DataValidationCxt): boolean {
    failure = compilation.quickVerdict(data) ? undefined : compilation.walk(data, context, this);
    given.errors = failure ? failure.errors : null;
    return !failure;
  }

  async function validateAsync(
    this: unknown,
    data: unknown,
    context?: DataValidationCxt,
  ): Promise<unknown> {
    failure = compilation.walk(data, context, this);
    if (failure) throw new ValidationError(failure.errors);
    return compilation.root;
  }

  const { schema, $async: isAsync } = env;
  const given = (isAsync ? validateAsync : validate) as unknown as ValidateFunction;
  Object.assign(given, { errors: null, schema, schemaEnv: env }, isAsync && { $async: true });
  const getIssues = (): readonly Issue[] => {
    if (!failure) return [];
    if (issues?.[0] !== failure) issues = [failure, compilation.explainer.explain(failure).issues];
    return issues[1];
  };
  Object.defineProperty(given, "issues", { __proto__: null, get: getIssues } as PropertyDescriptor);
  return given;
}
