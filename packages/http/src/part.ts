import { unpolluted } from "@json-assay/common";
import { createProgram, overrideSettings } from "@json-assay/core/internal";
import {
  Evaluator,
  type Options,
  type Result,
  type SchemaSource,
  Validator,
} from "@json-assay/main";
import { collect, entriesOf, withoutBrackets } from "./entries.ts";
import { HeaderRules } from "./headers.ts";
import { hostWith } from "./linking/surroundings.ts";
import { outlineOf } from "./outline.ts";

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

/** Evaluates the fields of a query or a form. `ids[]` is the array `ids`, unless the schema has that very name. */
export function fieldsEvaluator(validator: Validator, part: string): (fields: unknown) => Result {
  const outline = outlineOf(validator);
  const nameOf = (field: string): string => {
    const name = withoutBrackets(field);
    const isItem = name !== field && outline.names.has(name) && !outline.names.has(field);
    return isItem && outline.property(name).takesArray ? name : field;
  };
  return (fields) => {
    const entries = entriesOf(fields, part).flatMap(([field, value]): [string, unknown][] => {
      const name = nameOf(field);
      return name === field ? [[name, value]] : [value].flat().map((item) => [name, item]);
    });
    return validator.evaluate(collect(entries));
  };
}

/** Makes a Validator take a part in the forms that it comes in. */
export function partValidator(name: PartName, plain: Validator): PartValidator {
  if (name === "body") return { validator: plain, evaluate: plain.evaluate };
  if (name !== "headers") return { validator: plain, evaluate: fieldsEvaluator(plain, name) };
  const rules = new HeaderRules(plain.internals.program.root);
  const validator: Validator = new Evaluator().compile(plain, {
    host: hostWith({ normalizeHeaderNames: rules.respell }),
  });
  return { validator, evaluate: (value) => validator.evaluate(rules.read(entriesOf(value, name))) };
}

/** The same schema with a host's defaults, of those that leave its text as it was read. */
function withHostDefaults(validator: Validator, defaults: Options): Validator {
  const { program, settings } = validator.internals;
  const unchosen = Object.entries(defaults).filter(
    ([name, value]) => value && !settings.given.includes(name),
  );
  if (unchosen.length === 0) return validator;
  const changed = overrideSettings(settings, Object.fromEntries(unchosen));
  const { entry } = program;
  return new Validator(
    createProgram({ ...entry, resolver: entry.resolver.fork() }, changed),
    changed,
  );
}

/** Compiles with `validateRequest`'s defaults: formats are asserted, and what arrives as text is converted. A Validator keeps the options that it chose. */
export function compileWithDefaults(
  name: PartName,
  schema: SchemaSource,
  given: CompileOptions,
  isText = name !== "body",
): PartValidator {
  const { evaluator = new Evaluator(), ...options } = unpolluted(given);
  const coerceTypes = unpolluted(options).coerceTypes || isText;
  const host = name === "body" ? hostWith({ direction: "3.0 request" }) : undefined;
  const { validateFormats = true } = unpolluted(options);
  return partValidator(
    name,
    schema instanceof Validator
      ? withHostDefaults(schema, {
          validateFormats,
          coerceTypes,
          host: schema.dialect === "openapi3.0" ? host : undefined,
        })
      : evaluator.compile(schema, { host, ...options, validateFormats, coerceTypes }),
  );
}
