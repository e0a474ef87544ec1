import { own, setMember } from "@json-assay/common";
import { jsonp, Result, type Validator } from "@json-assay/core";
import { outlineOf, splitList } from "@json-assay/http/internal";
import { MediaValidator, once } from "./content/media-validator.ts";
import type { Parameter } from "./description/model.ts";
import type { Schemas } from "./schemas.ts";
import { FieldOwners, fromFields } from "./text/field-owners.ts";
import {
  type Fields,
  formDecoded,
  groupByName,
  type HeaderMap,
  headerOf,
  percentDecoded,
  splitPair,
} from "./text/fields.ts";
import { asItIs, delimited, fromPath, type Outline, type Reader } from "./text/styles.ts";
import { Unreadable, unreadable } from "./text/unreadable.ts";

interface Described extends Parameter {
  readonly outline: Outline;
  readonly reader: Reader;
  readonly content: MediaValidator | undefined;
  readonly lowerName: string;
}

const decoderOf = ({ in: location, style }: Parameter): Reader["decode"] =>
  location === "query"
    ? formDecoded
    : location === "header" || style === "cookie"
      ? asItIs
      : percentDecoded;

const atLines = (text: string): string[] => text.split("\n");

/** The parameters that an operation has in one location. */
export class ParameterSet {
  readonly #all: readonly Described[];
  readonly #validator: Validator;
  /** For a request that lacks a required parameter, which a default must not make up for. */
  readonly #withoutDefaults: () => Validator;
  readonly #owners: FieldOwners<Described>;
  readonly #credentials: readonly string[];
  readonly #isClosed: boolean;
  readonly #fillsDefaults: boolean;

  /** `credentials` are the names that security schemes use there. A closed set refuses all others. */
  constructor(
    parameters: readonly Parameter[],
    schemas: Schemas,
    credentials: readonly string[] = [],
    isClosed = false,
  ) {
    const schemaWithout = (unfilled: readonly unknown[]) => ({
      // A default is not looked for in a union.
      properties: Object.fromEntries(
        parameters.map(({ name, schema: $ref }) => [
          name,
          unfilled.includes(name) ? { anyOf: [{ $ref }] } : { $ref },
        ]),
      ),
      required: parameters.filter(({ required }) => required).map(({ name }) => name),
      additionalProperties: isClosed ? false : undefined,
    });
    const plain = schemas.forParameters(schemaWithout([]));
    // A client that leaves out a parameter is not to blame for its default.
    const hasDefaults = parameters.some(
      ({ name }) => outlineOf(plain).property(name).keyword("default") !== undefined,
    );
    const invalid = (hasDefaults ? plain.evaluate({}).issues : [])
      .filter(({ params }) => own(params, "isDefault"))
      .map(({ path }) => path[0]);
    this.#validator = invalid.length > 0 ? schemas.forParameters(schemaWithout(invalid)) : plain;
    this.#withoutDefaults = once(() => schemas.forParameters(schemaWithout([]), false));
    const outline = outlineOf(this.#validator);
    const { largeIntegers, forSchemas } = schemas.settings;
    this.#all = parameters.map((parameter) => ({
      ...parameter,
      lowerName: parameter.name.toLowerCase(),
      outline: outline.property(parameter.name),
      reader: { decode: decoderOf(parameter), largeIntegers },
      content: parameter.media && new MediaValidator(parameter.media, schemas),
    }));
    this.#owners = new FieldOwners(this.#all, credentials);
    this.#credentials = credentials;
    this.#isClosed = isClosed;
    this.#fillsDefaults = schemas.isForRequests && forSchemas.withDefaults !== false;
  }

  ofPath(values: ReadonlyMap<string, string>): Result {
    return this.#judge((each) => {
      const text = values.get(each.name) as string;
      return each.content
        ? each.reader.decode(text)
        : fromPath(text, each.name, each, each.outline, each.reader);
    });
  }

  ofHeaders(headers: HeaderMap): Result {
    return this.#judge(({ lowerName, content, explode, outline, reader }) => {
      const text = headerOf(headers, lowerName);
      if (text === undefined || content) return text;
      return delimited(
        text,
        lowerName === "set-cookie" ? atLines : splitList,
        explode,
        outline,
        reader,
      );
    });
  }

  ofQuery(fields: Fields): Result {
    const sorted = this.#owners.sort(this.#owners.withoutBrackets(fields));
    const strays = this.#isClosed ? [...(sorted.get(undefined) ?? [])] : [];
    return this.#judge(
      (each) => {
        const own = sorted.get(each);
        const isUnused =
          each.allowEmptyValue && !each.required && own?.get(each.name)?.join() === "";
        return own && !isUnused ? valueIn(own, each) : undefined;
      },
      new Map(strays.filter(([name]) => !this.#credentials.includes(name))),
    );
  }

  ofCookies(cookies: Fields): Result {
    // The form style joins the fields of one value with "&", so that they arrive as one cookie.
    const joined = this.#owners.sort(cookies);
    const pairs = [...joined].flatMap(([owner, own]) =>
      [...own].flatMap(([name, texts]) => {
        const hasParts = owner?.explode && (owner.outline.takesArray || owner.outline.takesObject);
        // Of two cookies with one name, browsers send the more specific first.
        if (!hasParts) return [[name, texts[0] as string] as const];
        return texts.flatMap((text) =>
          owner.style === "form"
            ? `${name}=${text}`.split("&").map(splitPair)
            : [[name, text] as const],
        );
      }),
    );
    const sorted = this.#owners.sort(groupByName(pairs));
    return this.#judge((each) => {
      const own = sorted.get(each);
      return own && valueIn(own, each);
    });
  }

  #judge(read: (parameter: Described) => unknown, strays: Fields = new Map()): Result {
    const values = {};
    for (const [name, [text]] of strays) setMember(values, name, text);
    const faults: Result[] = [];
    const contents: Result[] = [];
    let validator = this.#validator;
    for (const parameter of this.#all) {
      const { name, content } = parameter;
      try {
        let value = read(parameter);
        if (value === undefined && parameter.required) {
          validator = this.#withoutDefaults();
          continue;
        }
        const judged = content && this.#ofContent(content, value as string | undefined);
        if (judged) {
          contents.push(judged.prefix(jsonp("", name)));
          value = judged.data ?? null;
        }
        if (value !== undefined) setMember(values, name, value);
      } catch (error) {
        faults.push(unreadable(error, name));
      }
    }
    // What could not be read would be reported a second time, as missing.
    if (faults.length > 0) return Result.all(faults).with({ data: {} });
    const result = validator.evaluate(values);
    return contents.length > 0 ? Result.all([result, ...contents]) : result;
  }

  #ofContent(content: MediaValidator, text: string | undefined): Result | undefined {
    if (text !== undefined) return ofContentText(content, text);
    const fallback = this.#fillsDefaults ? content.outline.keyword("default") : undefined;
    const result =
      fallback === undefined ? undefined : content.ofValue(structuredClone(fallback), content.type);
    return result?.valid ? result : undefined;
  }
}

function valueIn(fields: Fields, parameter: Described): unknown {
  if (!parameter.content) return fromFields(fields, parameter, parameter.reader);
  const [text = "", other] = fields.get(parameter.name) ?? [];
  if (other !== undefined) throw new Unreadable("expected it only once");
  return parameter.reader.decode(text);
}

/** A parameter that is written in a media type. What cannot be read there is no fault of the body's type. */
export function ofContentText(content: MediaValidator, text: string): Result {
  const { type } = content;
  if (type.essence.startsWith("multipart/"))
    throw new Unreadable(`a parameter in ${type.essence} is not supported`);
  const result = content.ofBytes(new TextEncoder().encode(text), {
    ...type,
    parameters: new Map(),
  });
  if (result.recommendedResponse?.[0] === 415)
    throw new Unreadable(result.issues.at(0)?.message ?? "");
  return result.data instanceof Uint8Array ? result.with({ data: text }) : result;
}
