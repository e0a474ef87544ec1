import { isDeepStrictEqual } from "node:util";
import type { Evaluator, Options, SchemaSource } from "json-assay";
import * as runtime from "json-assay/runtime";
import { standalone } from "json-assay/standalone";
import { loadModule } from "./load-module.mjs";

/** A Result's verdict, or what is wrong with the Result. */
function verdictOf(result) {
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
    const { check, evaluate } = loadModule(
      standalone(schema, { ...options, evaluator }).code,
      runtime,
    );
    const loaded = evaluator.compile(schema, options).evaluate;
    const listed = ({ errors, issues, annotations }) => [errors, issues, annotations];
    return (data) => {
      if (!isDeepStrictEqual(listed(evaluate(data)), listed(loaded(data)))) return "other errors";
      return check(data) === evaluate(data).valid ? check(data) : "check and evaluate differ";
    };
  },
};
