import { getType } from "@json-assay/core";
import type { KeywordHost } from "./added-keyword.ts";
import type { InstanceOptions, Logger } from "./options.ts";
import type { AnySchema, AnyValidateFunction, ErrorObject, JSONType } from "./types.ts";

/** The methods of the class by which keywords are checked. */
interface Checker {
  readonly opts: InstanceOptions;
  readonly logger: Logger;
  compile(schema: AnySchema, isMeta: boolean): AnyValidateFunction;
  validateSchema(schema: AnySchema, throwsOrLogs: boolean): boolean;
  errorsText(errors: ErrorObject[] | null | undefined): string;
}

/** A RegExp or a Date is an object here, as it is in data. */
const hasType = (value: unknown, type: JSONType): boolean =>
  type === getType(value) || (type === typeof value && value !== null && !Array.isArray(value));

export const keywordHostOf = (ajv: Checker): KeywordHost => ({
  checkUse(name, definition, schema, path) {
    const { dependencies = [], schemaType, metaSchema } = definition;
    if (dependencies.some((other) => !Object.hasOwn(schema, other)))
      throw new Error(`parent schema must have dependencies of ${name}: ${dependencies}`);
    if (metaSchema) definition.validateSchema ??= ajv.compile(metaSchema, true);
    const { validateSchema } = definition;
    if (validateSchema && !validateSchema(schema[name])) {
      const message = `keyword "${name}" value is invalid at path "${path}": ${ajv.errorsText(validateSchema.errors)}`;
      if (ajv.opts.validateSchema !== "log") throw new Error(message);
      ajv.logger.error(message);
    }
    if (schemaType.length > 0 && !schemaType.some((type) => hasType(schema[name], type)))
      throw new Error(`${name} value must be ${JSON.stringify(schemaType)}`);
  },

  expand({ macro }, value, schema) {
    const context = { self: ajv, opts: ajv.opts, schema, allErrors: ajv.opts.allErrors };
    const expansion = macro?.call(ajv, value, schema, context as never);
    if (expansion !== undefined && ajv.opts.validateSchema) ajv.validateSchema(expansion, true);
    return expansion;
  },
});
