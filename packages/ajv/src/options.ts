import { unpolluted } from "@json-assay/common";
import type { AnySchema, AnySchemaObject, Format, SchemaObject, Vocabulary } from "./types.ts";

/** Where warnings go. */
export interface Logger {
  log(...args: unknown[]): unknown;
  warn(...args: unknown[]): unknown;
  error(...args: unknown[]): unknown;
}

/** Of these only `regExp` has an effect. */
export interface CodeOptions {
  regExp?: (pattern: string, flags: string) => { test(text: string): boolean };
  es5?: boolean;
  esm?: boolean;
  lines?: boolean;
  optimize?: boolean | number;
  source?: boolean;
  formats?: unknown;
}

type Strictness = boolean | "log";

/** Ajv's options. */
export interface Options {
  strict?: Strictness;
  strictSchema?: Strictness;
  strictNumbers?: Strictness;
  strictTypes?: Strictness;
  strictTuples?: Strictness;
  strictRequired?: Strictness;
  allowMatchingProperties?: boolean;
  allowUnionTypes?: boolean;
  validateFormats?: boolean;
  allErrors?: boolean;
  verbose?: boolean;
  messages?: boolean;
  discriminator?: boolean;
  unicodeRegExp?: boolean;
  multipleOfPrecision?: number;
  removeAdditional?: boolean | "all";
  useDefaults?: boolean | "empty";
  coerceTypes?: boolean | "array";
  formats?: Partial<Record<string, Format>>;
  keywords?: Vocabulary;
  schemas?: AnySchema[] | Partial<Record<string, AnySchema>>;
  loadSchema?: (uri: string) => Promise<AnySchemaObject>;
  logger?: Logger | false;
  $comment?: true | ((comment: string, schemaPath?: string, root?: AnySchemaObject) => unknown);
  meta?: SchemaObject | boolean;
  defaultMeta?: string | AnySchemaObject;
  validateSchema?: Strictness;
  addUsedSchema?: boolean;
  passContext?: boolean;
  /** It changes only the `schemaPath` of errors. */
  inlineRefs?: boolean | number;
  /** Writes `instancePath` as JavaScript would reach the value. */
  jsPropertySyntax?: boolean;
  /** A schema that uses `$data` is refused all the same. */
  $data?: boolean;
  /** No effect: inherited properties never count. */
  ownProperties?: boolean;
  /** No effect. */
  loopRequired?: number;
  /** No effect. */
  loopEnum?: number;
  /** No effect: references are resolved by RFC 3986. */
  uriResolver?: object;
  code?: CodeOptions;
}

/** The options, with Ajv's defaults filled in. */
export type InstanceOptions = Options &
  Required<Pick<Options, keyof typeof DEFAULTS | `strict${Aspect}` | "code">>;

type Aspect = "Schema" | "Numbers" | "Types" | "Tuples" | "Required";

const DEFAULTS = {
  meta: true,
  messages: true,
  inlineRefs: true,
  addUsedSchema: true,
  validateSchema: true,
  validateFormats: true,
  unicodeRegExp: true,
};

export const unsupported = (what: string): TypeError =>
  new TypeError(`json-assay does not support ${what}`);

/** For each option that we do not follow in full: whether a value would change a verdict or a path. */
const IS_REFUSED: Readonly<Record<string, (value: unknown) => boolean>> = {
  coerceTypes: (value) => typeof value === "string" && value !== "array",
  useDefaults: (value) => typeof value === "string" && value !== "empty",
  removeAdditional: (value) => typeof value === "string" && value !== "all",
  schemaId: (value) => value !== "$id",
  unicode: (value) => value === false,
  jtd: Boolean,
  ignoreKeywordsWithRef: Boolean,
};

/** Ajv 6 had these. Ajv 8 logs an error, and ignores them. */
const REMOVED =
  /^(?:format|errorDataPath|nullable|jsonPointers|(?:extend|missing)Refs|(?:process|source)Code|strict(?:Defaults|Keywords)|uniqueItems|unknownFormats|cache|serialize|ajvErrors)$/;

const OTHER_OPTIONS =
  /^(?:strict(?:Schema|Numbers|Types|Tuples|Required)?|allow(?:MatchingProperties|UnionTypes)|allErrors|verbose|jsPropertySyntax|discriminator|multipleOfPrecision|formats|keywords|schemas|loadSchema|logger|\$comment|\$data|defaultMeta|passContext|ownProperties|loop(?:Required|Enum)|uriResolver|code)$/;

export const isAjvOption = (name: string): boolean =>
  Object.hasOwn(DEFAULTS, name) ||
  Object.hasOwn(IS_REFUSED, name) ||
  OTHER_OPTIONS.test(name) ||
  REMOVED.test(name);

export function loggerOf(logger: Options["logger"]): Logger {
  if (logger === false) return { log() {}, warn() {}, error() {} };
  if (logger === undefined) return console;
  if ([logger.log, logger.warn, logger.error].every(Boolean)) return logger;
  throw new Error("logger must implement log, warn and error methods");
}

/** `isModern` is for the drafts from 2019-09 on, in which three options are always on. */
export function instanceOptions(given: Options, isModern: boolean): InstanceOptions {
  const options = unpolluted(given);
  const chosen = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of chosen) {
    const needsModern = ["next", "unevaluated", "dynamicRef"].includes(name) && value && !isModern;
    if (needsModern || (Object.hasOwn(IS_REFUSED, name) && IS_REFUSED[name]?.(value)))
      throw unsupported(`Ajv's option ${name}: ${value}`);
    if (REMOVED.test(name)) loggerOf(options.logger).error(`NOT SUPPORTED: option ${name}.`);
  }
  if (Object.hasOwn(options.code ?? {}, "process")) throw unsupported("Ajv's option code.process");
  const { strict } = options;
  return unpolluted({
    ...DEFAULTS,
    strictSchema: strict ?? true,
    strictNumbers: strict ?? true,
    strictTypes: strict ?? "log",
    strictTuples: strict ?? "log",
    strictRequired: strict ?? false,
    ...Object.fromEntries(chosen),
    code: unpolluted({ ...options.code }),
  });
}
