import type { DialectCatalog } from "../dialects/catalog.ts";
import type { Dialect, DialectName } from "../dialects/dialect.ts";
import type { Locale } from "../issues/locale.ts";
import { DEFAULT_MAX_DEPTH } from "../json/limits.ts";
import type {
  ContentDecoder,
  ContentParser,
  Format,
  FormatDefinition,
  Host,
} from "../keywords/extensions.ts";
import type { Keyword, Vocabulary } from "../keywords/keyword.ts";
import type { Parts } from "../parts/parts.ts";
import type { OutputFormat } from "../result/format-names.ts";
import type { Messages } from "../result/messages.ts";
import type { KeywordDefinition } from "./ajv-keyword.ts";

/** How schemas are read, how data is judged, and what a Result holds. */
export interface Options {
  /**
   * For schemas without `$schema`: a name or a metaschema's URI. Default `"draft2020-12"`.
   *
   * @example
   * compile(schema, { dialect: "draft7" });
   */
  readonly dialect?: DialectName | (string & {});
  /** What `toJSON()` and `dump()` give. Default `"basic"`. */
  readonly outputFormat?: OutputFormat;
  /**
   * Assert `format`. By default on up to draft 7, and off later.
   *
   * @example
   * evaluate("nobody", { format: "email" }, { validateFormats: true }).valid; // false
   */
  readonly validateFormats?: boolean;
  /**
   * Formats to add or override, by name.
   *
   * @example
   * compile({ format: "slug" }, { validateFormats: true, formats: { slug: /^[a-z-]+$/ } });
   */
  readonly formats?: Readonly<Record<string, FormatDefinition>>;
  /** `"refuse"` makes a format that nothing defines a SchemaError. By default it passes all values. */
  readonly unknownFormats?: "ignore" | "refuse";
  /** Keywords to add to every dialect. */
  readonly keywords?: readonly (Keyword | KeywordDefinition | string)[];
  /** Vocabularies that a metaschema's `$vocabulary` may name. */
  readonly vocabularies?: readonly Vocabulary[];
  /** Dialects that `$schema` and `dialect` may name. */
  readonly dialects?: readonly Dialect[];
  /** Gather annotations from valid data. */
  readonly collectAnnotations?: boolean;
  /** Stop at the first error. */
  readonly shortCircuit?: boolean;
  /** Assert `contentEncoding`, `contentMediaType` and `contentSchema`. */
  readonly validateContent?: boolean;
  /** Decoders for `contentEncoding`, by lower-case name, beside `base64` and `base64url`. */
  readonly contentEncodings?: Readonly<Record<string, ContentDecoder>>;
  /** Parsers for `contentMediaType`, by lower-case name, beside the JSON types. */
  readonly contentMediaTypes?: Readonly<Record<string, ContentParser>>;
  /**
   * Refuse unknown keywords other than `x-*`, and schemas that are untidy.
   *
   * @example
   * compile({ minLenght: 1 }, { strict: true });
   * @throws SchemaError, when compiling: unknown keyword "minLenght"; did you mean "minLength"?
   */
  readonly strict?: boolean;
  /** Numeric strings also count as numbers. */
  readonly stringyNumbers?: boolean;
  /**
   * Fill in missing members from `default`, in `result.data`.
   *
   * @example
   * evaluate({}, { properties: { page: { default: 1 } } }, { withDefaults: true }).data; // { page: 1 }
   */
  readonly withDefaults?: boolean;
  /**
   * Convert scalars of the wrong type, in `result.data`: where nothing is lost or, with `"loose"`,
   * wherever Ajv would.
   *
   * @example
   * evaluate("7", { type: "integer" }, { coerceTypes: true }).data; // 7
   */
  readonly coerceTypes?: boolean | "loose";
  /**
   * Drop the properties that the schema forbids from `result.data` or, with `"all"`, also those
   * that it does not declare.
   *
   * @example
   * evaluate({ debug: 1 }, { additionalProperties: false }, { removeAdditional: true }).data; // {}
   */
  readonly removeAdditional?: boolean | "all";
  /**
   * Which objects and arrays converting copies: `"all"`, only those that are `"changed"`, or
   * `"none"`, which converts the input in place.
   *
   * @example
   * compile(schema, { coerceTypes: true, copy: "none" }).check(query); // converts `query` itself
   */
  readonly copy?: "all" | "changed" | "none";
  /**
   * The language of issues, from `json-assay/locales`. Default English.
   *
   * @example
   * import { de } from "json-assay/locales";
   * compile(schema, { locale: de });
   */
  readonly locale?: Locale;
  /**
   * Wording by error code.
   *
   * @example
   * compile(schema, { messages: { required: ({ property }) => `add ${property}` } });
   */
  readonly messages?: Messages;
  /**
   * `"auto"` interprets a schema's first calls and then generates code for it, where that is
   * allowed. `"compiled"` generates code at once, and `"interpreted"` never does.
   */
  readonly engine?: "auto" | "compiled" | "interpreted";
  /** @internal */
  readonly host?: Host;
  /** @internal For OpenAPI: a malformed component is faulted only where it is used. */
  readonly isDescription?: boolean;
  /** How deeply data may be nested. Default 512. */
  readonly maxDepth?: number;
  /** How many errors a Result lists. Default 1000. */
  readonly maxErrors?: number;
}

type Optional = "validateFormats" | "messages" | "locale" | "host";

/** Options with their defaults filled in. */
export type Settings = Required<Omit<Options, Optional | "formats" | "keywords">> & {
  readonly [Name in Optional]: Options[Name];
} & {
  readonly formats: Readonly<Record<string, Format>>;
  readonly keywords: readonly Keyword[];
  /** The names of the options that were given, even with their default values. */
  readonly given: readonly string[];
  readonly parts: Parts;
  readonly catalog: DialectCatalog;
  readonly standardFormats: Readonly<Record<string, Format>>;
};

export const DEFAULTS = {
  dialect: "draft2020-12",
  outputFormat: "basic",
  validateFormats: undefined,
  formats: {},
  unknownFormats: "ignore",
  keywords: [],
  vocabularies: [],
  dialects: [],
  collectAnnotations: false,
  shortCircuit: false,
  validateContent: false,
  contentEncodings: {},
  contentMediaTypes: {},
  strict: false,
  stringyNumbers: false,
  withDefaults: false,
  coerceTypes: false,
  removeAdditional: false,
  copy: "all",
  locale: undefined,
  messages: undefined,
  host: undefined,
  isDescription: false,
  engine: "auto",
  maxDepth: DEFAULT_MAX_DEPTH,
  maxErrors: 1000,
} as const satisfies Record<keyof Options, unknown>;

/** The options that decide what a schema's keywords mean. */
export const MEANING_OPTIONS = [
  "validateFormats",
  "formats",
  "keywords",
  "vocabularies",
  "dialects",
  "validateContent",
  "contentEncodings",
  "contentMediaTypes",
  "stringyNumbers",
] as const satisfies readonly (keyof Options)[];

/** The options that a linked schema depends on. The others can change from call to call. */
export const LINK_OPTIONS = [
  ...MEANING_OPTIONS,
  "dialect",
  "strict",
  "unknownFormats",
  "host",
  "isDescription",
  "engine",
  "maxDepth",
] as const satisfies readonly (keyof Options)[];

/** The options among `names` in which some settings differ from the defaults. */
export function chosenOptions(
  settings: Settings,
  names = Object.keys(DEFAULTS) as readonly (keyof Options)[],
): Options {
  const isChosen = (name: keyof Options): boolean => {
    const value = settings[name];
    return typeof value === "object" ? Object.keys(value).length > 0 : value !== DEFAULTS[name];
  };
  return Object.fromEntries(names.filter(isChosen).map((name) => [name, settings[name]]));
}
