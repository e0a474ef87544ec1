import { unpolluted } from "@json-assay/common";
import type { DialectName } from "../dialects/dialect.ts";
import { STANDARD_CATALOG } from "../dialects/extensible-catalog.ts";
import { brand } from "../json/brand.ts";
import { freezeDeeply } from "../json/copy.ts";
import { DEFAULT_MAX_DEPTH } from "../json/limits.ts";
import { encodeFragment, jsonp, jsonpGet, parsePointer } from "../json/pointer.ts";
import { ALL_PARTS } from "../parts/all.ts";
import type { ResultError } from "../result/error-list.ts";
import { problemsResult } from "../result/errors.ts";
import type { Schema } from "../types/schema.ts";
import { UnreadableSchema } from "./copier.ts";
import { asResource } from "./embed.ts";
import type { Position } from "./position.ts";
import { isUnreadable } from "./problem.ts";
import { Registry } from "./registry.ts";
import { NOT_A_SCHEMA } from "./resolver.ts";
import { ResourceIndex } from "./resource-index.ts";
import type { LoadOptions } from "./scan.ts";
import { AS_SCHEMA, embeddedId } from "./schema-copier.ts";

/** How to read a schema document. */
export interface DocumentOptions {
  /** Where it came from: the base that its `$id` and references resolve against. */
  readonly uri?: string;
  /** For a schema without `$schema`. Default `"draft2020-12"`. */
  readonly dialect?: DialectName | (string & {});
}

const READ_AS_WRITTEN = {
  catalog: STANDARD_CATALOG,
  strict: false,
  maxDepth: DEFAULT_MAX_DEPTH,
  unknownFormats: "ignore",
  parts: ALL_PARTS,
} as Partial<LoadOptions> as LoadOptions;

const canonicalUriOf = (position: Position): string =>
  position === position.resource.root ? position.resource.uri : position.uri;

/** A schema document, checked and indexed. It keeps its own frozen copy of the schema. */
export class Document {
  readonly #index: ResourceIndex;

  constructor(schema: Schema, options: DocumentOptions = {}) {
    const { uri, dialect = "draft2020-12" } = unpolluted(options);
    this.#index =
      schema instanceof ResourceIndex
        ? schema
        : new Registry({ ...READ_AS_WRITTEN, dialect }).load(schema, uri);
  }

  static {
    brand(Document, "Document");
  }

  /** @internal */
  [AS_SCHEMA](isRoot: boolean): unknown {
    const { schema, root, problems, isContainer } = this.#index;
    if (isRoot && isContainer) return schema;
    if (!root || isContainer || problems.some(isUnreadable))
      throw new UnreadableSchema(problems.at(0)?.reason ?? NOT_A_SCHEMA);
    const { resource } = root;
    return asResource(schema, resource, resource.uri || (isRoot ? "" : embeddedId(schema)));
  }

  /** @internal */
  get index(): ResourceIndex {
    return this.#index;
  }

  /** The frozen copy. */
  get schema(): Schema {
    return freezeDeeply(this.#index.schema as Schema);
  }

  /** The root's `$id` resolved against the given URI, or `""` when there is neither. */
  get canonicalUri(): string {
    return this.#index.root?.resource.uri ?? this.#index.uri;
  }

  /** Every URI that names a schema here, anchors included, with where it leads. */
  get resourceIndex(): ReadonlyMap<string, { pointer: string; canonicalUri: string }> {
    const named = [...this.#index.resources].flatMap(([uri, resource]) => [
      [uri, resource.root] as const,
      ...[...(uri === resource.uri ? resource.anchors : [])].map(
        ([anchor, position]) => [`${uri}#${anchor}`, position] as const,
      ),
    ]);
    return new Map(
      named.map(([uri, position]) => [
        uri,
        { pointer: position.pointerFrom(), canonicalUri: canonicalUriOf(position) },
      ]),
    );
  }

  /** What is malformed, located by keyword. A document with errors cannot be evaluated. */
  get errors(): readonly ResultError[] {
    return problemsResult(this.#index.problems).errors;
  }

  /** The canonical URI of a place in the document, or `undefined` if there is no such place. */
  pathToCanonicalUri(pointer: string): string | undefined {
    const { root } = this.#index;
    if (!root || !this.contains(pointer)) return undefined;
    const [position, rest] = this.#index.descend(root, parsePointer(pointer));
    if (rest.length === 0) return canonicalUriOf(position);
    return position.uri + encodeFragment(jsonp("", ...rest));
  }

  /** The value at a JSON pointer, or `undefined`. */
  get(pointer: string): unknown {
    return jsonpGet(this.schema, pointer);
  }

  contains(pointer: string): boolean {
    return this.get(pointer) !== undefined;
  }

  toJSON(): Schema {
    return this.schema;
  }
}
