import { Evaluator as CoreEvaluator, type Format } from "@json-assay/core";
import { brand } from "@json-assay/core/internal";
import { formats } from "@json-assay/formats";

/** A registry of schemas, and the options to compile them with. It knows the standard formats. */
export class Evaluator<const Base = unknown> extends CoreEvaluator<Base> {
  static {
    brand(Evaluator, "EvaluatorWithFormats");
  }

  /** @internal */
  protected override standardFormats(): Readonly<Record<string, Format>> {
    return formats;
  }
}

/** Compiles one schema. Throws a SchemaError if it cannot be used. */
export const compile: Evaluator["compile"] = (schema, options) =>
  new Evaluator().compile(schema, options) as never;

/** Compiles one schema, after loading the references and metaschemas that it needs. */
export const compileAsync: Evaluator["compileAsync"] = (schema, options) =>
  new Evaluator().compileAsync(schema, options) as never;

/** Evaluates data against one schema. To use a schema again, `compile` it. */
export const evaluate: Evaluator["evaluate"] = (data, schema, options) =>
  new Evaluator().evaluate(data, schema, options) as never;
