import { own } from "@json-assay/common";
import { quote } from "../json/text.ts";
import type { JsonObject, JsonType } from "../json/types.ts";
import { isObject } from "../json/types.ts";
import type { Scope } from "../link/scope.ts";
import type { Parts } from "../parts/parts.ts";
import type { Position } from "../resources/position.ts";
import type { Resolver } from "../resources/resolver.ts";

/** A validator for the `format` keyword. It judges strings, unless it names another `type`. */
export type Format =
  | RegExp
  | ((value: string) => boolean)
  | { readonly type: JsonType; validate(value: unknown): boolean };

/** A format in any of the shapes that Ajv takes. A string is a pattern, and `true` allows all. */
export type FormatDefinition =
  | Format
  | string
  | true
  | {
      readonly type?: JsonType;
      readonly validate: RegExp | string | ((value: never) => boolean);
      readonly compare?: unknown;
    };

/** Decodes a `contentEncoding`. It throws when the text is not in that encoding. */
export type ContentDecoder = (text: string) => string | Uint8Array;

/** Parses a `contentMediaType` into a value for `contentSchema`. It throws on malformed content. */
export type ContentParser = (content: string | Uint8Array) => unknown;

/** What changes the meaning of schemas for HTTP or OpenAPI. Its other fields are its own. */
export interface Host {
  /** Leaves out what depends on the message: its direction, and the spelling of its names. */
  readonly isForAnyMessage?: boolean;
  /** The scope that linking starts in. */
  surround(plain: Scope, entry: Position, resolver: Resolver, options: KeywordOptions): Scope;
}

/** The options that keywords read while they are linked. */
export interface KeywordOptions {
  readonly validateFormats: boolean | undefined;
  readonly unknownFormats: "ignore" | "refuse";
  readonly host: Host | undefined;
  readonly isDescription: boolean;
  readonly parts: Parts;
  readonly validateContent: boolean;
  readonly stringyNumbers: boolean;
  readonly formats: Readonly<Record<string, Format>>;
  readonly standardFormats: Readonly<Record<string, Format>>;
  readonly contentEncodings: Readonly<Record<string, ContentDecoder>>;
  readonly contentMediaTypes: Readonly<Record<string, ContentParser>>;
}

/** Lays options over others. Lists and tables of extensions are joined. */
export function mergeOptions<Base extends object>(base: Base, more: object): Base {
  const merged = { ...base } as JsonObject;
  for (const [name, value] of Object.entries(more)) {
    const earlier = own(merged, name);
    if (Array.isArray(earlier)) merged[name] = [...new Set([...earlier, ...value])];
    else merged[name] = isObject(earlier) ? { ...earlier, ...value } : value;
  }
  return merged as Base;
}

/** A promise is truthy, and an object, so an asynchronous extension would let everything pass. */
export function refusePromise<Answer>(answer: Answer, name: string): Answer {
  const promise = answer as PromiseLike<unknown> | undefined;
  if (typeof promise !== "object" || typeof promise?.then !== "function") return answer;
  promise.then(undefined, () => {});
  throw new TypeError(`${quote(name)} gave a promise, but validation is synchronous`);
}

/** Other libraries' results are truthy even when they say no. */
export function toVerdict(answer: unknown, name: string): boolean {
  if (typeof answer !== "object" || answer === null) return Boolean(answer);
  const { valid, success, ok } = refusePromise(answer, name) as JsonObject;
  return !(answer instanceof Error || [valid, success, ok].includes(false));
}
