import { Evaluator } from "./evaluator.ts";

/**
 * Compiles one schema into a Validator. The data's type is inferred from a literal schema.
 *
 * @example
 * const name = compile({ type: "string", minLength: 1 }, { strict: true });
 * name.check(""); // false
 * @throws SchemaError if the schema is malformed, or a reference leads nowhere. TypeError for a
 * wrong option.
 */
export const compile: Evaluator["compile"] = (schema, options) =>
  new Evaluator().compile(schema, options) as never;

/**
 * Compiles one schema, after loading the references and metaschemas that it needs.
 *
 * @example
 * const user = await compileAsync(schema, { load: async (uri) => library[uri] });
 * @throws SchemaError, as a rejection, if a document cannot be loaded or used.
 */
export const compileAsync: Evaluator["compileAsync"] = (schema, options) =>
  new Evaluator().compileAsync(schema, options) as never;

/**
 * Evaluates data against one schema. To use a schema again, `compile` it.
 *
 * @example
 * evaluate("7", { type: "integer" }).issues[0].message;
 * // "expected integer, found string; remove the quotes"
 * @throws TypeError for a wrong option. A bad schema gives a Result with `exception`.
 */
export const evaluate: Evaluator["evaluate"] = (data, schema, options) =>
  new Evaluator().evaluate(data, schema, options) as never;
