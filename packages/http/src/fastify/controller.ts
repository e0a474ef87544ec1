import { Evaluator, type Options } from "@json-assay/main";
import type { Route } from "./compiler.ts";
import { routeValidator } from "./route-validator.ts";
import { type AjvSettings, ServerAjv } from "./server-ajv.ts";

/** What Fastify's `schemaController` option takes. Its own types name Ajv's, which ours cannot. */
export interface FastifySchemaController {
  readonly compilersFactory: { readonly buildValidator: never };
}

/** Fastify asks for a compiler once for each route, though most routes share the same schemas. */
const MAX_KEPT = 16;

/**
 * For `Fastify({ schemaController })`: validates as stock Fastify does, with our issues as the
 * errors. `options` are laid over Fastify's defaults, and over the server's `ajv` settings.
 *
 * @example
 * const app = Fastify({ schemaController: fastifySchemaController() });
 */
export function fastifySchemaController(options: Options = {}): FastifySchemaController {
  // A wrong option is refused now, rather than when the first route is compiled.
  new Evaluator(options);
  let kept: { key: unknown[]; compile: (route: Route) => unknown }[] = [];

  const buildValidator = (
    sharedById: Record<string, object>,
    settings: AjvSettings = {},
  ): unknown => {
    const shared = Object.values(sharedById);
    const key = [settings, ...shared];
    const known = kept.find(
      (each) => each.key.length === key.length && each.key.every((part, at) => part === key[at]),
    );
    if (known) return known.compile;
    const ajv = new ServerAjv(settings, options, shared);
    const isBrief = settings.customOptions?.allErrors === false;
    const compile = (route: Route): unknown => routeValidator(ajv, route, isBrief);
    kept = [{ key, compile }, ...kept].slice(0, MAX_KEPT);
    return compile;
  };
  return { compilersFactory: { buildValidator: buildValidator as never } };
}
