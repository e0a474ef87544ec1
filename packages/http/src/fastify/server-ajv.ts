import { type AnySchema, ajvOptions, type Format, type KeywordDefinition } from "@json-assay/ajv";
import {
  AjvBase,
  type Options as AjvOptions,
  type Compilation,
  formatLimits,
  isAjvOption,
  type SchemaEnv,
  unsupported,
} from "@json-assay/ajv/internal";
import type { Options } from "@json-assay/core";
import type { Settings } from "@json-assay/core/internal";
import type { Respell } from "../linking/direction.ts";
import { hostWith } from "../linking/surroundings.ts";
import { serverProfile } from "./server-profile.ts";

type Plugin = (ajv: object, options?: unknown) => unknown;

/** The `ajv` option of a Fastify server. */
export interface AjvSettings {
  readonly mode?: string;
  readonly customOptions?: AjvOptions;
  readonly plugins?: readonly unknown[];
  readonly onCreate?: unknown;
}

const FASTIFY_DEFAULTS: AjvOptions = {
  coerceTypes: "array",
  useDefaults: true,
  removeAdditional: true,
  addUsedSchema: false,
};

/** Our reader refuses a malformed schema in its own words, and issues find a union's branch by its tag anyway. */
const WITHOUT_EFFECT: AjvOptions = {
  validateSchema: false,
  discriminator: false,
  jsPropertySyntax: false,
  $data: false,
};

/** Whether the controller's options convert in a way that Ajv has no option for. */
export const convertsByOurRules = ({ coerceTypes, removeAdditional }: Options): boolean =>
  coerceTypes === true || removeAdditional === "all";

const defined = <Given extends object>(options: Given): Given =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Given;

function ajvOptionsFor({ mode, customOptions = {} }: AjvSettings, options: Options): AjvOptions {
  if (mode !== undefined) throw unsupported(`Ajv's mode ${JSON.stringify(mode)}`);
  for (const [name, value] of Object.entries(customOptions))
    if (value && !isAjvOption(name)) throw unsupported(`Ajv's option ${name}: ${value}`);
  const { withDefaults, coerceTypes, removeAdditional, strict, validateFormats } = options;
  const chosen: AjvOptions = {
    useDefaults: withDefaults,
    coerceTypes: coerceTypes && "array",
    removeAdditional,
    strictSchema: strict,
    validateFormats,
  };
  return {
    ...FASTIFY_DEFAULTS,
    ...customOptions,
    ...defined(chosen),
    ...WITHOUT_EFFECT,
    // Stock Fastify adds ajv-formats last.
    formats: { ...customOptions.formats, ...ajvOptions.formats } as AjvOptions["formats"],
  };
}

/** A keyword in our own shape has a `name`, and at most `link` as its check. */
const isOurs = (keyword: unknown): boolean =>
  typeof keyword === "object" &&
  keyword !== null &&
  "name" in keyword &&
  !["validate", "compile", "macro"].some((field) => field in keyword);

/** The class as one scope of a server has it: with Fastify's defaults, its settings, and the controller's options. */
export class ServerAjv extends AjvBase {
  /** The settings by which our own rules convert, if they do. The class then converts nothing. */
  readonly #conversion: Partial<Settings> | undefined;
  readonly #compilations = new WeakMap<SchemaEnv, Compilation>();
  /** The options of ajv-errors, if it is in use. */
  readonly #errorsPlugin: { readonly singleError?: unknown } | undefined;

  constructor(settings: AjvSettings, options: Options, shared: readonly object[]) {
    const { keywords = [], formats = {}, ...others } = defined(options);
    super(
      ajvOptionsFor(settings, options),
      serverProfile({ ...others, keywords: keywords.filter(isOurs) }),
    );
    for (const { name } of formatLimits.filter((limit) => !this.getKeyword(limit.name)))
      this.addKeyword({ keyword: name, type: "string", schemaType: "string", code() {} });
    const { plugins = [], onCreate } = settings;
    for (const entry of [...plugins, ...(onCreate ? [onCreate] : [])]) {
      const [plugin, pluginOptions] = (Array.isArray(entry) ? entry : [entry]) as [
        Plugin,
        unknown?,
      ];
      // ajv-errors cannot do without `allErrors`, but the plain `errorMessage` is built in.
      const isBuiltIn =
        plugin.name === "formatsPlugin" || (plugin.name === "ajvErrors" && !this.opts.allErrors);
      if (isBuiltIn) continue;
      plugin(this, pluginOptions);
      if (plugin.name === "ajvErrors") this.#errorsPlugin = Object(pluginOptions);
    }
    for (const [name, format] of Object.entries(defined(formats)))
      this.addFormat(name, format as Format);
    for (const keyword of keywords.filter((each) => !isOurs(each)))
      this.addKeyword(
        typeof keyword === "string"
          ? keyword
          : ({ keyword: Reflect.get(keyword, "name"), ...keyword } as KeywordDefinition),
      );
    this.addSchema([...shared]);

    if (!convertsByOurRules(options)) return;
    const { useDefaults, coerceTypes, removeAdditional } = this.opts;
    this.#conversion = {
      withDefaults: Boolean(useDefaults),
      coerceTypes: options.coerceTypes ?? (coerceTypes ? "loose" : false),
      removeAdditional: removeAdditional ?? false,
      copy: "none",
    };
    Object.assign(this.opts, { useDefaults: false, coerceTypes: false, removeAdditional: false });
  }

  /** As in stock Fastify, a schema with the `$id` of a shared one stands for that. */
  compileRoute(schema: unknown): Compilation {
    const id = (schema as { $id?: unknown } | null)?.$id;
    const env = (typeof id === "string" && this.library.store.get(id)) || this.#envOf(schema);
    const compilation =
      this.#compilations.get(env) ?? this.library.compileDocument(env, this.#conversion);
    this.#compilations.set(env, compilation);
    return compilation;
  }

  /** Stock Fastify compiles a copy of a schema for headers, which has no `$id`. */
  compileHeaders(schema: unknown, normalizeHeaderNames: Respell): Compilation {
    return this.library.compileDocument(this.#envOf(schema), {
      ...this.#conversion,
      host: hostWith({ normalizeHeaderNames }),
    });
  }

  /** Whether ajv-errors would join a schema's messages or fill them in, which issues cannot. */
  composesMessages({ linked }: Compilation): boolean {
    const plugin = this.#errorsPlugin;
    const isComposed = (messages: unknown): boolean =>
      messages !== undefined &&
      Boolean(plugin?.singleError || /\$\{/.test(JSON.stringify(messages)));
    return (
      Boolean(plugin) && linked.nodes.some(({ position }) => isComposed(position.errorMessage))
    );
  }

  override removeKeyword(keyword: string): this {
    if (!this.library.keywords.added.has(keyword) && this.getKeyword(keyword))
      throw unsupported(`ajv.removeKeyword for "${keyword}" in a server`);
    return super.removeKeyword(keyword);
  }

  /** A name may be one that some draft has, and a later keyword replaces an earlier one. */
  protected override claimKeyword(name: string): void {
    if (this.library.keywords.added.has(name)) this.library.removeKeyword(name);
  }

  #envOf(schema: unknown): SchemaEnv {
    return this.register(schema as AnySchema, false, "", false, false);
  }
}
