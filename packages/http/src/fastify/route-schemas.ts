import {
  Evaluator,
  getType,
  type Options,
  SchemaError,
  type SchemaSource,
  type Validator,
} from "json-assay";

type Shared = { readonly $id?: unknown; readonly $defs?: object };

const hasAnchorAsId = ({ $id }: Shared): boolean => typeof $id === "string" && /^#./.test($id);

/** The shared schemas of one Fastify scope, against which its routes' schemas are compiled. */
export class RouteSchemas {
  readonly #evaluator: Evaluator;
  readonly #strictness: Pick<Options, "strict" | "unknownFormats">;
  /** Ajv lets any schema refer to one whose `$id` is only a fragment, such as `#user`. */
  readonly #anchored: readonly Shared[];

  constructor(
    { strict, unknownFormats, ...options }: Options,
    shared: readonly [schema: object, uri?: string][],
  ) {
    this.#evaluator = new Evaluator(options);
    this.#strictness = { strict, unknownFormats };
    this.#anchored = shared.map(([schema]) => schema).filter(hasAnchorAsId);
    for (const [schema, uri] of shared) {
      if (!hasAnchorAsId(schema))
        this.#evaluator.addSchema(this.#withAnchored(schema) as object, uri);
    }
  }

  compile(schema: unknown): Validator {
    const evaluator = this.#evaluator;
    // As in stock Fastify, a schema with the `$id` of a shared one stands for that.
    const id = (schema as Shared | null)?.$id;
    const isShared = typeof id === "string" && evaluator.hasSchema(id);
    const source = (isShared ? id : this.#withAnchored(schema)) as SchemaSource;
    try {
      return evaluator.compile(source, this.#strictness);
    } catch (error) {
      // Ajv is strict only with the parts that a route reaches. Standard JSON Schema holds just those.
      const lenient: Validator = evaluator.compile(source);
      const reached = lenient["~standard"].jsonSchema.input({ target: "draft-2020-12" });
      const { exception } = evaluator.evaluate(null, reached, {
        ...this.#strictness,
        dialect: "draft2020-12",
      });
      if (exception || !(error instanceof SchemaError)) throw error;
      return lenient;
    }
  }

  #withAnchored(schema: unknown): unknown {
    if (this.#anchored.length === 0 || getType(schema) !== "object") return schema;
    const text = JSON.stringify(schema);
    if (!this.#anchored.some(({ $id }) => text.includes(`"$ref":${JSON.stringify($id)}`)))
      return schema;
    const absent = this.#anchored.filter(
      ({ $id }) => !text.includes(`"$id":${JSON.stringify($id)}`),
    );
    const added = Object.fromEntries(absent.map((each) => [each.$id, each]));
    return { ...(schema as Shared), $defs: { ...added, ...(schema as Shared).$defs } };
  }
}
