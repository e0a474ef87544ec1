import { own } from "@json-assay/common";
import { nearest } from "../json/nearest.ts";
import { quote } from "../json/text.ts";
import type { TypeSet } from "../json/type-set.ts";
import { ANY, typeOf, typeSetOf } from "../json/type-set.ts";
import type { JsonObject, TypeName } from "../json/types.ts";
import { isString } from "../json/types.ts";
import { annotation } from "../keywords/annotations.ts";
import type { BuiltIn, Check, Site } from "../keywords/built-in.ts";
import { toVerdict } from "../keywords/extensions.ts";
import type { Shape } from "../keywords/shapes.ts";
import { isTypeName } from "../keywords/validation/type.ts";
import { didYouMean } from "../keywords/wording.ts";

/** A keyword as Ajv's users write it. One that generates code, or changes data, is refused. */
export interface KeywordDefinition {
  readonly keyword: string | readonly string[];
  readonly type?: string | readonly string[];
  readonly schemaType?: string | readonly string[];
  readonly metaSchema?: object;
  /** `false` if `validate` takes only the data. */
  readonly schema?: boolean;
  readonly errors?: boolean | "full";
  readonly error?: { readonly message: unknown };
  readonly validate?: (...args: never[]) => unknown;
  readonly compile?: (...args: never[]) => unknown;
  readonly macro?: (...args: never[]) => unknown;
}

/** Ajv's functions leave their errors on themselves. */
type Judge = ((...args: unknown[]) => unknown) & {
  errors?: readonly { message?: string; keyword?: string; params?: JsonObject }[] | null;
};

type Definition = Omit<KeywordDefinition, "validate" | "compile" | "macro"> &
  Partial<Record<"validate" | "compile" | "macro" | "validateSchema", Judge>>;

const FUNCTIONS = ["validate", "compile", "macro", "validateSchema"];
/** The last four only order keywords, or say which must stand together. */
const SETTINGS =
  "keyword name type schemaType metaSchema schema errors error before post implements dependencies";

/** Stands for Ajv's own state. A keyword that reads it fails, where it would otherwise misjudge. */
const missingContext = (keyword: string): object =>
  new Proxy(
    {},
    {
      get(_, field) {
        throw new TypeError(`the keyword ${quote(keyword)} reads Ajv's "${String(field)}"`);
      },
    },
  );

function complaintAbout(definition: Definition): string | undefined {
  for (const [field, value] of Object.entries(definition)) {
    if (value === undefined || SETTINGS.split(" ").includes(field)) continue;
    if (FUNCTIONS.includes(field)) {
      if (typeof value !== "function") return `needs a function as ${quote(field)}`;
    } else if (value !== false || field === "valid") {
      const hint = didYouMean(nearest(field, ["link", "appliesTo", ...FUNCTIONS]));
      return `has ${quote(field)}, which is not supported${hint}`;
    }
  }
  const types = [own(definition, "type"), own(definition, "schemaType")].flatMap(
    (all) => all ?? [],
  );
  const unknown = types.find((name) => !isTypeName(name));
  return unknown === undefined ? undefined : `names the unknown type ${quote(unknown)}`;
}

const typesIn = (names: KeywordDefinition["type"] = []): TypeSet =>
  typeSetOf([names].flat() as TypeName[]) || ANY;

function shapeOf({ schemaType, metaSchema, validateSchema }: Definition, accepts: Accepts): Shape {
  const isAccepted = validateSchema ?? (metaSchema && accepts(metaSchema));
  return (value) => {
    if (!(typesIn(schemaType) & typeOf(value))) return `of the type ${schemaType}`;
    return !isAccepted || isAccepted(value) ? undefined : "valid against its metaSchema";
  };
}

function checkOf(name: string, definition: Definition, value: unknown, site: Site): Check {
  const { validate, compile, macro, schema, error } = definition;
  if (macro) return (instance, run) => run.apply(site.subschema(), instance);
  const context = missingContext(name);
  // Some keywords change their parent schema for documentation's sake, which Ajv has already read.
  const judge = (compile ? compile(value, { ...site.schema }, context) : validate) as Judge;
  if (typeof judge !== "function")
    throw new TypeError(`"compile" of ${quote(name)} gave no function`);
  const message = isString(error?.message) ? error.message : `expected to pass ${quote(name)}`;
  return (instance, run) => {
    judge.errors = null;
    const args = compile || schema === false ? [instance] : [value, instance, site.schema];
    if (toVerdict(judge(...args, context), name)) return true;
    const { errors } = judge as Judge;
    for (const each of errors?.length ? errors : [{}]) {
      run.fail({
        message: each.message ?? message,
        code: each.keyword ?? name,
        params: each.params,
      });
    }
    return false;
  };
}

/** Makes a test for being valid against a schema. */
export type Accepts = (schema: object) => (value: unknown) => boolean;

/** One of our keywords for a name in a definition that was written for Ajv. */
export function fromAjvKeyword(name: string, given: object, accepts: Accepts): BuiltIn {
  const complaint = complaintAbout(given as Definition);
  if (complaint) throw new TypeError(`the keyword ${quote(name)} ${complaint}`);
  // The methods of a class count. Those of a polluted Object.prototype do not.
  const definition: Definition = Object.assign(Object.create(null), given);
  for (const field of FUNCTIONS as "validate"[]) {
    if (!(field in Object.prototype)) definition[field] = (given as Definition)[field];
  }
  const { validate, compile, macro } = definition;
  const shape = shapeOf(definition, accepts);
  if (!validate && !compile && !macro) return { ...annotation(name), shape, isDeclaration: true };
  const types = typesIn(definition.type);
  return {
    name,
    shape,
    expand: macro && ((value, schema) => macro(value, schema, missingContext(name))),
    // A macro for every type is then optimised, and converts data, as `allOf` does.
    means:
      macro && types === ANY
        ? (_, site) => ({ kind: "all", nodes: [site.subschema()] })
        : undefined,
    link(value, site) {
      const check = checkOf(name, definition, value, site);
      return (instance, run) => !(types & typeOf(instance)) || check(instance, run);
    },
  };
}
