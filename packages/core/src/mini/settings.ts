import { own, unpolluted } from "@json-assay/common";
import { checkedOptions, checkIsObject } from "../api/check-options.ts";
import {
  checkKeyword,
  checkMessages,
  hasOtherCheck,
  mapTable,
  toFormat,
} from "../api/extensions.ts";
import { DEFAULTS, type Options, type Settings } from "../api/options.ts";
import { DialectCatalog } from "../dialects/catalog.ts";
import { createWalkingJudge } from "../engines/walk/walker.ts";
import { isContainer, isObject, isString, type JsonObject } from "../json/types.ts";
import type { Keyword } from "../keywords/keyword.ts";
import type { Part, Parts } from "../parts/parts.ts";
import { assemble } from "../parts/parts.ts";
import { BareSchemaError } from "../resources/problem.ts";
import { createPlainCopier, MAIN_ENTRY } from "./plain-copier.ts";

/** The options of `json-assay/mini`. */
export interface MiniOptions
  extends Omit<
    Options,
    | "keywords"
    | "vocabularies"
    | "dialects"
    | "validateContent"
    | "contentEncodings"
    | "contentMediaTypes"
    | "host"
    | "isDescription"
  > {
  /** The parts that the schema and the other options need. */
  readonly use?: readonly Part[];
  /** The schemas that references lead to: by URI, or in a list if each has an `$id`. */
  readonly schemas?: Readonly<Record<string, unknown>> | readonly unknown[];
  /** Keywords to add to every draft. */
  readonly keywords?: readonly Keyword[];
}

/** Stands for a part that was left out. `refuseAbsentParts` sees that it is never called. */
export const ABSENT = (): never => {
  throw new TypeError("a part is absent");
};

/** The standard formats. Those with a prefix mean something only in draft 3. */
const FORMAT_NAMES =
  "date time date-time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri iri-reference uri-template uuid json-pointer relative-json-pointer regex int32 int64 float double byte draft3:host-name draft3:ip-address draft3:color draft3:style";

const BASE_PARTS: Partial<Parts> = {
  Refusal: BareSchemaError,
  createCopier: createPlainCopier,
  compilePattern: ABSENT,
  createJudge: createWalkingJudge,
};

function partsOf(use: unknown, defaults: Partial<Parts>): Parts {
  const isPart = (part: unknown): part is Part => isObject((part as Part | undefined)?.adds);
  if (!Array.isArray(use) || !use.every(isPart))
    throw new TypeError('"use" must be an array of parts from "json-assay/mini"');
  if (new Set(use.flatMap(({ adds }) => own(adds, "compilePattern") ?? [])).size > 1)
    throw new TypeError('"use" can have only one of safePatterns and nativePatterns');
  return assemble({ ...BASE_PARTS, ...defaults }, use);
}

export const needing = (part: string): string => `needs ${part} in "use"`;

/** What an option lacks, if it cannot be followed. */
function lackOf(name: string, value: unknown, parts: Parts): string | undefined {
  const isUnused = value === false || (isContainer(value) && Object.keys(value).length === 0);
  if (isUnused) return undefined;
  if (/^(?:vocab|dialects|content|validateContent)/.test(name)) return MAIN_ENTRY;
  if (/^(?:with|coerce|remove)/.test(name) && !parts.createConversion) return needing("conversion");
  return value === "compiled" && name === "engine" && parts.createJudge === BASE_PARTS.createJudge
    ? needing("generator")
    : undefined;
}

export function miniSettings(given: MiniOptions, defaults: Partial<Parts>): Settings {
  checkIsObject(given);
  const { use = [], schemas: _, ...options } = unpolluted(given);
  const parts = partsOf(use, defaults);
  const settings: JsonObject = { ...DEFAULTS };
  for (const [name, value] of checkedOptions(options, parts)) {
    const lack = lackOf(name, value, parts);
    if (lack) throw new TypeError(`the option "${name}" ${lack}`);
    settings[name] = value;
  }
  const { keywords, formats, messages } = settings as Settings;
  for (const keyword of keywords as readonly unknown[]) {
    if (!isObject(keyword) || !isString(keyword.name) || hasOtherCheck(keyword))
      throw new TypeError(`a keyword without "name" and "link" ${MAIN_ENTRY}`);
    checkKeyword(keyword);
  }
  checkMessages(messages ?? {});
  return Object.assign(settings, {
    parts,
    formats: mapTable(formats, toFormat),
    standardFormats: Object.fromEntries(FORMAT_NAMES.split(" ").map((name) => [name, ABSENT])),
    catalog: new DialectCatalog(keywords),
  }) as never;
}
