import { unpolluted } from "@json-assay/common";
import { generateModule, type StandaloneModule } from "@json-assay/core/internal";
import { formats } from "@json-assay/formats";
import * as formatExports from "@json-assay/formats/by-name";
import { Evaluator, type Format, type Options, type SchemaSource } from "./index.ts";

export type { StandaloneModule };

/** Options for generating a module. Those that hold functions cannot be stored in one. */
export interface StandaloneOptions extends Options {
  /** Supplies the schemas that references lead to, and the options that are not given here. */
  readonly evaluator?: Evaluator;
  /** `false` gives plain issues, and a bundle of about half the size. */
  readonly advice?: boolean;
}

function generate(
  schemas: readonly (readonly [string | undefined, SchemaSource])[],
  { evaluator = new Evaluator(), ...options }: StandaloneOptions,
): StandaloneModule {
  const names = Object.entries(formatExports).map(([name, format]): [Format, string] => [
    format,
    name,
  ]);
  return generateModule(schemas, evaluator, unpolluted(options), formats, new Map(names));
}

/**
 * An ES module that exports `check`, `evaluate` and `createValidator` for one schema, and uses no
 * `eval`.
 *
 * @example
 * writeFileSync("user.mjs", standalone(userSchema).code);
 * @throws SchemaError for a schema that cannot be used. TypeError for an option that is not plain
 * data.
 */
export const standalone = (
  schema: SchemaSource,
  options: StandaloneOptions = {},
): StandaloneModule => generate([[undefined, schema]], unpolluted(options));

/** One module for several schemas. The one named `order` gives `checkOrder` and `evaluateOrder`. */
export const standaloneAll = (
  schemas: Readonly<Record<string, SchemaSource>>,
  options: StandaloneOptions = {},
): StandaloneModule => generate(Object.entries(schemas), unpolluted(options));
