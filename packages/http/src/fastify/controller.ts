import { Evaluator, type Options } from "json-assay";
import { type AjvError, toAjvErrors } from "json-assay/ajv";
import type { Result, Validator } from "json-assay/core";
import { jsonpGet, jsonpSet } from "json-assay/core";
import { writeBack } from "../../../common/src/write-back.ts";
import { bodyRequired } from "../body-validator.ts";
import { partValidator } from "../part.ts";
import type { AjvSettings } from "./ajv-settings.ts";
import { fromAjvSettings } from "./ajv-settings.ts";
import type { Route } from "./compiler.ts";
import { isMissingBody, partNameOf } from "./compiler.ts";
import { RESULT } from "./error-handler.ts";
import { RouteSchemas } from "./route-schemas.ts";
import { writeBackHeaders } from "./write-back.ts";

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

/** Where something that JSON cannot hold, such as an upload's Buffer, failed for being no object. */
const foreignObjectsIn = ({ errors }: Result): string[] =>
  errors
    .filter(
      (error) =>
        error.code === "type" &&
        error.params.expected.includes("object") &&
        /^(?!NaN|Infinity)[A-Z]/.test(error.params.found),
    )
    .map(({ instanceLocation }) => instanceLocation);

/** Evaluates, and converts in place. To Ajv a Buffer or a Date is an object, so an empty one stands in for each. */
function evaluateInPlace(evaluate: Validator["evaluate"], data: unknown, parent?: Parent): Result {
  const result = evaluate(data);
  const pointers = result.valid ? [] : [...new Set(foreignObjectsIn(result))];
  if (pointers.includes("")) return evaluate({});
  const originals = pointers.map((pointer) => [pointer, jsonpGet(data, pointer)] as const);
  if (originals.length > 0 && originals.every(([, value]) => typeof value === "object")) {
    for (const pointer of pointers) jsonpSet(data, pointer, {});
    try {
      return evaluateInPlace(evaluate, data, parent);
    } finally {
      for (const [pointer, value] of originals) jsonpSet(data, pointer, value);
    }
  }
  if (!writeBack(data, result.data) && parent)
    parent.parentData[parent.parentDataProperty] = result.data;
  return result;
}

function compileRoute(
  schemas: RouteSchemas,
  { schema, httpPart }: Route,
  isBrief: boolean,
): Validate {
  const name = partNameOf(httpPart);
  const isHeaders = name === "headers";
  const { evaluate } = partValidator(isHeaders ? name : "body", schemas.compile(schema));
  const judge = (data: unknown, parent?: Parent): boolean => {
    const result = isMissingBody(data, httpPart, evaluate)
      ? bodyRequired()
      : isHeaders
        ? evaluate(data)
        : evaluateInPlace(evaluate, data, parent);
    if (result.exception && result.recommendedResponse?.[0] === 500) {
      throw new Error("the request could not be validated", {
        cause: result.cause ?? new Error(String(result)),
      });
    }
    if (isHeaders) writeBackHeaders(data, result.data);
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
  let kept: { key: unknown[]; schemas: RouteSchemas }[] = [];

  const schemasFor = (shared: object[], settings: AjvSettings): RouteSchemas => {
    const { options: base, schemas } = fromAjvSettings(settings);
    const merged = {
      ...base,
      ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
      formats: { ...base.formats, ...options.formats },
      keywords: [...(base.keywords ?? []), ...(options.keywords ?? [])],
      dialects: [...(base.dialects ?? []), ...(options.dialects ?? [])],
      copy: "changed" as const,
    };
    return new RouteSchemas(merged, [...schemas, ...shared.map((schema): [object] => [schema])]);
  };

  const buildValidator = (sharedById: Record<string, object>, settings: AjvSettings = {}) => {
    const shared = Object.values(sharedById);
    const key = [settings, ...shared];
    const known = kept.find(
      (each) => each.key.length === key.length && each.key.every((part, at) => part === key[at]),
    );
    const schemas = known?.schemas ?? schemasFor(shared, settings);
    if (!known) kept = [{ key, schemas }, ...kept].slice(0, MAX_KEPT);
    const isBrief = settings.customOptions?.allErrors === false;
    return (route: Route) => compileRoute(schemas, route, isBrief);
  };
  return { compilersFactory: { buildValidator: buildValidator as never } };
}
