import { getType, jsonp, jsonpGet, jsonpSet, Result, type Validator } from "@json-assay/core";
import { outlineOf, parseMediaType } from "@json-assay/http/internal";
import type { Media } from "../description/model.ts";
import type { Settings } from "../options.ts";
import { FieldOwners, fromFields, type Owner } from "../text/field-owners.ts";
import { formDecoded, formFields, groupByName } from "../text/fields.ts";
import { asItIs, checkName, type Outline, type Reader, scalar } from "../text/styles.ts";
import { Unreadable, unreadable } from "../text/unreadable.ts";
import { closeness, isJson, written } from "./media-ranges.ts";
import { type Part, partsIn, textIn } from "./multipart.ts";
import { fromParsedField, standInAmong, Upload } from "./uploads.ts";

function notText(name: string, charset: string | undefined): never {
  throw new Unreadable(
    `expected text in ${charset ? "its charset" : "UTF-8"}, found a file of other bytes`,
    name,
  );
}

/** Judges the bodies of one form, whether they are URL-encoded or multipart. */
export class FormValidator {
  readonly #validator: Validator;
  readonly #outline: Outline;
  readonly #encodings: Media["encodings"];
  readonly #owners: FieldOwners<Owner>;
  readonly #settings: Settings;
  readonly #parseJson: (text: string) => Result;

  constructor(
    validator: Validator,
    { encodings }: Media,
    settings: Settings,
    parseJson: (text: string) => Result,
  ) {
    const outline = outlineOf(validator);
    const styled = [...encodings].flatMap(([name, { serialization }]) =>
      serialization && outline.names.has(name)
        ? { name, outline: outline.property(name), ...serialization }
        : [],
    );
    this.#validator = validator;
    this.#outline = outline;
    this.#encodings = encodings;
    this.#owners = new FieldOwners(styled, outline.names, outline);
    this.#settings = settings;
    this.#parseJson = parseJson;
  }

  ofText(text: string): Result {
    return this.#judge(() => formFields(text, this.#settings.maxFields), formDecoded);
  }

  ofMultipart(bytes: Uint8Array, boundary: string): Result {
    const fields = () => {
      // A browser sends a file with no name and no bytes for an input that was left empty.
      const parts = partsIn(bytes, boundary, this.#settings.maxFields).filter(
        (part) => part.filename !== "" || part.bytes.length > 0,
      );
      // RFC 7578 lets a field of this name give the charset of the others.
      const named = parts.find(({ name }) => name === "_charset_");
      const charset = named && textIn(named.bytes, undefined, named.name);
      return groupByName(parts.map((part) => [part.name, this.#readPart(part, charset)] as const));
    };
    return this.#judge(fields, asItIs);
  }

  /** The fields that a framework has parsed, and the files that it keeps apart. */
  ofParsed(fields: unknown, uploads: readonly (readonly [string, Upload])[]): Result {
    if (getType(fields ?? {}) !== "object") return this.#validator.evaluate(fields);
    const texts: [string, string | Upload][] = [];
    const structured: [string, unknown][] = [];
    const attached = [...uploads];
    for (const [name, given] of Object.entries(fields ?? {})) {
      const value = Array.isArray(given) ? given.map(fromParsedField) : fromParsedField(given);
      const values = Array.isArray(value) && value.length > 1 ? value : [value];
      if (values.every((each) => typeof each === "string"))
        for (const each of values) texts.push([name, each]);
      else if (values.every((each) => each instanceof Upload))
        for (const each of values) attached.push([name, each]);
      else structured.push([name, value]);
    }
    const files = () =>
      attached.map(([name, upload]) => {
        if (this.#wantsBytes(name)) return [name, upload] as const;
        if (!upload.bytes) throw new Unreadable("expected a field, found a file", name);
        return [name, textIn(upload.bytes, undefined, name) ?? notText(name, undefined)] as const;
      });
    return this.#judge(() => groupByName([...texts, ...files()]), asItIs, structured);
  }

  /** What the schema expects of one value of a field. */
  #outlineOf(name: string): Outline {
    const outline = this.#outline.property(this.#owners.nameOf(name));
    return outline.takesArray && !outline.isBinary ? outline.item(0) : outline;
  }

  #wantsBytes(name: string): boolean {
    const { isUntyped, isBinary } = this.#outlineOf(name);
    return isUntyped || isBinary;
  }

  /** A part without a filename is a file too, if only bytes can hold it. */
  #readPart(
    { name, filename, contentType, type, bytes }: Part,
    formCharset: string | undefined,
  ): string | Upload {
    const wantsBytes = this.#wantsBytes(name);
    const isBinary = type && !type.essence.startsWith("text/") && this.#outlineOf(name).isBinary;
    const charset = type?.parameters.get("charset") ?? formCharset;
    const text =
      wantsBytes && (filename !== undefined || isBinary) ? undefined : textIn(bytes, charset, name);
    if (text !== undefined || !wantsBytes) return text ?? notText(name, charset);
    const file = new File([bytes as BlobPart], filename ?? name, {
      type: contentType ?? "text/plain",
    });
    return new Upload(file, bytes.length, file.type, bytes);
  }

  #judge(
    read: () => ReadonlyMap<string, readonly (string | Upload)[]>,
    decode: Reader["decode"],
    entries: [string, unknown][] = [],
  ): Result {
    const reader = { decode, largeIntegers: this.#settings.largeIntegers };
    let current: string | undefined;
    try {
      const all = [...this.#owners.withoutBrackets(read())];
      const isText = ([, values]: (typeof all)[number]): boolean =>
        values.every((each) => typeof each === "string");
      const sorted = this.#owners.sort(new Map(all.filter(isText) as [string, string[]][]));
      for (const [name, values] of [
        ...(sorted.get(undefined) ?? []),
        ...all.filter((field) => !isText(field)),
      ]) {
        current = name;
        entries.push([checkName(name), this.#property(name, values, reader)]);
      }
      for (const [owner, fields] of sorted) {
        current = owner?.name;
        if (owner) entries.push([owner.name, fromFields(fields, owner, reader)]);
      }
    } catch (error) {
      return unreadable(error, current);
    }
    return this.#evaluate(entries);
  }

  /** A property that is written in a media type: once, or once for each of its items. */
  #property(name: string, values: readonly (string | Upload)[], reader: Reader): unknown {
    const outline = this.#outline.property(name);
    const types = this.#encodings.get(name)?.contentTypes ?? [];
    const isList =
      values.length > 1 || (outline.takesArray && !outline.takesScalar && !outline.takesObject);
    const items = values.map((value, index) => {
      const own = isList ? outline.item(index) : outline;
      if (typeof value !== "string") return value;
      if (
        own.isBinary &&
        types.length > 0 &&
        !types.some(({ essence }) => /^(?:text|\*)\//.test(essence))
      ) {
        throw new Unreadable(`expected a file of the type ${types.map(written).join(" or ")}`);
      }
      const isStructured = (own.takesObject || own.takesArray) && !own.takesScalar;
      const wantsJson =
        types.length > 0 ? types.some(({ essence }) => isJson(essence)) : isStructured;
      if (wantsJson && !own.isBinary && (isStructured || types.length === 1))
        return this.#json(reader.decode(value));
      if (isStructured)
        throw new Unreadable(`a field in ${types.map(written).join(" or ")} is not supported`);
      return scalar(value, own, reader);
    });
    // A whole array in one JSON text is not what the specification says, but is what clients send.
    const isWhole = items.length === 1 && Array.isArray(items.at(0)) && !outline.item(0).takesArray;
    return isList && !isWhole ? items : items.at(0);
  }

  #json(text: string): unknown {
    const result = this.#parseJson(text);
    if (result.valid) return result.data;
    throw new Unreadable(result.issues.at(0)?.message ?? "expected JSON");
  }

  /** Evaluates with a stand-in for each file, and puts the files back afterwards. */
  #evaluate(entries: readonly (readonly [string, unknown])[]): Result {
    const uploads: [pointer: string, Upload][] = [];
    const faults: Result[] = [];
    const hide = (value: unknown, name: string, ...index: number[]): unknown => {
      if (!(value instanceof Upload)) return value;
      const instanceLocation = jsonp("", name, ...index);
      const types = this.#encodings.get(name)?.contentTypes ?? [];
      const type = parseMediaType(value.type);
      if (types.length > 0 && !(type && types.some((range) => closeness(range, type) > 0))) {
        faults.push(
          Result.fail(`expected a file of the type ${types.map(written).join(" or ")}`, {
            instanceLocation,
          }),
        );
      }
      uploads.push([instanceLocation, value]);
      return standInAmong(
        value,
        uploads.map(([, each]) => each),
      );
    };
    const result = this.#validator.evaluate(
      Object.fromEntries(
        entries.map(([name, value]) => [
          name,
          Array.isArray(value)
            ? value.map((item, index) => hide(item, name, index))
            : hide(value, name),
        ]),
      ),
    );
    for (const [pointer, { value }] of uploads) {
      if (jsonpGet(result.data, pointer) !== undefined) jsonpSet(result.data, pointer, value);
    }
    return faults.length > 0 ? Result.all([result, ...faults]) : result;
  }
}
