import { Evaluator, type Options, type Result, type SchemaSource, Validator } from "json-assay";
import { collect, entriesOf } from "./entries.ts";
import { HeaderRules } from "./headers.ts";

export type PartName = "body" | "query" | "params" | "headers";

export const PART_NAMES: readonly PartName[] = ["params", "query", "headers", "body"];

/** Options for compiling the schemas of a request's parts. */
export interface CompileOptions extends Options {
  /** Supplies the schemas that references lead to, and the options that are not given here. */
  readonly evaluator?: Evaluator;
}

export interface PartValidator {
  readonly validator: Validator;
  readonly evaluate: (value: unknown) => Result;
}

/** Compiles a part's schema. The options are for a schema alone: a Validator keeps those that it has. */
export function compilePart(
  name: PartName,
  schema: SchemaSource,
  evaluator: Evaluator,
  options: Options,
): PartValidator {
  const plain: Validator =
    schema instanceof Validator ? schema : evaluator.compile(schema, options);
  if (name === "body") return { validator: plain, evaluate: plain.evaluate };
  if (name !== "headers") {
    return {
      validator: plain,
      evaluate: (value) => plain.evaluate(collect(entriesOf(value, name))),
    };
  }
  const rules = new HeaderRules(plain);
  const validator: Validator = new Evaluator().compile(plain, { respell: rules.respell });
  return { validator, evaluate: (value) => validator.evaluate(rules.read(entriesOf(value, name))) };
}

/** Compiles with `validateRequest`'s defaults: formats are asserted, and what arrives as text is converted. */
export function compileWithDefaults(
  name: PartName,
  schema: SchemaSource,
  { evaluator = new Evaluator(), ...options }: CompileOptions,
  isText = name !== "body",
): PartValidator {
  const coerceTypes = options.coerceTypes || isText;
  return compilePart(name, schema, evaluator, { validateFormats: true, ...options, coerceTypes });
}
