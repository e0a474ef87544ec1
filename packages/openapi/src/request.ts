import { isOwn } from "@json-assay/common";
import type { Result } from "@json-assay/core";
import {
  type Contents,
  combineContents,
  contentsIn,
  createResult,
  prefixContents,
} from "@json-assay/core/internal";
import {
  type Body,
  type BodyAccess,
  bodyRequired,
  FORM,
  type Incoming,
  refusePart,
  unfinished,
} from "@json-assay/http/internal";
import { Content } from "./content/content.ts";
import { MediaValidator } from "./content/media-validator.ts";
import { uploadsOf } from "./content/uploads.ts";
import type { Location, Operation } from "./description/model.ts";
import { andThen, type Eventual } from "./eventual.ts";
import { ofContentText, ParameterSet } from "./parameters.ts";
import type { Schemas } from "./schemas.ts";
import { cookieFields, type Fields, headerOf, percentDecoded } from "./text/fields.ts";
import { unreadable } from "./text/unreadable.ts";

/** The checked and converted parts of a request. Each has only the parameters that are described. */
export interface OpenApiRequestData {
  operationId: string | undefined;
  params: Record<string, unknown>;
  query: Record<string, unknown>;
  headers: Record<string, unknown>;
  cookies: Record<string, unknown>;
  body: unknown;
  /** Under `authenticate`: what the functions gave that accepted the request, by security scheme. */
  security?: Record<string, unknown>;
}

/** A request that has been matched with its operation. */
export interface Routed {
  readonly incoming: Incoming;
  /** The request as it was given. */
  readonly request: object;
  readonly pathValues: ReadonlyMap<string, string>;
  readonly queryText: string;
  /** Its fields, or the Result that refuses them. */
  readonly query: Fields | Result;
  readonly security: OpenApiRequestData["security"];
  readonly access: Omit<BodyAccess, "maxBytes">;
}

export const emptyRequestData = (operationId: string | undefined): OpenApiRequestData => ({
  operationId,
  params: {},
  query: {},
  headers: {},
  cookies: {},
  body: undefined,
});

/** One Result for the parts of a message, with the issues of each under its name. */
export function joinParts<Data extends object>(
  data: Data,
  parts: { [Name in keyof Data]?: Result },
  base: Result,
): Result<Data> {
  // What `prefix`, `combine` and `with` would give, in one step.
  const all = [contentsIn(base)];
  for (const name in parts) {
    const part = isOwn(parts, name) ? parts[name] : undefined;
    if (!part) continue;
    if (part.data !== undefined) data[name] = part.data as never;
    const contents = contentsIn(part);
    if (!contents.valid || contents.records || contents.conversions)
      all.push(prefixContents(contents, `/${name}`));
  }
  return createResult(all.length > 1 ? combineContents(all) : (all[0] as Contents), data);
}

/** Judges the requests for one operation. */
export class RequestValidator {
  readonly #operation: Operation;
  readonly #schemas: Schemas;
  readonly #sets: Partial<Record<Location, ParameterSet>> = {};
  readonly #wholeQuery: MediaValidator | undefined;
  readonly #content: Content | undefined;

  constructor(operation: Operation, schemas: Schemas) {
    const { parameters, body, security, marks } = operation;
    const whole = parameters.find((each) => each.in === "querystring")?.media;
    for (const location of ["path", "query", "header", "cookie"] as const) {
      const own = parameters.filter((each) => each.in === location);
      const credentials = security
        .flat()
        .flatMap(({ credential }) =>
          "name" in credential && credential.in === location ? credential.name : [],
        );
      if (location === "query")
        credentials.push(...marks.filter(({ isInQuery }) => isInQuery).map(({ name }) => name));
      const isClosed = location === "query" && !whole && schemas.settings.unknownQuery === "refuse";
      if (own.length > 0 || isClosed)
        this.#sets[location] = new ParameterSet(own, schemas, credentials, isClosed);
    }
    this.#operation = operation;
    this.#schemas = schemas;
    this.#wholeQuery = whole && new MediaValidator(whole, schemas);
    this.#content = body && new Content(body.content, schemas);
  }

  judge(routed: Routed, base: Result): Eventual<Result<OpenApiRequestData>> {
    const body = this.#content && this.#body(routed, this.#content);
    return andThen(body, (read) => this.#withBody(routed, read, base));
  }

  #withBody(routed: Routed, body: Result | undefined, base: Result): Result<OpenApiRequestData> {
    const { headers } = routed.incoming;
    const { path, header, cookie } = this.#sets;
    const data = emptyRequestData(this.#operation.operationId);
    if (routed.security) data.security = routed.security;
    const parts = {
      params: path?.ofPath(routed.pathValues),
      query: this.#query(routed),
      headers: header?.ofHeaders(headers),
      cookies: cookie?.ofCookies(cookieFields(headerOf(headers, "cookie"))),
      body,
    };
    return joinParts(data, parts, base);
  }

  #query({ query, queryText }: Routed): Result | undefined {
    const whole = this.#wholeQuery;
    if (!whole) return "valid" in query ? query : this.#sets.query?.ofQuery(query);
    const isRequired = this.#operation.parameters.some(
      (each) => each.in === "querystring" && each.required,
    );
    if (queryText === "")
      return isRequired ? refusePart("absent", "a query is required") : undefined;
    try {
      return ofContentText(
        whole,
        whole.type.essence === FORM ? queryText : percentDecoded(queryText),
      );
    } catch (error) {
      return unreadable(error);
    }
  }

  #body(routed: Routed, content: Content): Eventual<Result | undefined> {
    const { incoming, access } = routed;
    if (incoming.isAborted) return unfinished();
    const { known, leavesReadable } = access;
    const body = incoming.body({
      maxBytes: this.#schemas.settings.maxBodyBytes,
      known,
      leavesReadable,
    });
    return andThen(body, (read) =>
      read && "valid" in read ? read : this.#judgeBody(read, routed, content),
    );
  }

  #judgeBody(body: Body, { incoming, request }: Routed, content: Content): Result | undefined {
    if (body === undefined) return this.#operation.body?.required ? bodyRequired() : undefined;
    const value = "bytes" in body ? body.bytes : body.value;
    const header = headerOf(incoming.headers, "content-type");
    const isBytes = value instanceof Uint8Array;
    const chosen = header === undefined && !isBytes ? content.guess() : content.choose(header);
    if (!chosen) return content.refusal();
    const { media, type } = chosen;
    return isBytes ? media.ofBytes(value, type) : media.ofValue(value, type, uploadsOf(request));
  }
}
