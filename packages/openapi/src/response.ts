import { getType, Result } from "json-assay";
import { fetchPump, readBody } from "../../http/src/body.ts";
import { bodyRequired } from "../../http/src/body-validator.ts";
import { collect, entriesOf } from "../../http/src/entries.ts";
import { isJson } from "../../http/src/media-type.ts";
import { type Chosen, Content } from "./content/content.ts";
import type { DescribedResponse } from "./description/model.ts";
import { ParameterSet } from "./parameters.ts";
import type { Schemas } from "./schemas.ts";
import { type HeaderMap, headerOf } from "./text/fields.ts";

/** A response as its parts. `body` is text or bytes as they are sent, or else the parsed value. */
export interface ResponseParts {
  readonly status: number;
  readonly headers?: object;
  readonly body?: unknown;
}

/** Stands for a body that is still being sent, and so is not judged. */
export const STREAMING = Symbol("streaming");

export const isFetchResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.clone === "function" && "bodyUsed" in (value as object);

export function checkResponse(response: unknown): void {
  if (typeof (response as ResponseParts | undefined)?.status === "number") return;
  const found =
    getType(response) === "object" ? 'an object with no number as "status"' : getType(response);
  throw new TypeError(`expected a Fetch Response or { status, headers, body }, found ${found}`);
}

export const headersOf = ({ headers }: Response | ResponseParts): HeaderMap =>
  collect(entriesOf(headers, "headers").map(([name, value]) => [name.toLowerCase(), value]));

/** Judges responses against one Response Object. */
export class ResponseValidator {
  readonly headers: ParameterSet | undefined;
  readonly #content: Content | undefined;
  readonly #maxBytes: number;

  constructor({ headers, content }: DescribedResponse, schemas: Schemas) {
    this.headers = headers.length > 0 ? new ParameterSet(headers, schemas) : undefined;
    this.#content = content.length > 0 ? new Content(content, schemas) : undefined;
    this.#maxBytes = schemas.settings.maxResponseBytes;
  }

  /** It gives a promise only where the body has yet to be read. */
  body(
    response: Response | ResponseParts,
    headers: HeaderMap,
  ): Result | undefined | Promise<Result | undefined> {
    const content = this.#content;
    if (!content) return undefined;
    const { body } = response;
    const header = headerOf(headers, "content-type");
    const isFetched = isFetchResponse(response);
    const isEmpty = isFetched ? body === null : body === undefined || (body === "" && !header);
    if (isEmpty && !header) return bodyRequired();
    const chosen = header === undefined && !isFetched ? content.guess() : content.choose(header);
    if (!chosen) return content.refusal();
    if (body === STREAMING || !chosen.media.hasSchema) return undefined;
    return isFetched ? this.#fetched(response, chosen) : ofGiven(body, chosen);
  }

  async #fetched(response: Response, chosen: Chosen): Promise<Result> {
    if (response.bodyUsed)
      throw new TypeError(
        "the response's body has been read already: pass { status, headers, body }",
      );
    // `fetch` has undone any compression, so the headers say nothing of these bytes.
    const bytes = await readBody(fetchPump(response.clone()), {}, this.#maxBytes);
    return bytes instanceof Result ? bytes : ofGiven(bytes, chosen);
  }
}

function ofGiven(body: unknown, { media, type }: Chosen): Result | Promise<Result> {
  const isText = typeof body === "string";
  if (body === undefined || body === "") {
    return media.outline.takesString && !isJson(type.essence)
      ? media.ofValue("", type)
      : bodyRequired();
  }
  if (body instanceof Uint8Array || body instanceof ArrayBuffer)
    return media.ofBytes(new Uint8Array(body), type);
  if (!isText) return media.ofValue(body, type);
  const parameters = new Map([...type.parameters].filter(([name]) => name !== "charset"));
  return media.ofBytes(new TextEncoder().encode(body), { ...type, parameters });
}
