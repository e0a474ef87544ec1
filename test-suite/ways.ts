import { isDeepStrictEqual } from "node:util";
import type { Evaluator, Options, SchemaSource } from "json-assay";
import { formats } from "json-assay/formats";
import * as mini from "json-assay/mini";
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
  "standalone without advice"(evaluator, schema, options) {
    const { code } = standalone(schema, { ...options, evaluator, advice: false });
    const { check, evaluate } = loadModule(code, runtime).createValidator();
    const loaded = evaluator.compile(schema, options).evaluate;
    return (data) => {
      if (!isDeepStrictEqual(evaluate(data).errors, loaded(data).errors)) return "other errors";
      return check(data) === verdictOf(evaluate(data)) ? check(data) : "check and evaluate differ";
    };
  },
};

const withParts = (options, ...use) => ({ formats, ...options, use: [mini.metaschemas, ...use] });

/** The ways of `json-assay/mini`, which has no Evaluator: referenced schemas go in the options. */
export const MINI_WAYS = {
  "mini's checker": (schema, options?) =>
    mini.checker(schema, withParts(options, mini.safePatterns)),
  "mini's checker, generated": (schema, options?) =>
    mini.checker(
      schema,
      withParts({ ...options, engine: "compiled" }, mini.nativePatterns, mini.generator),
    ),
  "mini's compile"(schema, options?) {
    const { evaluate } = mini.compile(schema, withParts(options, mini.safePatterns));
    return (data) => verdictOf(evaluate(data));
  },
};
