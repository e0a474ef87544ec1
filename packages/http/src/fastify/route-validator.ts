import { type AjvError, ValidationError } from "@json-assay/ajv";
import {
  asTheyAre,
  type Compilation,
  type DataValidationCxt,
  Explainer,
  type Failure,
  fromIssues,
  isAsync,
} from "@json-assay/ajv/internal";
import { type Issue, Result } from "@json-assay/core";
import { bodyRequired } from "../body-validator.ts";
import { entriesOf } from "../entries.ts";
import { HeaderRules, lowerCase, respellingBy } from "../headers.ts";
import { hostWith } from "../linking/surroundings.ts";
import type { PartName } from "../part.ts";
import { isMissingBody, partNameOf, type Route } from "./compiler.ts";
import { RESULT } from "./error-handler.ts";
import { replaceHeaders } from "./replace-headers.ts";
import type { ServerAjv } from "./server-ajv.ts";

/** Converts one part of a request in place. It gives the errors that refuse it, if any do. */
type Judge = (data: unknown, parent?: Partial<DataValidationCxt>) => AjvError[] | undefined;

/** Errors, with the way to a Result that `fastifyErrorHandler` can send. */
const withResult = (errors: AjvError[], part: PartName, result: () => Result): AjvError[] =>
  Object.defineProperty(errors, RESULT, { value: () => result().prefix(`/${part}`) });

const errorsOfResult = (result: Result, part: PartName): AjvError[] =>
  withResult(fromIssues(result), part, () => result);

/** Without an explainer, the errors stay Ajv's. */
function errorsOfFailure(
  failure: Failure,
  explainer: Explainer | undefined,
  part: PartName,
): AjvError[] {
  const { issues, result } = explainer?.explain(failure) ?? asTheyAre(failure);
  if (result?.issues.length === issues.length) return errorsOfResult(result, part);
  const errors = result ? fromIssues(result, issues) : (failure.errors as AjvError[]);
  const toResult = ({ message, pointer: instanceLocation, code }: Issue): Result =>
    Result.fail(message, { instanceLocation, code });
  return withResult(errors, part, () => Result.all(issues.map(toResult)));
}

/** Under `copy: "none"` our own rules convert, and the class only judges. */
function walk(
  compilation: Compilation,
  data: unknown,
  parent?: Partial<DataValidationCxt>,
): Failure | undefined {
  if (compilation.settings.copy !== "none") return compilation.walk(data, parent);
  const converted = compilation.explainer.evaluate(data).data;
  if (parent?.parentData && converted !== data)
    parent.parentData[parent.parentDataProperty ?? ""] = converted;
  return compilation.walk(converted, parent);
}

function partJudge(ajv: ServerAjv, { schema, httpPart }: Route): Judge {
  const compilation = ajv.compileRoute(schema);
  const explains = !ajv.composesMessages(compilation);
  const part = partNameOf(httpPart);
  const convertsItself = compilation.settings.copy !== "none";
  const passes = (probe: unknown): boolean => compilation.explainer.evaluate(probe).valid;
  return (data, parent) => {
    if (isMissingBody(data, httpPart, passes)) return errorsOfResult(bodyRequired(), part);
    const verdict = convertsItself ? compilation.quickVerdict(data) : undefined;
    if (verdict) return undefined;
    const refusal = verdict === false && explains && compilation.explainer.explainRefused(data);
    // Only the steps can say that two Dates are the same.
    if (refusal && refusal.issues.length > 0) return errorsOfResult(refusal, part);
    const failure = walk(compilation, data, parent);
    return failure && errorsOfFailure(failure, explains ? compilation.explainer : undefined, part);
  };
}

/** Keywords see the names in lower case, as in stock Fastify. Issues spell them as the schema does. */
function headersJudge(ajv: ServerAjv, schema: unknown): Judge {
  const compilation = ajv.compileHeaders(schema, respellingBy(lowerCase));
  const { entry, linked, settings } = compilation;
  const rules = new HeaderRules(linked.root);
  const explains = !ajv.composesMessages(compilation);
  let explainer: Explainer | undefined;
  return (data, parent) => {
    const headers = rules.read(entriesOf(data, "headers"), lowerCase);
    const failure = walk(compilation, headers, { ...parent, parentData: undefined });
    replaceHeaders(data, headers);
    if (!failure) return undefined;
    if (!explains) return errorsOfFailure(failure, undefined, "headers");
    explainer ??= new Explainer(entry, {
      ...settings,
      host: hostWith({ normalizeHeaderNames: rules.respell }),
    });
    const respelt = rules.read(Object.entries(headers));
    return errorsOfFailure({ ...failure, data: respelt }, explainer, "headers");
  };
}

/** A function as Ajv makes them, whose errors are our issues. */
export function routeValidator(ajv: ServerAjv, route: Route, isBrief: boolean): object {
  const { schema, httpPart } = route;
  const judge = httpPart === "headers" ? headersJudge(ajv, schema) : partJudge(ajv, route);

  function validate(data: unknown, parent?: DataValidationCxt): boolean {
    let errors: AjvError[] | undefined;
    try {
      errors = judge(data, parent);
    } catch (cause) {
      // Fastify would send the message of what a keyword threw to the client.
      throw new Error("the request could not be validated", { cause });
    }
    if (errors && isBrief) errors.length = 1;
    fields.errors = errors ?? null;
    return !errors;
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
