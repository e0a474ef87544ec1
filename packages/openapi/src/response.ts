import { getType, Result } from "@json-assay/core";
import { bodyRequired, collect, entriesOf, fetchPump, readBody } from "@json-assay/http/internal";
import { decodeContent } from "./content/codings.ts";
import { type Chosen, Content } from "./content/content.ts";
import { isJson } from "./content/media-ranges.ts";
import { isSequence } from "./content/sequences.ts";
import type { DescribedResponse } from "./description/model.ts";
import { andThen, type Eventual } from "./eventual.ts";
import { ParameterSet } from "./parameters.ts";
import type { Schemas } from "./schemas.ts";
import { type HeaderMap, headerOf } from "./text/fields.ts";

/** A response as its parts. `body` is text or bytes as they are sent, or else the parsed value. */
export interface ResponseParts {
  readonly status: number;
  readonly headers?: object;
  readonly body?: unknown;
}

/** The parts of a response, as they were read. */
export interface OpenApiResponseData {
  operationId: string | undefined;
  status: number;
  headers: Record<string, unknown>;
  body: unknown;
  /** Why the body was not checked, if the description has a schema for it. */
  notChecked?: string;
}

/** Stands for a body that cannot be judged, which makes a response neither valid nor invalid. */
export class NotChecked {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

export const isFetchResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.clone === "function" && "bodyUsed" in (value as object);

export function checkResponse(response: unknown): void {
  if (typeof (response as ResponseParts | undefined)?.status === "number") return;
  const found =
    getType(response) === "object" ? 'an object with no number as "status"' : getType(response);
  throw new TypeError(`expected a Fetch Response or { status, headers, body }, found ${found}`);
}

export const headersOf = ({ headers }: Pick<ResponseParts, "headers">): HeaderMap =>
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

  body(
    response: Response | ResponseParts,
    headers: HeaderMap,
  ): Eventual<Result | NotChecked | undefined> {
    const content = this.#content;
    if (!content) return undefined;
    const { body } = response;
    const header = headerOf(headers, "content-type");
    const isFetched = isFetchResponse(response);
    const isEmpty = isFetched ? body === null : body === undefined || (body === "" && !header);
    if (isEmpty && !header) return bodyRequired();
    const chosen = header === undefined && !isFetched ? content.guess() : content.choose(header);
    if (!chosen) return content.refusal();
    if (!chosen.media.hasSchema) return undefined;
    if (body instanceof NotChecked) return body;
    // `fetch` has undone the codings of a response that it gives, and leaves the header.
    const codings =
      isFetched && response.url !== "" ? undefined : headerOf(headers, "content-encoding");
    return andThen(isFetched ? this.#read(response) : body, (read) =>
      isFetched && read instanceof Result ? read : this.#ofCoded(read, codings, chosen),
    );
  }

  #read(response: Response): Promise<unknown> {
    if (response.bodyUsed)
      throw new TypeError(
        "the response's body has been read already: pass { status, headers, body }",
      );
    return readBody(fetchPump(response.clone()), {}, this.#maxBytes);
  }

  #ofCoded(
    body: unknown,
    codings: string | undefined,
    chosen: Chosen,
  ): Eventual<Result | NotChecked> {
    const bytes = body instanceof ArrayBuffer ? new Uint8Array(body) : body;
    if (codings === undefined || !(bytes instanceof Uint8Array)) return ofGiven(bytes, chosen);
    return andThen(decodeContent(bytes, codings, this.#maxBytes), (decoded) => {
      if (decoded === "unsupported")
        return new NotChecked(`this platform cannot decode ${JSON.stringify(codings)}`);
      if (decoded === "too large")
        return new NotChecked(`it has more than ${this.#maxBytes} bytes`);
      // Clients and proxies often leave the header on a body that they have decoded.
      return ofGiven(decoded === "corrupt" ? bytes : decoded, chosen);
    });
  }
}

function ofGiven(body: unknown, chosen: Chosen): Result | NotChecked {
  const result = judgeContent(body, chosen);
  // What would be a 415 for a request is a lack of ours.
  const isUnparsed = !result.valid && result.recommendedResponse?.[0] === 415;
  return isUnparsed ? new NotChecked(result.issues[0]?.message as string) : result;
}

function judgeContent(body: unknown, { media, type }: Chosen): Result {
  if (body === undefined || body === "" || (body instanceof Uint8Array && body.length === 0)) {
    if (media.outline.takesString && !isJson(type.essence)) return media.ofValue("", type);
    return isSequence(type.essence) ? media.ofValue([], type) : bodyRequired();
  }
  if (body instanceof Uint8Array) return media.ofBytes(new Uint8Array(body), type);
  if (typeof body !== "string") return media.ofValue(body, type);
  const parameters = new Map([...type.parameters].filter(([name]) => name !== "charset"));
  return media.ofBytes(new TextEncoder().encode(body), { ...type, parameters });
}
