import {
  type Document,
  Evaluator,
  getType,
  Result,
  SchemaError,
  type SchemaSource,
  Validator,
} from "@json-assay/main";
import { SchemaLoader, toUri } from "@json-assay/node/internal";

/** A schema, the path or URL of a schema file, or the URI of a schema that has been loaded. */
export type SchemaOrFile = SchemaSource | URL;

// A matcher has no instance to hang a registry on, so this entry point alone has one of its own.
let shared: { evaluator: Evaluator; loader: SchemaLoader } | undefined;

function registry(): NonNullable<typeof shared> {
  if (!shared) {
    const evaluator = new Evaluator({ validateFormats: true });
    shared = { evaluator, loader: new SchemaLoader((schema) => evaluator.compile(schema)) };
  }
  return shared;
}

const isNamed = (source: SchemaOrFile): source is string | URL =>
  typeof source === "string" || source instanceof URL;

const uriOf = (name: string | URL): string =>
  registry().evaluator.hasSchema(String(name)) ? String(name) : toUri(name);

/** Loads the first file that an error found missing. Matchers are synchronous, and so is this. */
function loadMissing(error: unknown): void {
  const { evaluator, loader } = registry();
  const uri = error instanceof SchemaError && error.missing.find((name) => !name.includes("#"));
  if (!uri || (loader.loaded.has(uri) && evaluator.hasSchema(uri))) throw error;
  let schema: unknown;
  try {
    schema = loader.loadLocal(uri, "");
  } catch (cause) {
    throw new Error(`${error.message}\n${(cause as Error).message}`, { cause });
  }
  withFiles(() => evaluator.addSchema(schema as object, uri));
}

function withFiles<Value>(use: () => Value): Value {
  for (;;) {
    try {
      return use();
    } catch (error) {
      loadMissing(error);
    }
  }
}

/** Registers a schema, or a schema file under its URL and its `$id`, for later `$ref`s. */
export function loadJsonSchema(schemaOrFile: SchemaOrFile, uri?: string): Document {
  const { evaluator, loader } = registry();
  if (!isNamed(schemaOrFile)) return withFiles(() => evaluator.addSchema(schemaOrFile, uri));
  const url = toUri(schemaOrFile);
  const schema = loader.loadLocal(url, "") as object;
  if (uri !== undefined) withFiles(() => evaluator.addSchema(schema, uri));
  return withFiles(() => evaluator.addSchema(schema, url));
}

export const TYPE_NAMES = ["null", "boolean", "number", "integer", "string", "array", "object"];

/** Throws where it cannot tell, because a mere `false` would let a negated matcher pass. */
export function judgeBy(schemaOrFile: SchemaOrFile): (data: unknown) => Result {
  const source = isNamed(schemaOrFile) ? uriOf(schemaOrFile) : schemaOrFile;
  const { evaluate } =
    source instanceof Validator ? source : withFiles(() => registry().evaluator.compile(source));
  return (data) => {
    // A schema without `type` admits anything, even an absent property or a promise not awaited.
    const type = getType(data);
    if (!TYPE_NAMES.includes(type)) return Result.fail(`expected a JSON value, found ${type}`);
    const result = evaluate(data);
    if (result.exception) throw new Error(`the value could not be evaluated: ${result}`);
    return result;
  };
}
