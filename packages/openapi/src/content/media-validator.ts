import {
  evaluateJsonBody,
  FORM,
  isUtf8,
  type MediaType,
  outlineOf,
  refuse,
  refusePart,
} from "@json-assay/http/internal";
import { compile, type Result, type Validator } from "@json-assay/main";
import type { Media } from "../description/model.ts";
import type { Schemas } from "../schemas.ts";
import { asItIs, type Outline, scalar } from "../text/styles.ts";
import { decodeText } from "./charsets.ts";
import { FormValidator } from "./form.ts";
import { isJson, written } from "./media-ranges.ts";
import { eventsIn, isSequence, jsonTextsIn } from "./sequences.ts";
import { standIn, type Upload } from "./uploads.ts";

const MULTIPART = "multipart/form-data";

/** Gives a function that makes a value when it is first called. */
export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

const notUtf8 = (): Result => refuse(415, "expected the charset UTF-8");

/** Content as text, or the Result that refuses it. */
function textOf(bytes: Uint8Array, type: MediaType): string | Result {
  const charset = isUtf8(type) ? "utf-8" : type.parameters.get("charset");
  try {
    return decodeText(bytes, charset);
  } catch (error) {
    return error instanceof RangeError
      ? refuse(415, "expected a charset that is known, such as UTF-8")
      : refuse(400, "the bytes are not text in their charset");
  }
}

/** Judges content against one Media Type Object. Its schema is compiled when it is first needed. */
export class MediaValidator {
  readonly type: MediaType;
  readonly #media: Media;
  readonly #schemas: Schemas;
  readonly #typed: () => Validator;
  /** For content that has no types of its own. */
  readonly #converting: () => Validator;
  readonly #form: () => FormValidator;
  readonly #outline: () => Outline;
  readonly #isBinary: () => boolean;
  readonly #anything = once(() => compile(true));

  constructor(media: Media, schemas: Schemas) {
    const { schema: $ref, itemSchema } = media;
    const schema = { $ref, items: itemSchema && { $ref: itemSchema } };
    this.type = media.type;
    this.#media = media;
    this.#schemas = schemas;
    this.#typed = once(() => schemas.forContent(schema, false));
    this.#converting = once(() => schemas.forContent(schema, true));
    this.#outline = once(() => outlineOf(this.#typed()));
    this.#isBinary = once(() => this.#outline().isBinary && !this.#outline().takesObject);
    this.#form = once(
      () =>
        new FormValidator(this.#converting(), media, schemas.settings, (text) =>
          this.#json(text, this.#anything()),
        ),
    );
  }

  get outline(): Outline {
    return this.#outline();
  }

  /** Whether there is anything to hold content to, beyond its type. */
  get hasSchema(): boolean {
    return (this.#media.schema ?? this.#media.itemSchema) !== undefined;
  }

  ofBytes(bytes: Uint8Array, type: MediaType): Result {
    const { essence } = type;
    const { outline } = this;
    const parsers = this.#schemas.settings.forSchemas.contentMediaTypes ?? {};
    const parse = Object.hasOwn(parsers, essence) ? parsers[essence] : undefined;
    if (parse) return this.#ofParsedBy(parse, bytes, essence);
    if (this.#media.unsupported) return this.#unsupported();
    if (this.#isBinary() && !this.#media.itemSchema) return this.#ofBinary(bytes);
    if (essence === MULTIPART)
      return this.#form().ofMultipart(bytes, type.parameters.get("boundary") ?? "");
    if (isJson(essence) && isUtf8(type)) return this.#json(bytes, this.#typed());

    const splitJson = jsonTextsIn(essence);
    const hasItems = isSequence(essence) && !outline.takesString;
    const isStructured = (outline.takesObject || outline.takesArray) && !outline.takesScalar;
    if (isJson(essence)) return notUtf8();
    if (isStructured && !hasItems && essence !== FORM) {
      return refuse(415, `${essence} is not supported: the server has no parser for it`);
    }
    const isText =
      hasItems || essence === FORM || essence.startsWith("text/") || !outline.isUntyped;
    if (!isText) return this.#ofBinary(bytes);

    const text = textOf(bytes, type);
    if (typeof text !== "string") return text;
    // Escapes are read as UTF-8, which agrees with other charsets only on ASCII.
    if (essence === FORM && !isUtf8(type) && /%[89a-f]/i.test(text)) return notUtf8();
    if (essence === FORM && !outline.takesString) return this.#form().ofText(text);
    if (!hasItems) return this.#ofText(text);
    return splitJson ? this.#ofJsonTexts(splitJson(text)) : this.#typed().evaluate(eventsIn(text));
  }

  /** Content that something else has parsed. */
  ofValue(
    value: unknown,
    { essence }: MediaType,
    uploads: readonly (readonly [string, Upload])[] = [],
  ): Result {
    if (this.#media.unsupported) return this.#unsupported();
    if (essence === FORM || essence === MULTIPART) return this.#form().ofParsed(value, uploads);
    const hasTypes = isJson(essence) || jsonTextsIn(essence);
    return (hasTypes ? this.#typed() : this.#converting()).evaluate(value);
  }

  #unsupported(): Result {
    return refuse(
      415,
      `${written(this.type)} with "${this.#media.unsupported}" for its parts is not supported`,
    );
  }

  #ofText(text: string): Result {
    const reader = { decode: asItIs, largeIntegers: this.#schemas.settings.largeIntegers };
    return this.#converting().evaluate(scalar(text, this.outline, reader));
  }

  #ofBinary(bytes: Uint8Array): Result {
    return this.#typed().evaluate(standIn(bytes.length)).with({ data: bytes });
  }

  #json(content: string | Uint8Array, validator: Validator): Result {
    return evaluateJsonBody(validator, content, this.#schemas.settings.largeIntegers);
  }

  #ofJsonTexts(texts: readonly string[]): Result {
    const items: unknown[] = [];
    for (const text of texts) {
      const parsed = this.#json(text, this.#anything());
      if (!parsed.valid) return parsed.prefix(`/${items.length}`);
      items.push(parsed.data);
    }
    return this.#typed().evaluate(items);
  }

  #ofParsedBy(parse: (content: Uint8Array) => unknown, bytes: Uint8Array, essence: string): Result {
    let value: unknown;
    try {
      value = parse(bytes);
    } catch {
      return refusePart("unreadable", `expected content of the type ${JSON.stringify(essence)}`);
    }
    if (value instanceof Promise)
      throw new TypeError(`the parser for ${essence} gave a promise, but must give the value`);
    return this.#converting().evaluate(value);
  }
}
