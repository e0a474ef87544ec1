// What validation needs to know of a description. Schemas are given by their URIs.

import type { MediaType } from "@json-assay/http/internal";
import type { Problem } from "./flaws.ts";
import type { Place } from "./place.ts";

export type Location = "path" | "query" | "querystring" | "header" | "cookie";

export interface Serialization {
  readonly style: string;
  readonly explode: boolean;
}

export interface Parameter extends Serialization {
  readonly name: string;
  readonly in: Location;
  readonly required: boolean;
  readonly allowEmptyValue: boolean;
  /** It has either a schema or a media type. */
  readonly schema: string | undefined;
  readonly media: Media | undefined;
}

export interface Encoding {
  /** Absent where the field is written in a media type, and not in a style. */
  readonly serialization: Serialization | undefined;
  readonly contentTypes: readonly MediaType[];
}

export interface Media {
  /** The subtype, or both, may be `*`. */
  readonly type: MediaType;
  readonly schema: string | undefined;
  readonly itemSchema: string | undefined;
  readonly encodings: ReadonlyMap<string, Encoding>;
  /** A feature that it uses, and that cannot be checked. */
  readonly unsupported: string | undefined;
}

export interface DescribedResponse {
  readonly headers: readonly Parameter[];
  readonly content: readonly Media[];
  /** Why responses cannot be checked against it. */
  fault: Problem | undefined;
}

/** Where a security scheme wants its credentials. */
export type Credential =
  | { readonly in: "query" | "header" | "cookie"; readonly name: string }
  | { readonly in: "authorization"; readonly scheme: string }
  | { readonly in: "certificate" }
  /** The description does not define the scheme, so no request can have it. */
  | { readonly in: "nowhere"; readonly name: string };

/** One security scheme, as an operation demands it. */
export interface Requirement {
  readonly scheme: string;
  readonly scopes: readonly string[];
  readonly credential: Credential;
}

/** A field in a path's fixed query, or after its "#", where it may also name a header. */
export interface Mark {
  readonly name: string;
  /** Without one, it only has to be there. */
  readonly value: string | undefined;
  readonly isInQuery: boolean;
  /** The path parameter that its value is, as in `?q={text}`. */
  readonly parameter: string | undefined;
}

export interface Operation {
  readonly method: string;
  /** As it is written: a `template`, and perhaps a query or a "#" as its `variant`. */
  readonly path: string;
  readonly template: string;
  readonly variant: string;
  readonly marks: readonly Mark[];
  /** The parameter that a name in the template stands for. `{rest+}` is `rest`, which may hold slashes. */
  pathNameOf(written: string): string;
  /** The paths of its servers. `{}` stands for a variable that may have any value. */
  readonly basePaths: readonly string[];
  readonly operationId: string | undefined;
  readonly parameters: readonly Parameter[];
  readonly body: { readonly required: boolean; readonly content: readonly Media[] } | undefined;
  /** By status, range or `default`. */
  readonly responses: ReadonlyMap<string, DescribedResponse>;
  /** A request must have all the credentials of one of these, if there are any. */
  readonly security: readonly (readonly Requirement[])[];
  /** Why its requests cannot be checked. */
  fault: Problem | undefined;
  readonly place: Place;
}
