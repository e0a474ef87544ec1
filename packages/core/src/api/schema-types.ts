import { ARRAY, FOREIGN, NULL, NUMBER, OBJECT, type TypeSet, typeNames } from "../json/type-set.ts";
import type { TypeName } from "../json/types.ts";
import { linkOrThrow } from "../link/link.ts";
import { guessTypes, typesOf } from "../plan/facts.ts";
import type { SchemaSource } from "./entry-point.ts";
import { Evaluator } from "./evaluator.ts";
import { openSource } from "./source.ts";

/** Options for `schemaTypes` and `describeTypes`. */
export interface InspectOptions {
  /** Where nothing limits the type, guess it from keywords: `minLength` suggests a string. */
  readonly guess?: boolean;
  /** Supplies the dialect, and the schemas that references lead to. */
  readonly evaluator?: Evaluator;
}

function admittedTypes(
  schema: SchemaSource,
  { guess, evaluator = new Evaluator() }: InspectOptions,
): TypeSet {
  const { entry, settings } = openSource(schema, evaluator);
  const { root } = linkOrThrow(entry.position, entry.resolver, settings, entry.outer);
  return (guess ? guessTypes(root) : typesOf(root)) & ~FOREIGN;
}

/**
 * The JSON types that a schema admits, through `$ref`, `const`, `enum`, `allOf`, `anyOf` and
 * `oneOf`. `integer` is listed only when other numbers are not admitted.
 */
export const schemaTypes = (schema: SchemaSource, options: InspectOptions = {}): TypeName[] =>
  typeNames(admittedTypes(schema, options));

/** Whether all that a schema admits, `null` aside, is scalar, a collection, or numeric. */
export function describeTypes(
  schema: SchemaSource,
  options: InspectOptions = {},
): { types: TypeName[]; scalar: boolean; collection: boolean; numeric: boolean } {
  const types = admittedTypes(schema, options);
  const isOnly = (wanted: TypeSet): boolean => (types & wanted) !== 0 && !(types & ~wanted & ~NULL);
  return {
    types: typeNames(types),
    scalar: isOnly(~(ARRAY | OBJECT)),
    collection: isOnly(ARRAY | OBJECT),
    numeric: isOnly(NUMBER),
  };
}
