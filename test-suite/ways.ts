import type { Evaluator, Options, SchemaSource } from "json-assay";
import * as runtime from "json-assay/runtime";
import { standalone } from "json-assay/standalone";

/** Runs a generated module's text, with the runtime's exports in place of its one import. */
export function loadModule(code: string) {
  const names = [...code.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
  const body = code
    .replace(/^import (\{.*\}) from "json-assay\/runtime";$/m, "const $1 = runtime;")
    .replace(/^export /gm, "");
  return new Function("runtime", `"use strict";${body}\nreturn { ${names} };`)(runtime);
}

/** A Result's verdict, or what is wrong with the Result. */
export function verdictOf(result) {
  if (result.exception) return `exception: ${result}`;
  const lists = [result.errors, result.issues, result.format("terse").errors ?? []];
  return lists.every((list) => (list.length === 0) === result.valid)
    ? result.valid
    : "inconsistent";
}

type Way = (
  evaluator: Evaluator,
  schema: SchemaSource,
  options?: Options,
) => (data: unknown) => unknown;

const evaluating =
  (extra: Options): Way =>
  (evaluator, schema, options) => {
    const { evaluate } = evaluator.compile(schema, { ...options, ...extra });
    return (data) => verdictOf(evaluate(data));
  };

/** Every way to a verdict. `verbose` runs each keyword's own check, with no optimisation. */
export const WAYS: Record<string, Way> = {
  compiled: (evaluator, schema, options) =>
    evaluator.compile(schema, { ...options, engine: "compiled" }).check,
  interpreted: (evaluator, schema, options) =>
    evaluator.compile(schema, { ...options, engine: "interpreted" }).check,
  evaluate: evaluating({}),
  verbose: evaluating({ outputFormat: "verbose", collectAnnotations: true }),
  standalone(evaluator, schema, options) {
    const { check, evaluate } = loadModule(standalone(schema, { ...options, evaluator }).code);
    return (data) =>
      check(data) === evaluate(data).valid ? check(data) : "check and evaluate differ";
  },
};
