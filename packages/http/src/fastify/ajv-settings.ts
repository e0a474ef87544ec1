import type { Options } from "json-assay";
import { ajvOptions } from "json-assay/ajv";

type Plugin = (ajv: object, options?: unknown) => unknown;

/** The `ajv` option of a Fastify server. */
export interface AjvSettings {
  readonly mode?: string;
  readonly customOptions?: Readonly<Record<string, unknown>>;
  readonly plugins?: readonly unknown[];
  readonly onCreate?: unknown;
}

/** Stock Fastify's way with data. Its message has every error in it, so they are kept few. */
const FASTIFY_DEFAULTS: Options = {
  withDefaults: true,
  coerceTypes: "loose",
  removeAdditional: true,
  strict: true,
  maxErrors: 100,
};

/** These change how Ajv works or what it logs, and no verdict. */
const WITHOUT_EFFECT =
  /^(?:allErrors|verbose|messages|logger|code|inlineRefs|loop(?:Required|Enum)|addUsedSchema|uriResolver|validateSchema|meta|passContext|ownProperties|discriminator|allowUnionTypes|allowMatchingProperties|unicodeRegExp|strict(?:Types|Tuples|Required|Numbers)|keywords|formats|schemas)$/;

/** What the plugins of these names add is built in. */
const BUILT_IN_PLUGINS = ["formatsPlugin", "ajvErrors"];

const unsupported = (what: string): TypeError =>
  new TypeError(`json-assay's schema controller does not support ${what}`);

function translate(name: string, value: unknown): Options | undefined {
  const isFlag = typeof value === "boolean";
  if (name === "useDefaults" && isFlag) return { withDefaults: value };
  if (name === "coerceTypes" && (isFlag || value === "array"))
    return { coerceTypes: value && "loose" };
  if (name === "removeAdditional" && (isFlag || value === "all"))
    return { removeAdditional: value };
  if (name === "validateFormats" && isFlag)
    return { validateFormats: value, ...(!value && { unknownFormats: "ignore" }) };
  if (name === "strict" || name === "strictSchema") {
    return value === true ? { strict: true } : { strict: false, unknownFormats: "ignore" };
  }
  // A schema that uses `$data` is refused, with its location.
  return WITHOUT_EFFECT.test(name) || name === "$data" || value === false ? {} : undefined;
}

/** Our options for a server's Ajv settings, and the schemas that those add. What has no equal is refused. */
export function fromAjvSettings({
  mode,
  customOptions = {},
  plugins = [],
  onCreate,
}: AjvSettings): {
  options: Options;
  schemas: [schema: object, uri?: string][];
} {
  if (mode !== undefined) throw unsupported(`Ajv's mode ${JSON.stringify(mode)}`);
  const options = { ...ajvOptions, ...FASTIFY_DEFAULTS };
  for (const [name, value] of Object.entries(customOptions)) {
    const translated = value === undefined ? {} : translate(name, value);
    if (!translated) throw unsupported(`Ajv's option ${name}: ${String(value)}`);
    Object.assign(options, translated);
  }
  const given = customOptions as Pick<Options, "keywords" | "formats"> & { schemas?: object };
  const keywords: unknown[] = [...(given.keywords ?? [])];
  const formats: Record<string, unknown> = { ...ajvOptions.formats, ...given.formats };
  const schemas = Object.entries(given.schemas ?? {}).map(([uri, schema]): [object, string?] =>
    Array.isArray(given.schemas) ? [schema] : [schema, uri],
  );

  const methods: Record<string, (...args: never[]) => unknown> = {
    addKeyword: (keyword: unknown, definition?: object) =>
      keywords.push(definition ? { keyword, ...definition } : keyword),
    addVocabulary: (list: unknown[]) => keywords.push(...list),
    addFormat: (name: string, format: unknown) => Object.assign(formats, { [name]: format }),
    addSchema: (schema: object, uri?: string) =>
      schemas.push(...[schema].flat().map((each): [object, string?] => [each, uri])),
  };
  const ajv: object = new Proxy(methods, {
    get(_, name: string) {
      if (!Object.hasOwn(methods, name))
        throw unsupported(`a plugin that uses ajv.${String(name)}`);
      return (...args: never[]) => {
        methods[name]?.(...args);
        return ajv;
      };
    },
  });
  for (const entry of [...plugins, ...(onCreate ? [onCreate] : [])]) {
    const [plugin, pluginOptions] = (Array.isArray(entry) ? entry : [entry]) as [Plugin, unknown?];
    if (!BUILT_IN_PLUGINS.includes(plugin.name)) plugin(ajv, pluginOptions);
  }
  return { options: { ...options, keywords, formats } as Options, schemas };
}
