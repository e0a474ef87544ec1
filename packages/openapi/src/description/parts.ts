import { SchemaError } from "@json-assay/core";
import { hasReference, type ResourceIndex } from "@json-assay/core/internal";
import { FORM, type MediaType, parseMediaType } from "@json-assay/http/internal";
import type { Documents } from "./documents.ts";
import type {
  Credential,
  DescribedResponse,
  Encoding,
  Location,
  Media,
  Operation,
  Parameter,
  Requirement,
  Serialization,
} from "./model.ts";
import { isMisplacedCheck } from "./objects.ts";
import type { Place } from "./place.ts";

/** The first is the default. */
const STYLES: Readonly<Record<Location, readonly string[]>> = {
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  querystring: ["form"],
  header: ["simple"],
  cookie: ["form", "cookie"],
};

function serializationOf(place: Place, location: Location): Serialization {
  const styles = STYLES[location];
  const style = place.get<string>("style") ?? (styles[0] as string);
  if (!styles.includes(style)) {
    place
      .at("style")
      ?.refuse(
        `the style ${JSON.stringify(style)} is not one for a ${location}: use ${styles.join(", ")}`,
      );
  }
  return { style, explode: place.get("explode") ?? (style === "form" || style === "cookie") };
}

const mediaTypeAt = (place: Place, text: string): MediaType =>
  parseMediaType(text) ??
  place.refuse(`${JSON.stringify(text)} is not a media type, such as "application/json"`);

/** Reads the objects that operations are made of. */
export class PartReader {
  /** For each schema that needs linking, by URI: the one to link. Of those that only refer to the same one, the first stands for all. */
  readonly standIns = new Map<string, string>();
  readonly #firstToRefer = new Map<string, string>();
  readonly #documents: Documents;
  /** Many operations share one parameter or response. */
  readonly #parameters = new Map<unknown, Parameter>();
  readonly #responses = new Map<unknown, DescribedResponse>();

  constructor(documents: Documents) {
    this.#documents = documents;
  }

  /** Reads each member of a map or a list. If some are malformed, it throws what is wrong with them all. */
  each<Value>(place: Place | undefined, read: (member: Place, name: string) => Value): Value[] {
    const members =
      place && (Array.isArray(place.value) ? place : this.#documents.open(place, "map")).members;
    const attempts = (members ?? []).map(([name, member]) =>
      this.#documents.flaws.attempt(() => read(member, name)),
    );
    const [, fault] = attempts.find(([, fault]) => fault) ?? [];
    if (fault) throw new SchemaError([fault]);
    return attempts.map(([value]) => value as Value);
  }

  parameter(given: Place): Parameter {
    const place = this.#documents.chainFrom(given).at(-1) as Place;
    let parameter = this.#parameters.get(place.value);
    if (!parameter) {
      this.#documents.check(place, "parameter");
      parameter = this.#named(place, place.get("name") as string, place.get("in") as Location);
      this.#parameters.set(place.value, parameter);
    }
    return parameter;
  }

  requestBody(operation: Place): Operation["body"] {
    const given = operation.at("requestBody");
    const body = given && this.#documents.open(given, "requestBody");
    if (!body) return undefined;
    // No request can have a type that is none, so the others can still be checked.
    const content = this.#content(body, (read, name) =>
      isMisplacedCheck(name) ? read() : this.#documents.flaws.attempt(read)[0],
    );
    // With no other type to check, such a key refuses the operation.
    if (content.length === 0) this.#content(body);
    return { required: body.get("required") === true, content };
  }

  #content(
    owner: Place,
    readType = (read: () => MediaType, _name: string): MediaType | undefined => read(),
  ): Media[] {
    return this.each(owner.at("content"), (member, name) =>
      (name.includes(";") ? [name] : name.split(",")).flatMap((text) => {
        const type = readType(() => mediaTypeAt(member, text), name);
        return type ? this.#media(this.#documents.open(member, "mediaType"), type) : [];
      }),
    ).flat();
  }

  #media(place: Place, type: MediaType): Media {
    const isMultipart = type.essence.startsWith("multipart/");
    const encodings = this.each(
      isMultipart || type.essence === FORM ? place.at("encoding") : undefined,
      (each, field) => [field, this.#documents.open(each, "encoding")] as const,
    );
    const uses = (object: Place, ...fields: string[]): string | undefined =>
      fields.find((field) => Object.keys(object.get(field) ?? {}).length > 0);
    const features = [
      uses(place, "prefixEncoding", "itemEncoding"),
      ...encodings.map(([, each]) =>
        uses(each, "headers", "encoding", "prefixEncoding", "itemEncoding"),
      ),
    ];
    return {
      type,
      schema: this.#schemaAt(place, "schema"),
      itemSchema: this.#schemaAt(place, "itemSchema"),
      encodings: new Map(encodings.map(([field, each]) => [field, encodingOf(each)])),
      unsupported: isMultipart ? features.find(Boolean) : undefined,
    };
  }

  response(given: Place): DescribedResponse {
    const [response, fault] = this.#documents.flaws.attempt(() => {
      const place = this.#documents.chainFrom(given).at(-1) as Place;
      const known = this.#responses.get(place.value) ?? this.#readResponse(place);
      this.#responses.set(place.value, known);
      return known;
    });
    return response ?? { headers: [], content: [], fault };
  }

  #readResponse(place: Place): DescribedResponse {
    this.#documents.check(place, "response");
    const [headers, fault] = this.#documents.flaws.attempt(() =>
      this.each(place.at("headers"), (header, name) =>
        this.#named(this.#documents.open(header, "header"), name, "header"),
      ),
    );
    return {
      headers: headers?.filter(({ name }) => name.toLowerCase() !== "content-type") ?? [],
      content: this.#content(place),
      fault,
    };
  }

  security(owner: Place): Requirement[][] | undefined {
    const requirements = owner.at("security");
    return (
      requirements &&
      this.each(requirements, (requirement) =>
        this.each(requirement, (place, scheme) => ({
          scheme,
          scopes: place.value as string[],
          credential: this.#credential(place, scheme),
        })),
      )
    );
  }

  #credential(from: Place, name: string): Credential {
    const documents = this.#documents;
    const components = documents.root.at("components");
    const schemes = components && documents.open(components, "map").at("securitySchemes");
    const named = schemes && documents.open(schemes, "map").at(name);
    if (!named && !/[#/]/.test(name)) {
      if (schemes)
        documents.flaws.note([
          from.problem(`there is no security scheme named ${JSON.stringify(name)}`),
        ]);
      return { in: "nowhere", name };
    }
    const place = documents.open(named ?? documents.follow(name, from), "securityScheme");
    const type = place.get("type");
    if (type === "apiKey")
      return { in: place.get("in") as "header", name: place.get("name") as string };
    if (type === "mutualTLS") return { in: "certificate" };
    return {
      in: "authorization",
      scheme: type === "http" ? (place.get<string>("scheme") as string).toLowerCase() : "bearer",
    };
  }

  #named(place: Place, name: string, location: Location): Parameter {
    if ((place.get("schema") === undefined) === (place.get("content") === undefined)) {
      place.refuse('expected either "schema" or "content"');
    }
    if (location === "querystring" && !place.get("content"))
      place.refuse('a querystring needs "content"');
    return {
      name,
      in: location,
      required: location === "path" || place.get("required") === true,
      allowEmptyValue: location === "query" && place.get("allowEmptyValue") === true,
      ...serializationOf(place, location),
      schema: this.#schemaAt(place, "schema"),
      media: this.#content(place).at(0),
    };
  }

  #schemaAt(owner: Place, field: string): string | undefined {
    const place = owner.at(field);
    if (!place) return undefined;
    const { uri, value, source } = place;
    const isBare =
      Object.keys(value as object).length === 1 && typeof place.get("$ref") === "string";
    const key = isBare ? `${source.base} ${place.get("$ref")}` : uri;
    if (!isSelfContained(source.index, place.pointer)) {
      if (!this.#firstToRefer.has(key)) this.#firstToRefer.set(key, uri);
      this.standIns.set(uri, this.#firstToRefer.get(key) as string);
    }
    return uri;
  }
}

function encodingOf(place: Place): Encoding {
  const isStyled = ["style", "explode", "allowReserved"].some(
    (field) => place.get(field) !== undefined,
  );
  const types = (!isStyled && place.get<string>("contentType")?.split(",")) || [];
  return {
    serialization: isStyled ? serializationOf(place, "query") : undefined,
    contentTypes: types.map((text) => mediaTypeAt(place.at("contentType") as Place, text)),
  };
}

/** Whether a description has a sound schema at a pointer, which refers to no other and so needs no linking. */
function isSelfContained(index: ResourceIndex | undefined, pointer: string): boolean {
  const position = index?.detached.get(pointer);
  return (
    position !== undefined && !index?.deferredProblems.has(position) && !hasReference(position)
  );
}
