import { Evaluator, type Options, type Validator } from "@json-assay/main";
import type { FetchOptions } from "./fetch.ts";
import { plainSources, SchemaLoader, toUri } from "./loader.ts";

/** Options for `loadSchema`. */
export interface LoadOptions extends Options {
  /** Where the loaded schemas are registered. It supplies the options that are not given here. */
  readonly evaluator?: Evaluator;
  /** Switches on fetching over HTTP. */
  readonly fetch?: FetchOptions;
}

/**
 * Compiles the schema in a file or at a URL, which is its base URI, after loading what it refers
 * to. A fragment picks a part of it.
 *
 * @example
 * const service = await loadSchema("schemas/service.yaml", { strict: true });
 * @throws SchemaError, as a rejection, that names the file and the `$ref`.
 */
export async function loadSchema<Data = unknown>(
  pathOrUrl: string | URL,
  options: LoadOptions = {},
): Promise<Validator<Data>> {
  const { evaluator = new Evaluator(), fetch, ...overrides } = options;
  const { load } = new SchemaLoader(
    (schema) => evaluator.compile(schema, overrides),
    plainSources(fetch),
  );
  return (await evaluator.compileAsync(toUri(pathOrUrl), {
    ...overrides,
    load,
  })) as Validator<Data>;
}
