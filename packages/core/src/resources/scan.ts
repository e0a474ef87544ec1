import { getMember } from "@json-assay/common";
import type { DialectCatalog } from "../dialects/catalog.ts";
import type { KeywordTable } from "../dialects/dialect.ts";
import type { ExtensibleCatalog } from "../dialects/extensible-catalog.ts";
import { equal } from "../json/equal.ts";
import { jsonp } from "../json/pointer.ts";
import { quote } from "../json/text.ts";
import {
  getType,
  isObject,
  isSchema,
  isString,
  type JsonObject,
  type PathKey,
} from "../json/types.ts";
import { errorMessage } from "../keywords/annotations.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import type { KeywordOptions } from "../keywords/extensions.ts";
import { mergeOptions } from "../keywords/extensions.ts";
import { OWN_OPTIONS, UnreadableSchema } from "./copier.ts";
import { idKeywordOf, Position, type Resource } from "./position.ts";
import type { Problem } from "./problem.ts";
import type { ResourceIndex } from "./resource-index.ts";
import { complaintAbout } from "./strict.ts";
import { decodeFragment, resolveUri } from "./uri.ts";

/** Why a dialect cannot be used. */
export type DialectProblem = Pick<Problem, "reason" | "missing">;

/** The options that reading a schema depends on. */
export interface LoadOptions extends KeywordOptions {
  readonly catalog: DialectCatalog;
  /** For a schema without `$schema`. */
  readonly dialect: string;
  readonly strict: boolean;
  readonly maxDepth: number;
}

/** The dialect that `$schema` names. `schema` may turn out to be its own metaschema. */
export type FindDialect = (
  uri: string,
  schema: JsonObject,
  options: LoadOptions,
) => KeywordTable | DialectProblem;

function ownOptionsAt({ schema, parent }: Position): object | undefined {
  const outer = parent?.resource.ownOptions;
  const inner = (schema as Record<symbol, object>)[OWN_OPTIONS];
  return outer && inner ? mergeOptions(outer, inner) : (inner ?? outer);
}

const hasAnchorKeyword = ({ keywords }: KeywordTable): boolean => keywords.has("$anchor");

const describe = (value: unknown): string =>
  typeof value === "object" || typeof value === "function" ? getType(value) : quote(value);

/** One walk over a document's subschemas, which checks their syntax and indexes their names. */
export class Scanner {
  readonly problems: Problem[] = [];
  readonly resources = new Map<string, Resource>();
  /** Every resource, including an equal twin that lost its URI to an earlier one. */
  readonly opened: Resource[] = [];
  readonly #index: ResourceIndex;
  #document: string;
  /** Identifiers count only in real subschema positions. */
  readonly #identifies: boolean;

  constructor(index: ResourceIndex, document: string, identifies = true) {
    this.#index = index;
    this.#document = document;
    this.#identifies = identifies;
  }

  /** Opens the document's own resource. Its `$id` counts even beside a `$ref`. */
  openRoot(root: Position, dialect: string): boolean {
    const schema = isObject(root.schema) ? root.schema : {};
    const declared = getMember(schema, "$schema");
    const table = this.#tableAt(root, isString(declared) ? declared : dialect, schema);
    if (!table) return false;
    const id =
      this.#index.options.parts.descriptions?.selfOf(schema) ??
      getMember(schema, idKeywordOf(table));
    const [uri, fragment] = resolveUri(this.#document, isString(id) ? id : "");
    const given = this.#document;
    this.#document ||= uri;
    this.#open(root, uri, table);
    this.#addLegacyAnchor(root, fragment);
    if (given) this.resources.set(given, root.resource);
    return true;
  }

  scan(position: Position): void {
    const { schema, keywords } = position;
    if (typeof schema === "boolean") return;
    if (position.parent && this.#identifies && !this.#identify(position, schema)) return;
    const { table } = position.resource;
    const { options } = this.#index;
    const mistake = this.#index.copier.complete(schema, table);
    if (mistake) {
      this.#reportUnreadable(position, [], mistake);
      return;
    }
    const isReplaced = table.refHidesSiblings && Object.hasOwn(schema, "$ref");

    const names = Object.keys(schema);
    position.keywordCount = names.length;
    for (const name of names) {
      const keyword = table.keywords.get(name);
      if (name === errorMessage.name) position.errorMessage = schema[name];
      const refusal = table.refusal?.(name, schema, keyword !== undefined);
      if (refusal) this.#report(position, [name], refusal);
      else if (keyword && (!isReplaced || name === "$ref" || keyword.reach === "nothing")) {
        if (this.#scanKeyword(position, keyword, schema[name])) keywords.push(keyword);
      } else if (options.strict && (position.parent || name !== idKeywordOf(table))) {
        const complaint = complaintAbout(name, table, options);
        if (complaint) this.#report(position, [name], complaint);
      }
    }
    if (this.#identifies && hasAnchorKeyword(table)) this.#addAnchors(position);
  }

  /** Scans a schema that no keyword holds, such as a component of an OpenAPI description. */
  scanDetached(schema: boolean | JsonObject, parent: Position, step: string): Position {
    const position = new Position(schema, parent, undefined, undefined, step);
    position.resource = parent.resource;
    this.scan(position);
    return position;
  }

  #scanKeyword(position: Position, keyword: BuiltIn, value: unknown): boolean {
    const { name, subschemas } = keyword;
    if (value instanceof UnreadableSchema) {
      this.#reportUnreadable(position, [name], value.message);
      return false;
    }
    const options = this.#optionsWith(position.resource.ownOptions);
    const expected =
      keyword.shape?.(value, options.strict, options.parts.suggest) ?? wrongLayout(keyword, value);
    if (expected) {
      this.#report(
        position,
        [name],
        `${quote(name)} must be ${expected}, found ${describe(value)}`,
      );
      return false;
    }
    const refusal = keyword.refusal?.(value, options, position.schema as JsonObject);
    if (refusal) this.#report(position, [name], refusal);
    if (keyword.expand) {
      const expansion = keyword.expand(value, position.schema as JsonObject);
      this.#scanChild(position, keyword, this.#index.copier.copy(expansion));
    } else if (subschemas === "map") {
      const named = value as JsonObject;
      for (const key of Object.keys(named)) this.#scanChild(position, keyword, named[key], key);
    } else if (subschemas && subschemas !== "one" && Array.isArray(value)) {
      for (let at = 0; at < value.length; at++) this.#scanChild(position, keyword, value[at], at);
    } else if (subschemas) this.#scanChild(position, keyword, value);
    return true;
  }

  #scanChild(parent: Position, keyword: BuiltIn, entry: unknown, key?: PathKey): void {
    if (keyword.isData?.(entry)) return;
    if (!isSchema(entry)) {
      const path = key === undefined ? [keyword.name] : [keyword.name, key];
      if (entry instanceof UnreadableSchema) this.#reportUnreadable(parent, path, entry.message);
      else
        this.#report(
          parent,
          path,
          `expected a schema (an object or a boolean), found ${describe(entry)}`,
        );
      return;
    }
    const child = new Position(entry, parent, keyword, key);
    child.resource = parent.resource;
    parent.children.push(child);
    this.scan(child);
  }

  /** Opens an embedded resource if the schema starts one. False when its dialect is unusable. */
  #identify(position: Position, schema: JsonObject): boolean {
    let { table } = position.resource;
    // From OpenAPI 3.1 on, a Schema Object may name its dialect without having a URI.
    const { isContainer, options } = this.#index;
    const isSchemaObject = isContainer && !position.parent?.parent && table.name !== "openapi3.0";
    if (schema.$id === undefined && schema.id === undefined && !isSchemaObject) return true;
    const declared = getMember(schema, "$schema");
    if (isString(declared)) {
      const own = this.#tableAt(position, declared, schema);
      if (!own) return false;
      const widened =
        isSchemaObject && own !== table && options.parts.descriptions?.withBoundsOf(schema, own);
      if (widened) position.resource = { ...position.resource, table: widened };
      table = own;
    }
    const idKeyword = idKeywordOf(table);
    const id = getMember(schema, idKeyword);
    const isIgnored =
      (!table.keywords.has(idKeyword) && declared === undefined) ||
      (table.refHidesSiblings &&
        position.resource.table.refHidesSiblings &&
        Object.hasOwn(schema, "$ref"));
    if (!isString(id) || isIgnored) return true;

    const [uri, fragment] = resolveUri(position.resource.uri, id);
    if (uri !== position.resource.uri) this.#open(position, uri, table);
    this.#addLegacyAnchor(position, fragment);
    return true;
  }

  #optionsWith(ownOptions: object | undefined): LoadOptions {
    const { options } = this.#index;
    return ownOptions ? mergeOptions(options, ownOptions) : options;
  }

  #tableAt(position: Position, uri: string, schema: JsonObject): KeywordTable | undefined {
    const ownOptions = ownOptionsAt(position);
    const options = this.#optionsWith(ownOptions);
    const catalog = ownOptions
      ? (options.catalog as ExtensibleCatalog).with(ownOptions)
      : options.catalog;
    const found = this.#index.findDialect(uri, schema, { ...options, catalog });
    if ("keywords" in found) return found;
    const at = Object.hasOwn(schema, "$schema") ? ["$schema"] : [];
    this.#report(position, at, found.reason, found.missing);
    return undefined;
  }

  #open(root: Position, uri: string, table: KeywordTable): void {
    const document = this.#document;
    root.resource = {
      uri,
      root,
      table,
      document,
      index: this.#index,
      ownOptions: ownOptionsAt(root),
      anchors: new Map(),
      dynamicAnchors: new Map(),
    };
    this.opened.push(root.resource);
    const rival = this.resources.get(uri);
    if (rival) this.#checkRival(root, rival.root, idKeywordOf(table), `the URI ${quote(uri, 200)}`);
    else this.resources.set(uri, root.resource);
  }

  /** Before `$anchor`, an identifier's fragment named a subschema. A pointer there names nothing. */
  #addLegacyAnchor(position: Position, fragment: string): void {
    const { table } = position.resource;
    if (fragment === "" || fragment.startsWith("/") || hasAnchorKeyword(table)) return;
    this.#addAnchor(position, idKeywordOf(table), decodeFragment(fragment.trimEnd()));
  }

  #addAnchors(position: Position): void {
    const { dynamicAnchors, root } = position.resource;
    for (const { name } of position.keywords) {
      if (name[0] !== "$") continue;
      const value = (position.schema as JsonObject)[name];
      if (name === "$anchor" || name === "$dynamicAnchor") {
        this.#addAnchor(position, name, value as string);
      }
      if (name === "$dynamicAnchor") dynamicAnchors.set(value as string, position);
      if (name === "$recursiveAnchor" && value && position === root) dynamicAnchors.set("", root);
    }
  }

  #addAnchor(position: Position, keyword: string, name: string): void {
    const { anchors } = position.resource;
    const rival = anchors.get(name);
    if (rival) this.#checkRival(position, rival, keyword, `the anchor ${quote(name)}`);
    else anchors.set(name, position);
  }

  /** Two equal schemas may share a name, because it does not matter which one is meant. */
  #checkRival(position: Position, rival: Position, keyword: string, name: string): void {
    if (equal(position.schema, rival.schema)) return;
    const at = quote(rival.pointerFrom(), 200);
    this.#report(position, [keyword], `${name} already names a different schema, at ${at}`);
  }

  #reportUnreadable(position: Position, path: PathKey[], reason: string): void {
    const pointer = jsonp(position.pointerFrom(), ...path);
    this.problems.push({ reason, document: this.#document, pointer, isUnreadable: true });
  }

  #report(position: Position, path: PathKey[], reason: string, missing?: string): void {
    const pointer = jsonp(position.pointerFrom(), ...path);
    this.problems.push({ reason, document: this.#document, pointer, missing });
  }
}

function wrongLayout({ subschemas }: BuiltIn, value: unknown): string | undefined {
  if (subschemas === "map" && !isObject(value)) return "an object of schemas";
  const isList = Array.isArray(value) && value.length > 0;
  return subschemas === "list" && !isList ? "a non-empty array of schemas" : undefined;
}
