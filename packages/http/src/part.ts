import { Evaluator, type Options, type Result, type SchemaSource, Validator } from "json-assay";
import { spellingsIn } from "./header-names.ts";

export type PartName = "body" | "query" | "params" | "headers";

/** Options for compiling the schemas of a request's parts. */
export interface CompileOptions extends Options {
  /** Supplies the schemas that references lead to, and the options that are not given here. */
  readonly evaluator?: Evaluator;
}

export interface PartValidator {
  readonly validator: Validator;
  readonly evaluate: (value: unknown) => Result;
}

/** Names with their values. A name that repeats gets an array. */
export function collect(entries: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  const values = new Map<string, unknown[]>();
  for (const [name, value] of entries) values.get(name)?.push(value) ?? values.set(name, [value]);
  return Object.fromEntries(
    [...values].map(([name, list]) => [name, list.length > 1 ? list : list[0]]),
  );
}

/** The entries of a plain object, or of URLSearchParams, Headers or a Map. */
const entriesOf = (value: unknown): [string, unknown][] =>
  Symbol.iterator in Object(value)
    ? [...(value as Iterable<[string, unknown]>)]
    : Object.entries(value ?? {});

/** Everything but the body arrives as strings, and is converted. A Validator is used as it is. */
export function compilePart(
  name: PartName,
  schema: SchemaSource,
  options: CompileOptions,
): PartValidator {
  const { evaluator = new Evaluator(), ...rest } = options;
  const coerceTypes = rest.coerceTypes || name !== "body";
  const validator: Validator =
    schema instanceof Validator
      ? schema
      : evaluator.compile(schema, { validateFormats: true, ...rest, coerceTypes });
  if (name === "body") return { validator, evaluate: validator.evaluate };

  const spellings = name === "headers" ? spellingsIn(validator) : undefined;
  const spell = (key: string): string =>
    spellings ? (spellings.get(key.toLowerCase()) ?? key.toLowerCase()) : key;
  return {
    validator,
    evaluate(value) {
      const entries = entriesOf(typeof value === "string" ? new URLSearchParams(value) : value);
      return validator.evaluate(collect(entries.map(([key, member]) => [spell(key), member])));
    },
  };
}
