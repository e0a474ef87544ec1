import { unpolluted } from "@json-assay/common";
import { getType, type Options } from "@json-assay/core";
import {
  type BodyOptions,
  checkBodyOptions,
  DEFAULT_MAX_BODY_BYTES,
} from "@json-assay/http/internal";
import type { Flaw } from "./description/flaws.ts";
import { checkOptions, type Expectation, FUNCTION, oneOf } from "./expectations.ts";
import type { Authenticators } from "./security.ts";

/** How a description is read, and how requests and responses are held to it. */
export interface OpenApiOptions extends Omit<Options, "dialect">, Omit<BodyOptions, "forms"> {
  /** Where the description came from, for its references and errors. Default `"openapi.json"`. */
  readonly uri?: string;
  /** The documents that it refers to, by their URIs, which may be relative to its own. */
  readonly documents?: Readonly<Record<string, unknown>>;
  /** Takes the place of the paths of all `servers`, as behind a proxy that changes them. */
  readonly basePath?: string;
  /** With `"decide"`, only the alternative that a `discriminator` picks counts. */
  readonly discriminator?: "hint" | "decide";
  /** With `"lenient"`, `nullable: true` admits `null` whatever stands beside it, as generators mean it. */
  readonly nullable?: "strict" | "lenient";
  /** Is told of each flaw in the description, which then loads. An operation whose requests cannot be checked is refused. */
  readonly onFlaw?: (flaw: Flaw) => void;
  /** The names of the path parameters that may hold slashes. */
  readonly multiSegmentParameters?: readonly string[];
  /** `true` if the host's router heeds case and a trailing slash, as Fastify's does. */
  readonly strictRouting?: boolean;
  /** A function for each security scheme, by its name, that says whether a credential is genuine. */
  readonly authenticate?: Authenticators;
  /** What becomes of a read-only property in a request. */
  readonly readOnlyProperties?: "allow" | "refuse";
  /** What becomes of a query parameter that the operation does not declare. */
  readonly unknownQuery?: "drop" | "refuse";
  /** `false` if something else demands credentials, such as a gateway. */
  readonly security?: boolean;
  /** The most fields that a query or a form may have. Default 1,000. */
  readonly maxFields?: number;
  /** The largest response that is read, in bytes. Default 104,857,600. */
  readonly maxResponseBytes?: number;
}

const DEFAULTS = {
  uri: "openapi.json",
  documents: {},
  basePath: undefined,
  discriminator: "hint",
  nullable: "strict",
  onFlaw: undefined,
  multiSegmentParameters: [],
  strictRouting: false,
  authenticate: undefined,
  readOnlyProperties: "allow",
  unknownQuery: "drop",
  security: true,
  maxFields: 1000,
  maxResponseBytes: 104_857_600,
  maxBodyBytes: DEFAULT_MAX_BODY_BYTES,
  largeIntegers: "bigint",
} as const;

type Optional = "basePath" | "onFlaw" | "authenticate";

/** The options with their defaults filled in, and apart from them those that are for schemas. */
export type Settings = Required<Pick<OpenApiOptions, Exclude<keyof typeof DEFAULTS, Optional>>> &
  Pick<OpenApiOptions, Optional> & { readonly forSchemas: Options };

const POSITIVE = [
  "a positive number",
  (value: unknown) => typeof value === "number" && value > 0,
] as const;

const EXPECTED: Readonly<Record<string, Expectation>> = {
  uri: ["a URI as a string", (value) => typeof value === "string" && value !== ""],
  documents: ["an object of documents by URI", (value) => getType(value) === "object"],
  basePath: [
    'a path such as "/v1"',
    (value) => typeof value === "string" && /^(?:\/|$)/.test(value),
  ],
  discriminator: oneOf("hint", "decide"),
  nullable: oneOf("strict", "lenient"),
  onFlaw: FUNCTION,
  multiSegmentParameters: [
    "a list of names",
    (value) => Array.isArray(value) && value.every((name) => typeof name === "string"),
  ],
  strictRouting: oneOf(true, false),
  readOnlyProperties: oneOf("allow", "refuse"),
  unknownQuery: oneOf("drop", "refuse"),
  security: oneOf(true, false),
  maxFields: POSITIVE,
  maxResponseBytes: POSITIVE,
};

export function toSettings(options: OpenApiOptions): Settings {
  if (getType(options) !== "object")
    throw new TypeError(`options must be an object, found ${getType(options)}`);
  checkBodyOptions(unpolluted(options));
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const own = given.filter(([name]) => Object.hasOwn(DEFAULTS, name));
  checkOptions(own, EXPECTED);
  const forSchemas = Object.fromEntries(given.filter((entry) => !own.includes(entry)));
  if ("dialect" in forSchemas)
    throw new TypeError('a description names its own dialect, in "jsonSchemaDialect"');
  return { ...DEFAULTS, ...Object.fromEntries(own), forSchemas };
}
