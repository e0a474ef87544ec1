import type { Result } from "json-assay";
import { type AjvError, toAjvErrors, ValidationError } from "json-assay/ajv";
import type { Compilation } from "../../../ajv/src/compilation.ts";
import { Explainer, type Failure } from "../../../ajv/src/explain.ts";
import { isAsync } from "../../../ajv/src/schema-library.ts";
import type { DataValidationCxt } from "../../../ajv/src/types.ts";
import { bodyRequired } from "../body-validator.ts";
import { entriesOf } from "../entries.ts";
import { HeaderRules, lowerCase, respellingBy } from "../headers.ts";
import { isMissingBody, partNameOf, type Route } from "./compiler.ts";
import { RESULT } from "./error-handler.ts";
import { replaceHeaders } from "./replace-headers.ts";
import type { ServerAjv } from "./server-ajv.ts";

/** Converts one part of a request in place. It gives the Result that refuses it, if any does. */
type Judge = (data: unknown, parent?: Partial<DataValidationCxt>) => Result | undefined;

/** Under `copy: "none"` our own rules convert, and the class only judges. */
function judgeWith(
  compilation: Compilation,
  data: unknown,
  parent?: Partial<DataValidationCxt>,
): Failure | undefined {
  if (compilation.settings.copy !== "none") return compilation.validate(data, parent);
  const converted = compilation.explainer.evaluate(data).data;
  if (parent?.parentData && converted !== data)
    parent.parentData[parent.parentDataProperty ?? ""] = converted;
  return compilation.validate(converted, parent);
}

function partJudge(compilation: Compilation, { httpPart }: Route): Judge {
  const passes = (probe: unknown): boolean => compilation.explainer.evaluate(probe).valid;
  return (data, parent) => {
    if (isMissingBody(data, httpPart, passes)) return bodyRequired();
    const failure = judgeWith(compilation, data, parent);
    return failure && compilation.explainer.explain(failure);
  };
}

/** Keywords see the names in lower case, as in stock Fastify. Issues spell them as the schema does. */
function headersJudge(ajv: ServerAjv, schema: unknown): Judge {
  const compilation = ajv.compileHeaders(schema, respellingBy(lowerCase));
  const rules = new HeaderRules(compilation.linked.root);
  let explainer: Explainer | undefined;
  return (data, parent) => {
    const headers = rules.read(entriesOf(data, "headers"), lowerCase);
    const failure = judgeWith(compilation, headers, { ...parent, parentData: undefined });
    replaceHeaders(data, headers);
    if (!failure) return undefined;
    explainer ??= new Explainer(compilation.entry, {
      ...compilation.settings,
      respell: rules.respell,
    });
    return explainer.explain({ ...failure, data: rules.read(Object.entries(headers)) });
  };
}

/** A function as Ajv makes them, whose errors are our issues. */
export function routeValidator(ajv: ServerAjv, route: Route, isBrief: boolean): object {
  const { schema } = route;
  const name = partNameOf(route.httpPart);
  const judge =
    name === "headers" ? headersJudge(ajv, schema) : partJudge(ajv.compileRoute(schema), route);

  function validate(data: unknown, parent?: DataValidationCxt): boolean {
    let result: Result | undefined;
    try {
      result = judge(data, parent);
    } catch (cause) {
      // Fastify would send the message of what a keyword threw to the client.
      throw new Error("the request could not be validated", { cause });
    }
    fields.errors = result ? errorsOf(result) : null;
    return !result;
  }

  function errorsOf(result: Result): AjvError[] {
    const errors = toAjvErrors(result, { from: "issues" });
    if (isBrief) errors.length = 1;
    return Object.defineProperty(errors, RESULT, { value: () => result.prefix(`/${name}`) });
  }

  async function validateAsync(data: unknown, parent?: DataValidationCxt): Promise<unknown> {
    if (!validate(data, parent)) throw new ValidationError(fields.errors as AjvError[]);
    return data;
  }

  // Fastify passes a `parent` only to a function that has `schemaEnv`.
  const fields = Object.assign(isAsync(schema) ? validateAsync : validate, {
    errors: null as AjvError[] | null,
    schema,
    schemaEnv: { schema },
  });
  return fields;
}
