import { Result } from "json-assay";
import { isOwn } from "../../common/src/members.ts";
import { unfinished } from "../../http/src/body.ts";
import { bodyRequired } from "../../http/src/body-validator.ts";
import type { Incoming } from "../../http/src/incoming.ts";
import { FORM } from "../../http/src/media-type.ts";
import { Content } from "./content/content.ts";
import { Upload } from "./content/form.ts";
import { MediaValidator } from "./content/media-validator.ts";
import type { Location, Operation } from "./description/model.ts";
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
  /** A body that the caller has parsed. */
  readonly known: { readonly body?: unknown };
}

interface MulterFile {
  readonly fieldname: string;
  readonly size: number;
  readonly mimetype: string;
}

/** The files that multer has taken out of a form. */
function uploadsOf(request: object): [string, Upload][] {
  const { file, files } = request as { file?: MulterFile; files?: Record<string, MulterFile[]> };
  if (!file && !files) return [];
  return [file, ...Object.values(files ?? {}).flat()].flatMap((each) =>
    typeof each?.fieldname === "string"
      ? [[each.fieldname, new Upload(each, each.size, each.mimetype)]]
      : [],
  );
}

/** One Result for the parts of a message, with the issues of each under its name. */
export function joinParts<Data extends object>(
  data: Data,
  parts: { [Name in keyof Data]?: Result },
  base: Result,
): Result<Data> {
  for (const name in parts) {
    const value = isOwn(parts, name) ? parts[name]?.data : undefined;
    if (value !== undefined) data[name] = value as never;
  }
  return base.withParts(parts, data);
}

/** Judges the requests for one operation. */
export class RequestValidator {
  readonly #operation: Operation;
  readonly #schemas: Schemas;
  readonly #sets: Partial<Record<Location, ParameterSet>> = {};
  readonly #wholeQuery: MediaValidator | undefined;
  readonly #content: Content | undefined;

  constructor(operation: Operation, schemas: Schemas) {
    const { parameters, body, security } = operation;
    const whole = parameters.find((each) => each.in === "querystring")?.media;
    for (const location of ["path", "query", "header", "cookie"] as const) {
      const own = parameters.filter((each) => each.in === location);
      const credentials = security
        .flat()
        .flatMap((each) => ("name" in each && each.in === location ? each.name : []));
      const isClosed = location === "query" && !whole && schemas.settings.unknownQuery === "refuse";
      if (own.length > 0 || isClosed)
        this.#sets[location] = new ParameterSet(own, schemas, credentials, isClosed);
    }
    this.#operation = operation;
    this.#schemas = schemas;
    this.#wholeQuery = whole && new MediaValidator(whole, schemas);
    this.#content = body && new Content(body.content, schemas);
  }

  judge(
    routed: Routed,
    base: Result,
  ): Result<OpenApiRequestData> | Promise<Result<OpenApiRequestData>> {
    const body = this.#content && this.#body(routed, this.#content);
    return body instanceof Promise
      ? body.then((read) => this.#withBody(routed, read, base))
      : this.#withBody(routed, body, base);
  }

  #withBody(routed: Routed, body: Result | undefined, base: Result): Result<OpenApiRequestData> {
    const { headers } = routed.incoming;
    const { path, header, cookie } = this.#sets;
    const { operationId } = this.#operation;
    const data: OpenApiRequestData = {
      operationId,
      params: {},
      query: {},
      headers: {},
      cookies: {},
      body: undefined,
    };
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
    if (queryText === "") return isRequired ? Result.fail("a query is required") : undefined;
    try {
      return ofContentText(
        whole,
        whole.type.essence === FORM ? queryText : percentDecoded(queryText),
      );
    } catch (error) {
      return unreadable(error);
    }
  }

  #body(routed: Routed, content: Content): Result | undefined | Promise<Result | undefined> {
    const { incoming, known } = routed;
    if (incoming.isAborted) return unfinished();
    if ("body" in known) return this.#judgeBody(known.body, routed, content);
    if ("body" in incoming.parsed) return this.#judgeBody(parsedBodyOf(incoming), routed, content);
    return incoming
      .read(this.#schemas.settings.maxBodyBytes)
      .then((read) => (read instanceof Result ? read : this.#judgeBody(read, routed, content)));
  }

  #judgeBody(
    body: unknown,
    { incoming, request }: Routed,
    content: Content,
  ): Result | undefined | Promise<Result> {
    if (body === undefined) return this.#operation.body?.required ? bodyRequired() : undefined;
    const header = headerOf(incoming.headers, "content-type");
    const isBytes = body instanceof Uint8Array;
    const chosen = header === undefined && !isBytes ? content.guess() : content.choose(header);
    if (!chosen) return content.refusal();
    const { media, type } = chosen;
    return isBytes ? media.ofBytes(body, type) : media.ofValue(body, type, uploadsOf(request));
  }
}

/** The body that a framework has parsed. A parser makes `{}` of an empty one. */
function parsedBodyOf({ headers, parsed }: Incoming): unknown {
  const length = headerOf(headers, "content-length");
  const isSent = Boolean(length ?? headerOf(headers, "transfer-encoding"));
  if (length === "0" || !(isSent || headerOf(headers, "content-type"))) return undefined;
  if (parsed.body !== undefined || !isSent) return parsed.body;
  throw new TypeError("the request's body has been read already: pass it on as `body`");
}
