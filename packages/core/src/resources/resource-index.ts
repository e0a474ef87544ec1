import { DEFAULT_MAX_DEPTH, describeLimit } from "../json/limits.ts";
import { childOf, jsonp, pointerStep, unjsonp } from "../json/pointer.ts";
import { getType, isSchema } from "../json/types.ts";
import { type Copier, UnreadableSchema } from "./copier.ts";
import { Position, type Resource } from "./position.ts";
import type { Problem } from "./problem.ts";
import type { FindDialect, LoadOptions } from "./scan.ts";
import { Scanner } from "./scan.ts";
import { decodeFragment, resolveUri } from "./uri.ts";

/** A private copy of one document, with its syntax checked and its resources indexed. */
export class ResourceIndex {
  /** The URI that the document was given, normalised. */
  readonly uri: string;
  /** The dialect that applies where the document declares none. */
  readonly dialect: string;
  /** Absent when the document could not even be opened. */
  readonly root: Position | undefined;
  readonly schema: unknown;
  /** Whether the root is not a schema, and only holds some. */
  readonly isContainer: boolean = false;
  readonly resources: ReadonlyMap<string, Resource>;
  readonly opened: readonly Resource[];
  readonly problems: Problem[];
  /** For a description: the schemas in its `components`, by name. */
  readonly components = new Map<string, Position>();
  /** What it was read with. */
  readonly options: LoadOptions;
  readonly findDialect: FindDialect;
  readonly copier: Copier;
  /** The schemas of a description that are faulted only where they are used. */
  readonly deferredProblems = new Map<Position, readonly Problem[]>();
  /** Schemas that no keyword holds, by their pointer. */
  readonly detached = new Map<string, Position>();

  constructor(given: unknown, uri: string, options: LoadOptions, findDialect: FindDialect) {
    // A level of subschemas usually takes two levels of JSON.
    const maxDepth = Math.max(options.maxDepth, DEFAULT_MAX_DEPTH);
    const { createCopier, descriptions } = options.parts;
    const [base, fragment] = resolveUri("", uri);
    const scanner = new Scanner(this, base);
    const refuse = (reason: string, pointer = "", isUnreadable = false): void => {
      scanner.problems.push({ reason, document: base, pointer, isUnreadable });
    };
    this.uri = base;
    this.dialect = options.dialect;
    this.resources = scanner.resources;
    this.opened = scanner.opened;
    this.problems = scanner.problems;
    this.options = options;
    this.findDialect = findDialect;
    this.copier = createCopier(2 * maxDepth);

    try {
      const schema = this.copier.copy(given, true);
      if (schema instanceof UnreadableSchema) {
        refuse(schema.message, "", true);
        return;
      }
      this.schema = schema;
      if (fragment) refuse(`a document's URI cannot have a fragment, found "#${fragment}"`);
      if (!isSchema(schema)) {
        refuse(`expected a schema (an object or a boolean), found ${getType(schema)}`);
        return;
      }
      const root = new Position(schema);
      const openApiDialect = descriptions?.openApiDialectOf(schema);
      if (!scanner.openRoot(root, openApiDialect ?? options.dialect)) return;
      this.root = root;
      this.isContainer = openApiDialect !== undefined;
      if (this.isContainer) descriptions?.scanSchemas(root, scanner);
      else scanner.scan(root);
    } catch (error) {
      const limit = describeLimit(error, maxDepth);
      if (!limit) throw error;
      refuse(limit.replace("value", "schema"));
    }
  }

  /** The deepest scanned position on the way down a path, and the tokens that are left. */
  descend(from: Position, tokens: readonly string[]): [Position, rest: string[]] {
    let position = from;
    let at = 0;
    while (at < tokens.length) {
      const [next, taken] = this.#childAt(position, tokens, at);
      if (!next) break;
      position = next;
      at += taken;
    }
    return [position, tokens.slice(at)];
  }

  #childAt(
    parent: Position,
    tokens: readonly string[],
    at: number,
  ): [Position | undefined, number] {
    if (this.isContainer && !parent.parent) {
      let pointer = "";
      for (const [index, token] of tokens.entries()) {
        pointer += pointerStep(token);
        const found = this.detached.get(pointer);
        if (found) return [found, index + 1];
      }
      return [undefined, 0];
    }
    const only = parent.child(jsonp("", tokens[at] as string));
    if (only || at + 1 === tokens.length) return [only, 1];
    return [parent.child(jsonp("", ...tokens.slice(at, at + 2))), 2];
  }

  /** The schema that a fragment names within a resource, or what is wrong with that schema. */
  locate(resource: Resource, encoded: string): Position | readonly Problem[] | undefined {
    // A space at the end is part of a name only if there is such a name.
    const found =
      this.#find(resource, decodeFragment(encoded)) ??
      this.#find(resource, decodeFragment(encoded.trimEnd()));
    if (this.deferredProblems.size === 0 || !(found instanceof Position)) return found;
    // What no keyword holds has been scanned by itself, whatever is wrong around it.
    let scanned = found;
    while (scanned.holder && scanned.parent) scanned = scanned.parent;
    return this.deferredProblems.get(scanned) ?? found;
  }

  #find(resource: Resource, fragment: string): Position | readonly Problem[] | undefined {
    if (fragment !== "" && fragment.at(0) !== "/") return resource.anchors.get(fragment);
    const known = resource.root === this.root && this.detached.get(fragment);
    if (known) return known;
    const [position, rest] = this.descend(resource.root, unjsonp(fragment).slice(1));
    if (rest.length === 0) return position;

    // The pointer leads out of the known keywords. Treat the target as a schema.
    const step = jsonp("", ...rest);
    const pointer = position.pointerFrom() + step;
    const schema = rest.reduce(childOf, position.schema);
    const reason =
      schema instanceof UnreadableSchema
        ? schema.message
        : this.copier.isLeftAsData(childOf(position.schema, rest[0] as string)) &&
          "a reference cannot lead into data that holds a validator";
    if (reason) return [{ reason, document: resource.document, pointer, isUnreadable: true }];
    if (this.detached.has(pointer) || !isSchema(schema)) return this.detached.get(pointer);
    const scanner = new Scanner(this, resource.document, false);
    const found = scanner.scanDetached(schema, position, step);
    if (scanner.problems.length > 0) return scanner.problems;
    this.detached.set(pointer, found);
    return found;
  }
}
