// Reads values in the styles of parameters. Text is split first, and only its pieces are decoded.

import type { Outline } from "@json-assay/http/internal";
import type { Serialization } from "../description/model.ts";
import type { Settings } from "../options.ts";
import { groupByName, splitPair } from "./fields.ts";
import { Unreadable } from "./unreadable.ts";

export type { Outline };

/** How the pieces of text in one part of a message are read. */
export interface Reader {
  readonly decode: (text: string) => string;
  readonly largeIntegers: Settings["largeIntegers"];
}

export const asItIs = (text: string): string => text;

/** Text stays text for conversion to judge, but for a number with more digits than conversion takes. That is read as in JSON. */
export function scalar(
  encoded: string,
  outline: Outline,
  { decode, largeIntegers }: Reader,
): unknown {
  const text = decode(encoded);
  const isLong = text.length > 15 && outline.takesNumber && !outline.takesString;
  const [number, whole = "", fraction = "", exponent] =
    (isLong && /^(-?(?:0|[1-9]\d{0,300}))(?:\.(\d+))?(e[+-]?\d+)?$/i.exec(text)) || [];
  if (number === undefined || !Number.isFinite(Number(number))) return text;
  const isLarge = !exponent && !/[1-9]/.test(fraction) && !Number.isSafeInteger(Number(whole));
  return isLarge && largeIntegers === "bigint" ? BigInt(whole) : Number(number);
}

const itemsOf = (texts: readonly string[], outline: Outline, reader: Reader): unknown[] =>
  texts.map((text, index) => scalar(text, outline.item(index), reader));

/** The values of one name. Several make an array, whether or not the schema has a place for that. */
export function repeated(texts: readonly string[], outline: Outline, reader: Reader): unknown {
  const only = texts.length === 1 ? texts.at(0) : undefined;
  if (only !== undefined && (outline.takesScalar || !outline.takesArray))
    return scalar(only, outline, reader);
  return only === "" ? [] : itemsOf(texts, outline, reader);
}

/** Code that merges objects can be made to pollute prototypes through this name. */
export function checkName(name: string): string {
  if (name === "__proto__") throw new Unreadable('the name "__proto__" is not allowed');
  return name;
}

export function objectOf(
  fields: Iterable<readonly [string, readonly string[]]>,
  outline: Outline,
  reader: Reader,
): Record<string, unknown> {
  return Object.fromEntries(
    [...fields].map(([name, texts]) => [
      checkName(name),
      repeated(texts, outline.property(name), reader),
    ]),
  );
}

/** A value in one piece of text, whose items or properties `split` tells apart. */
export function delimited(
  text: string,
  split: (text: string) => string[],
  explode: boolean,
  outline: Outline,
  reader: Reader,
): unknown {
  if (!outline.takesArray && !outline.takesObject) return scalar(text, outline, reader);
  const pieces = text === "" ? [] : split(text);
  const hasPairs = outline.takesObject && explode && text.includes("=");
  if (!hasPairs && outline.takesScalar && pieces.length < 2) return scalar(text, outline, reader);
  if (!hasPairs && outline.takesArray) return itemsOf(pieces, outline, reader);
  if (!explode && pieces.length % 2 === 1)
    throw new Unreadable("expected names and values in turn");
  const pairs = explode
    ? pieces.map(splitPair)
    : pieces.flatMap((name, at) =>
        at % 2 === 0 ? [[name, pieces.at(at + 1)] as [string, string]] : [],
      );
  return objectOf(
    groupByName(pairs.map(([name, value]) => [reader.decode(name), value])),
    outline,
    reader,
  );
}

const atCommas = (text: string): string[] => text.split(",");

export function fromPath(
  text: string,
  name: string,
  { style, explode }: Serialization,
  outline: Outline,
  reader: Reader,
): unknown {
  if (style === "simple") return delimited(text, atCommas, explode, outline, reader);
  if (style === "label") {
    if (!text.startsWith(".")) throw new Unreadable('expected it to start with "."');
    return delimited(
      text.slice(1),
      (rest) => rest.split(explode ? "." : ","),
      explode,
      outline,
      reader,
    );
  }
  const [before, ...pairs] = text.split(";").map(splitPair);
  const fields = groupByName(pairs.map(([key, value]) => [reader.decode(key), value]));
  const own = fields.size === 1 ? fields.get(name) : undefined;
  const hasProperties = explode && outline.takesObject && (!own || outline.names.has(name));
  if (before?.join("") || fields.size === 0 || !(own || hasProperties)) {
    throw new Unreadable(`expected it in the form ";${name}=value"`);
  }
  if (!own || hasProperties) return objectOf(fields, outline, reader);
  return fromValues(own, { style, explode }, outline, reader);
}

/** A `|` must be escaped in a URL. Where a client leaves some as they are, the escaped ones are data. */
const SPLITTERS: Readonly<Record<string, (text: string) => string[]>> = {
  spaceDelimited: (text) => text.split(/%20|[+ ]/),
  pipeDelimited: (text) => text.split(text.includes("|") ? "|" : /%7c/i),
};

/** The values that a query, a form or the cookies have under the value's own name. */
export function fromValues(
  texts: readonly string[],
  { style, explode }: Serialization,
  outline: Outline,
  reader: Reader,
): unknown {
  const [first = ""] = texts;
  if (explode)
    return first === "" && outline.takesObject && !outline.takesScalar
      ? {}
      : repeated(texts, outline, reader);
  const split = SPLITTERS[style] ?? atCommas;
  if (texts.length === 1) return delimited(first, split, false, outline, reader);
  return itemsOf(outline.takesArray ? texts.flatMap(split) : texts, outline, reader);
}

/** Whether an object's properties stand among the other fields, under names of their own. */
export const isSpread = ({ style, explode }: Serialization, outline: Outline): boolean =>
  explode && style !== "deepObject" && outline.takesObject;
