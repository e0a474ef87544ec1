// Finds the schemas of an OpenAPI description, also in the other files that it refers to.

import { getMember } from "@json-assay/common";
import { jsonpGet } from "@json-assay/core";
import {
  decodeFragment,
  encodeFragment,
  isContainer,
  isObject,
  isString,
  type JsonObject,
  LEVELS_OF_FIELDS,
  Position,
  type Problem,
  pointerStep,
  type Registry,
  type Resource,
  resolveUri,
} from "@json-assay/core/internal";

/** A value in a document. */
export interface Place {
  readonly base: Resource;
  readonly pointer: string;
  readonly value: unknown;
}

/** The examples that a parameter, a header or a media type gives beside its schema. */
export interface OuterExamples {
  readonly schema: Position;
  readonly examples: readonly Place[];
}

const memberOf = ({ base, pointer, value }: Place, name: string): Place => ({
  base,
  pointer: pointer + pointerStep(name),
  value: isContainer(value) ? getMember(value as JsonObject, name) : undefined,
});

/** `null` stands for no body. A string may be a parameter as it is sent. Outside JSON, an example is the body's text. */
function isData(example: unknown, holder: string): boolean {
  const [, mediaType] = /\/content\/([^/]*)$/.exec(holder) ?? [];
  if (example === undefined || example === null) return false;
  return mediaType === undefined ? !isString(example) : /json/i.test(mediaType);
}

export class Description {
  readonly schemas = new Set<Position>();
  readonly outerExamples: OuterExamples[] = [];
  /** What is malformed in a schema, and the references to other things that lead nowhere. */
  readonly problems: Problem[] = [];
  readonly #root: Resource;
  readonly #registry: Registry;
  readonly #visited = new Set<unknown>();

  constructor(root: Position, registry: Registry) {
    const { resource: base, schema } = root;
    this.#root = base;
    this.#registry = registry;
    this.#visit({ base, pointer: "", value: schema }, "", 0);
  }

  #visit(given: Place, field: string, levels: number): void {
    if (levels === 0 && /^(?:schemas?|itemSchema)$/.test(field)) return void this.#schemaAt(given);
    const place = this.#follow(given);
    if (!place || !isContainer(place.value) || this.#visited.has(place.value)) return;
    this.#visited.add(place.value);
    if (levels === 0) this.#addExamples(place);
    const takesExtensions = field === "paths" || field === "responses";
    for (const name of Object.keys(place.value)) {
      const below = levels > 0 ? levels - 1 : LEVELS_OF_FIELDS.get(name);
      if (below !== undefined && !(takesExtensions && name.startsWith("x-")))
        this.#visit(memberOf(place, name), levels > 0 ? field : name, below);
    }
  }

  #schemaAt({ base, pointer }: Place): Position | undefined {
    const found = base.index.locate(base, encodeFragment(pointer));
    if (!(found instanceof Position)) return void this.problems.push(...(found ?? []));
    this.schemas.add(found);
    return found;
  }

  #addExamples(holder: Place): void {
    const schema = this.#schemaAt(memberOf(holder, "schema"));
    const named = memberOf(holder, "examples");
    const values = Object.keys(isObject(named.value) ? named.value : {}).flatMap((name) => {
      const example = this.#follow(memberOf(named, name));
      return example ? memberOf(example, "value") : [];
    });
    const examples = [memberOf(holder, "example"), ...values].filter(({ value }) =>
      isData(value, holder.pointer),
    );
    if (schema) this.outerExamples.push({ schema, examples });
  }

  /** What a Reference Object stands for. Anything else stands for itself. */
  #follow(start: Place): Place | undefined {
    const seen = new Set<unknown>();
    let place = start;
    for (let next = memberOf(place, "$ref"); isString(next.value); next = memberOf(place, "$ref")) {
      const [uri, fragment] = resolveUri(place.base.uri, next.value);
      const base = this.#root.index.resources.get(uri) ?? this.#registry.find(uri)?.resource;
      const pointer = decodeFragment(fragment);
      const value = /^(?:\/|$)/.test(pointer) ? jsonpGet(base?.root.schema, pointer) : undefined;
      if (!base || value === undefined || seen.has(value)) {
        const missing = base ? `${uri}#${fragment}` : uri;
        const [{ document }, dialect] = [place.base, this.#root.table.uri];
        return void this.problems.push({
          reason: "",
          document,
          pointer: next.pointer,
          missing,
          dialect,
        });
      }
      seen.add(value);
      place = { base, pointer, value };
    }
    return place;
  }
}
