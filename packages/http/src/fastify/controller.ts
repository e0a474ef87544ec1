import { Evaluator, type Options, type SchemaSource } from "json-assay";
import { type AjvError, toAjvErrors } from "json-assay/ajv";
import { bodyRequired } from "../body-validator.ts";
import { compilePart } from "../part.ts";
import type { AjvSettings } from "./ajv-settings.ts";
import { fromAjvSettings } from "./ajv-settings.ts";
import type { Route } from "./compiler.ts";
import { isMissingBody, partNameOf } from "./compiler.ts";
import { RESULT } from "./error-handler.ts";
import { writeBack, writeBackHeaders } from "./write-back.ts";

/** Where Ajv would put a value that it cannot convert in place. */
interface Parent {
  readonly parentData: Record<string, unknown>;
  readonly parentDataProperty: string;
}

/** A validation function as Ajv makes them. */
interface Validate {
  (data: unknown, parent?: Parent): boolean;
  errors: AjvError[] | null;
  schema: unknown;
  /** Fastify passes a `parent` only to a function that has this. */
  schemaEnv: object;
}

/** What Fastify's `schemaController` option takes. Its own types name Ajv's, which ours cannot. */
export interface FastifySchemaController {
  readonly compilersFactory: { readonly buildValidator: never };
}

function compileRoute(
  evaluator: Evaluator,
  { schema, httpPart }: Route,
  isBrief: boolean,
): Validate {
  const name = partNameOf(httpPart);
  // As in stock Fastify, a schema with the `$id` of a shared one stands for that.
  const id = (schema as { $id?: unknown } | null)?.$id;
  const source = typeof id === "string" && evaluator.hasSchema(id) ? id : (schema as SchemaSource);
  const isHeaders = name === "headers";
  const { evaluate } = compilePart(isHeaders ? name : "body", source, evaluator, {});
  const judge = (data: unknown, parent?: Parent): boolean => {
    const result = isMissingBody(data, httpPart, evaluate)
      ? bodyRequired().with({ data })
      : evaluate(data);
    if (result.exception && result.recommendedResponse?.[0] === 500) {
      throw new Error("the request could not be validated", { cause: new Error(String(result)) });
    }
    if (isHeaders) writeBackHeaders(data, result.data);
    else if (!writeBack(data, result.data) && parent)
      parent.parentData[parent.parentDataProperty] = result.data;
    validate.errors = result.valid
      ? null
      : Object.defineProperty(
          toAjvErrors(result, { from: "issues" }).slice(0, isBrief ? 1 : undefined),
          RESULT,
          {
            value: result.prefix(`/${name}`),
          },
        );
    return result.valid;
  };
  const validate: Validate = Object.assign(judge, { errors: null, schema, schemaEnv: { schema } });
  return validate;
}

/** Fastify asks for a compiler once for each route, though most routes share the same schemas. */
const MAX_KEPT = 16;

/**
 * For `Fastify({ schemaController })`: validates as stock Fastify does, with our issues as the
 * errors. `options` are laid over Fastify's defaults, and over the server's `ajv` settings.
 */
export function fastifySchemaController(options: Options = {}): FastifySchemaController {
  // A wrong option is refused now, rather than when the first route is compiled.
  new Evaluator(options);
  let kept: { key: unknown[]; evaluator: Evaluator }[] = [];

  const evaluatorFor = (shared: object[], settings: AjvSettings): Evaluator => {
    const { options: base, schemas } = fromAjvSettings(settings);
    const evaluator = new Evaluator({
      ...base,
      ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
      formats: { ...base.formats, ...options.formats },
      keywords: [...(base.keywords ?? []), ...(options.keywords ?? [])],
      dialects: [...(base.dialects ?? []), ...(options.dialects ?? [])],
      sharesData: true,
    });
    for (const [schema, uri] of schemas) evaluator.addSchema(schema, uri);
    for (const schema of shared) evaluator.addSchema(schema);
    return evaluator;
  };

  const buildValidator = (sharedById: Record<string, object>, settings: AjvSettings = {}) => {
    const shared = Object.values(sharedById);
    const key = [settings, ...shared];
    const known = kept.find(
      (each) => each.key.length === key.length && each.key.every((part, at) => part === key[at]),
    );
    const evaluator = known?.evaluator ?? evaluatorFor(shared, settings);
    if (!known) kept = [{ key, evaluator }, ...kept].slice(0, MAX_KEPT);
    const isBrief = settings.customOptions?.allErrors === false;
    return (route: Route) => compileRoute(evaluator, route, isBrief);
  };
  return { compilersFactory: { buildValidator: buildValidator as never } };
}
