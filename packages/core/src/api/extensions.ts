import { getMember } from "@json-assay/common";
import type { Dialect } from "../dialects/dialect.ts";
import { withOwnFieldsOnly } from "../dialects/dialect.ts";
import { nearest } from "../json/nearest.ts";
import { listWithOr, quote } from "../json/text.ts";
import type { JsonObject } from "../json/types.ts";
import { getType, isObject, isString } from "../json/types.ts";
import type { Format } from "../keywords/extensions.ts";
import type { Keyword, Vocabulary } from "../keywords/keyword.ts";
import { isTypeName } from "../keywords/validation/type.ts";
import { didYouMean, listed } from "../keywords/wording.ts";
import { ERROR_WORDING } from "../result/error-wording.ts";
import type { Accepts } from "./ajv-keyword.ts";
import { fromAjvKeyword } from "./ajv-keyword.ts";

// Checks the extensions that users give, and brings each kind to one shape. One that was skipped
// for its shape would let all data pass.

const refuse = (what: string, complaint: string): never => {
  throw new TypeError(`${what} ${complaint}`);
};

const describe = (value: unknown): string => (isString(value) ? quote(value) : getType(value));

export function toFormat(given: unknown, name: string): Format {
  if (typeof given === "function" || getType(given) === "RegExp") return given as Format;
  if (given === true || isString(given)) return new RegExp(given === true ? "" : given);
  const what = `the format ${quote(name)}`;
  if (!isObject(given) || given.validate === undefined) {
    const found = describe(given);
    return refuse(what, `must be a function, a RegExp or { validate }, found ${found}`);
  }
  const type = given.type ?? "string";
  if (given.async) refuse(what, "is asynchronous, but validation is not");
  if (!isTypeName(type)) refuse(what, `names the unknown type ${describe(type)}`);
  const format = given as Extract<Format, { type: unknown }>;
  const isFunction = typeof given.validate === "function";
  if (isFunction && given.type) return format;
  if (type !== "string") refuse(what, `needs a function to judge the type ${describe(type)}`);
  const pattern = isFunction ? undefined : (toFormat(given.validate, name) as RegExp);
  const validate = (text: string): boolean =>
    pattern ? text.search(pattern) >= 0 : format.validate(text);
  // The limits of ajv-formats need `compare`.
  return Object.assign(validate, { compare: given.compare });
}

const LAYOUTS = ["one", "list", "oneOrList", "map"];

export function checkKeyword(keyword: JsonObject): void {
  const what = `the keyword ${quote(keyword.name)}`;
  const { appliesTo, subschemas, shape, link } = withOwnFieldsOnly(keyword as never) as Keyword;
  if (appliesTo !== undefined && !isTypeName(appliesTo)) {
    refuse(what, `must have one type's name as "appliesTo", found ${describe(appliesTo)}`);
  }
  if (subschemas !== undefined && !LAYOUTS.includes(subschemas)) {
    refuse(what, `must have ${listWithOr(listed(LAYOUTS))} as "subschemas"`);
  }
  for (const [field, value] of Object.entries({ shape, link })) {
    if (value !== undefined && typeof value !== "function") {
      refuse(what, `needs a function as "${field}", found ${describe(value)}`);
    }
  }
}

/** A keyword without `link` asserts nothing, so another function in it was meant to be its check. */
export const hasOtherCheck = (keyword: JsonObject): boolean =>
  keyword.link === undefined &&
  [...Object.keys(keyword), "validate", "compile", "macro"].some(
    (field) => field !== "shape" && typeof keyword[field] === "function",
  );

function toKeywords(list: unknown, what: string, accepts: Accepts): Keyword[] {
  if (!Array.isArray(list)) return refuse(what, `must be an array, found ${describe(list)}`);
  return list.flatMap((given: unknown): Keyword | Keyword[] => {
    const keyword = isString(given) ? { keyword: given } : given;
    const names = isObject(keyword) ? [keyword.name ?? keyword.keyword].flat() : [];
    if (!isObject(keyword) || names.length === 0 || !names.every(isString)) {
      return refuse("a keyword", `needs a "name", found ${describe(given)} without one`);
    }
    if (!isString(keyword.name) || hasOtherCheck(keyword)) {
      return names.map((name) => fromAjvKeyword(name, keyword, accepts));
    }
    checkKeyword(keyword);
    return keyword as never;
  });
}

function withUri(given: unknown, kind: string): [JsonObject, what: string] {
  if (isObject(given) && isString(given.uri))
    return [given, `the ${kind} ${quote(given.uri, 200)}`];
  const hint = Array.isArray(given) ? '; a list of keywords goes in "keywords"' : "";
  return refuse(`a ${kind}`, `must be an object with a "uri"${hint}`);
}

function toVocabulary(given: unknown, accepts: Accepts): Vocabulary {
  const [{ uri, keywords }, what] = withUri(given, "vocabulary");
  return { uri: uri as string, keywords: toKeywords(keywords, `"keywords" in ${what}`, accepts) };
}

const DIALECT_FIELDS = [
  "uri",
  "extends",
  "keywords",
  "without",
  "borrows",
  "refHidesSiblings",
  "refusal",
  "name",
];

function toDialect(given: unknown, accepts: Accepts): Dialect {
  const [dialect, what] = withUri(given, "dialect");
  for (const field of Object.keys(dialect).filter((name) => !DIALECT_FIELDS.includes(name))) {
    refuse(
      what,
      `has the unknown field ${quote(field)}${didYouMean(nearest(field, DIALECT_FIELDS))}`,
    );
  }
  const [base, without = [], keywords = []] = ["extends", "without", "keywords"].map((field) =>
    getMember(dialect, field),
  );
  const added = toKeywords(keywords, `"keywords" in ${what}`, accepts);
  if (base === undefined ? added.length === 0 : !isString(base)) {
    refuse(what, 'needs the name or URI of another as "extends", or "keywords"');
  }
  if (!Array.isArray(without) || !without.every(isString)) {
    refuse(what, 'must have an array of names as "without"');
  }
  return { ...(dialect as unknown as Dialect), keywords: added };
}

export function mapTable<Value>(
  table: unknown,
  convert: (value: unknown, name: string) => Value,
  spell = (name: string): string => name,
): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(table as object)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [spell(name), convert(value, name)]),
  );
}

const toContentFunctions = (table: unknown): unknown =>
  mapTable(
    table,
    (value, name) =>
      typeof value === "function"
        ? value
        : refuse(`the reader of ${quote(name)}`, `must be a function, found ${describe(value)}`),
    (name) => name.toLowerCase(),
  );

export function checkMessages<Table>(messages: Table): Table {
  mapTable(messages, (value, code) => {
    if (isString(value) || typeof value === "function") return;
    refuse(
      `the message for ${quote(code)}`,
      `must be a string or a function, found ${getType(value)}`,
    );
  });
  return messages;
}

/** By the name of an option: checks its value, and gives that in the shape that the library reads. */
export const EXTENSIONS: Readonly<Record<string, (value: never, accepts: Accepts) => unknown>> = {
  formats: (formats) => mapTable(formats, toFormat),
  keywords: (list, accepts) => toKeywords(list, '"keywords"', accepts),
  vocabularies: (list: unknown[], accepts) => list.map((each) => toVocabulary(each, accepts)),
  dialects: (list: unknown[], accepts) => list.map((each) => toDialect(each, accepts)),
  contentEncodings: toContentFunctions,
  contentMediaTypes: toContentFunctions,
  messages: checkMessages,
};

/** Custom keywords have codes of their own, so only a near miss of a built-in code is refused. */
export function checkMessageCodes(messages: object): void {
  for (const code of Object.keys(messages)) {
    const suggestion = Object.hasOwn(ERROR_WORDING, code)
      ? undefined
      : nearest(code, Object.keys(ERROR_WORDING));
    if (suggestion) refuse("no error has the code", quote(code) + didYouMean(suggestion));
  }
}
