import type { Result, SchemaSource, Validator } from "@json-assay/core";
import { compile } from "@json-assay/main";
import { BAD_ESCAPE, hasBadEscape } from "./entries.ts";
import { FORM, isJson, isUtf8, parseMediaType } from "./media-type.ts";
import { outlineOf } from "./outline.ts";
import type { CompileOptions } from "./part.ts";
import { compileWithDefaults, fieldsEvaluator } from "./part.ts";
import { refuse, refusePart } from "./status.ts";

/** How bodies are read. */
export interface BodyOptions {
  /** The largest body that is read, in bytes. A larger one gets 413. Default 1,048,576. */
  readonly maxBodyBytes?: number;
  /** Also take `application/x-www-form-urlencoded`, converted like a query. */
  readonly forms?: boolean;
  /** What an integer beyond 2^53 in JSON becomes: by default an exact bigint, or the nearest number. */
  readonly largeIntegers?: "bigint" | "number";
}

export function checkBodyOptions({
  maxBodyBytes = 1,
  forms = false,
  largeIntegers = "bigint",
}: BodyOptions): void {
  if (!(typeof maxBodyBytes === "number" && maxBodyBytes >= 0)) {
    throw new TypeError('the option "maxBodyBytes" must be a number of bytes');
  }
  if (typeof forms !== "boolean") throw new TypeError('the option "forms" must be a boolean');
  if (largeIntegers !== "bigint" && largeIntegers !== "number") {
    throw new TypeError('the option "largeIntegers" must be "bigint" or "number"');
  }
}

let anything: Validator | undefined;

/** Parses JSON bytes, and evaluates that. */
export function evaluateJsonBody(
  validator: Validator,
  bytes: Uint8Array | string,
  largeIntegers: BodyOptions["largeIntegers"],
): Result {
  if (largeIntegers !== "number") return validator.evaluateJson(bytes);
  anything ??= compile(true);
  const parsed = anything.evaluateJson(bytes);
  if (!parsed.valid) return parsed;
  const root = [parsed.data];
  const containers = [root] as unknown as Record<string, unknown>[];
  for (const container of containers) {
    for (const [key, value] of Object.entries(container)) {
      if (typeof value === "object" && value !== null)
        containers.push(value as Record<string, unknown>);
      if (typeof value !== "bigint") continue;
      if (!Number.isFinite(Number(value))) return refuse(400, "a number is too large to hold");
      container[key] = Number(value);
    }
  }
  return validator.evaluate(root[0]);
}

/** A form's text. Bytes that are not UTF-8 give none, since replacing them would change the data. */
export function decodeText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const bodyRequired = (): Result<never> => refusePart("absent", "a body is required");

/** Judges a request's body, whether it comes as bytes, has been parsed, or is absent. */
export class BodyValidator {
  readonly #json: Validator;
  readonly #form: Validator | undefined;
  readonly #largeIntegers: BodyOptions["largeIntegers"];
  #default: { value: unknown } | undefined;

  constructor(
    schema: SchemaSource,
    options: CompileOptions,
    { forms, largeIntegers }: BodyOptions,
  ) {
    this.#json = compileWithDefaults("body", schema, options).validator;
    this.#form = forms ? compileWithDefaults("body", schema, options, true).validator : undefined;
    this.#largeIntegers = largeIntegers;
  }

  ofBytes(bytes: Uint8Array, contentType: unknown): Result {
    const type = parseMediaType(contentType);
    if (type && isUtf8(type) && isJson(type.essence)) {
      return evaluateJsonBody(this.#json, bytes, this.#largeIntegers);
    }
    if (type && isUtf8(type) && type.essence === FORM && this.#form) {
      const text = decodeText(bytes);
      if (text === undefined) return refuse(400, "the bytes are not UTF-8");
      return hasBadEscape(text)
        ? refusePart("unreadable", BAD_ESCAPE)
        : fieldsEvaluator(this.#form, "body")(text);
    }
    const accepted = this.#form ? ["application/json", FORM] : ["application/json"];
    return refuse(415, `expected ${accepted.join(" or ")}, in uncompressed UTF-8`, {
      accept: accepted.join(", "),
    });
  }

  ofValue(value: unknown, contentType?: unknown): Result {
    if (value === undefined) return this.#ofNothing();
    const isForm =
      this.#form &&
      [FORM, "multipart/form-data"].includes(parseMediaType(contentType)?.essence ?? "");
    return (isForm ? (this.#form as Validator) : this.#json).evaluate(value);
  }

  #ofNothing(): Result {
    const { evaluate } = this.#json;
    this.#default ??= { value: outlineOf(this.#json).keyword("default") };
    if (this.#default.value !== undefined) return evaluate(structuredClone(this.#default.value));
    const asEmpty = evaluate({});
    if (!asEmpty.valid) return asEmpty.exception ? asEmpty : bodyRequired();
    // A schema that says `type: "object"`, or fills in defaults, promises the handler an object.
    const asAbsent = evaluate(undefined);
    return asAbsent.valid && Object.keys(asEmpty.defaults).length === 0 ? asAbsent : asEmpty;
  }
}
