import { Evaluator, type Options, type Result, type SchemaSource, Validator } from "json-assay";
import { unpolluted } from "../../common/src/members.ts";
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

/** Makes a Validator take a part in the forms that it comes in. */
export function partValidator(name: PartName, plain: Validator): PartValidator {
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

/** Compiles with `validateRequest`'s defaults: formats are asserted, and what arrives as text is converted. A Validator keeps its own. */
export function compileWithDefaults(
  name: PartName,
  schema: SchemaSource,
  given: CompileOptions,
  isText = name !== "body",
): PartValidator {
  const { evaluator = new Evaluator(), ...options } = unpolluted(given);
  const coerceTypes = options.coerceTypes || isText;
  const direction = name === "body" ? "3.0 request" : undefined;
  if (!(schema instanceof Validator)) {
    return partValidator(
      name,
      evaluator.compile(schema, { validateFormats: true, direction, ...options, coerceTypes }),
    );
  }
  return partValidator(
    name,
    direction && schema.dialect === "openapi3.0" ? schema.relinked({ direction }) : schema,
  );
}
