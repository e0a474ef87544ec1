import { getOrAdd } from "@json-assay/common";
import { isJsonPointer, jsonpGet, unjsonp } from "../json/pointer.ts";
import { quote } from "../json/text.ts";
import type { JsonObject } from "../json/types.ts";
import { isObject } from "../json/types.ts";
import { didYouMean } from "../keywords/wording.ts";
import type { Registered } from "./basic-registry.ts";
import { Position, type Resource } from "./position.ts";
import type { Problem } from "./problem.ts";
import { problemAt } from "./problem.ts";
import type { Registry } from "./registry.ts";
import type { ResourceIndex } from "./resource-index.ts";
import { decodeFragment, resolveUri } from "./uri.ts";

/** Where a reference is written, for the problem that it may turn out to be. */
type Origin = () => Pick<Problem, "document" | "pointer">;

/** Only a Registry can hold OpenAPI's schemas, which need more than `find`. */
type Documents = Pick<Registry, "find"> & Partial<Registry>;

/** Resolves references for one compilation, in which the compiled document comes first. */
export class Resolver {
  readonly problems: Problem[] = [];
  /** The documents that references have reached. */
  readonly documents = new Set<ResourceIndex>();
  readonly #known = new Map<Resource | undefined, Map<string, Position | undefined>>();
  /** What the registry said of each URI. Forks share it, so they agree after the registry changes. */
  #found = new Map<string, Registered>();
  readonly #registry: Documents | undefined;
  #entry: ResourceIndex | undefined;
  #parent: Resolver | undefined;

  constructor(registry: Documents | undefined, entry?: ResourceIndex) {
    this.#registry = registry;
    this.#entry = entry;
    if (entry) this.documents.add(entry);
  }

  /** A resolver for another compilation that starts from the same document. */
  fork(): Resolver {
    const resolver = new Resolver(this.#registry);
    resolver.#entry = this.#entry;
    resolver.#found = this.#found;
    resolver.#parent = this;
    return resolver;
  }

  /** The documents that references have reached here, or in the compilations that this was forked from. */
  get allDocuments(): Set<ResourceIndex> {
    return new Set([...(this.#parent?.allDocuments ?? []), ...this.documents]);
  }

  get registry(): Documents | undefined {
    return this.#registry;
  }

  /** The schema that a reference leads to. Without one, the reason is added to `problems`. */
  resolve(reference: string, from: Resource | undefined, origin: Origin): Position | undefined {
    const known = getOrAdd(this.#known, from, () => new Map<string, Position | undefined>());
    return getOrAdd(known, reference, () => this.#lookUp(reference, from, origin));
  }

  /** The schema that a reference keyword of another leads to, dynamic scope aside. */
  follow(from: Position, keyword: string): Position | undefined {
    const reference = (from.schema as JsonObject)[keyword] as string;
    return this.resolve(reference, from.resource, () => problemAt(from, "", keyword));
  }

  #lookUp(reference: string, from: Resource | undefined, origin: Origin): Position | undefined {
    const [uri, fragment] = resolveUri(from?.uri ?? "", reference);
    const fail = (cause: string, missing?: string): undefined => {
      const reason = `cannot resolve ${from ? "the reference " : ""}${quote(reference, 200)}: ${cause}`;
      const [sought, dialect] = [`${uri}#${fragment}`, dialectPassedOnBy(from)];
      this.problems.push({ ...origin(), reason, missing, sought, dialect });
    };

    const found = this.#find(uri, from);
    if (!found) return fail(`no schema is registered as ${quote(uri, 200)}`, uri);
    const { index, resource } = found;
    const isNew = !this.documents.has(index);
    this.documents.add(index);
    // Only overrides can give a registered document problems.
    if (index.problems.length > 0) return void (isNew && this.problems.push(...index.problems));
    const target = index.locate(resource, fragment);
    if (!target)
      return fail(
        explainAbsence(resource, decodeFragment(fragment), this.problems.length < MAX_SUGGESTIONS),
        `${uri}#${fragment}`,
      );
    if (!(target instanceof Position)) return void this.problems.push(...target);
    if (index.isContainer && !target.parent) return fail(NOT_A_SCHEMA);
    return target;
  }

  #find(uri: string, from: Resource | undefined): Registered | undefined {
    if (from && uri === from.uri) return { index: from.index, resource: from };
    for (const index of [from?.index, this.#entry]) {
      const resource = index?.resources.get(uri);
      if (index && resource) return { index, resource };
    }
    const found = this.#found.get(uri) ?? this.#registry?.find(uri);
    if (!found) return undefined;
    this.#found.set(uri, found);
    const dialect = dialectPassedOnBy(from);
    return dialect ? this.#registry?.readAs?.(found, dialect) : found;
  }
}

/** What an OpenAPI schema refers to is one too, unless it says otherwise. */
const dialectPassedOnBy = (from: Resource | undefined): string | undefined =>
  from && (from.table.name.startsWith("openapi") || (from.index.isContainer && !from.root.parent))
    ? from.table.uri
    : undefined;

export const NOT_A_SCHEMA =
  'an OpenAPI description is not a schema; name one in it, as in "api.json#/components/schemas/Pet"';

/** A suggestion takes time in proportion to the schema. */
const MAX_SUGGESTIONS = 20;

function explainAbsence(
  { root, anchors, index }: Resource,
  fragment: string,
  suggests: boolean,
): string {
  const isPointer = fragment.startsWith("/");
  const namesNearby = (): Iterable<string> => {
    const parent =
      isJsonPointer(fragment) && jsonpGet(root.schema, fragment.replace(/\/[^/]*$/, ""));
    return isPointer ? Object.keys(isObject(parent) ? parent : {}) : anchors.keys();
  };
  const meant = suggests
    ? index.options.parts.suggest?.(unjsonp(fragment).pop() as string, namesNearby())
    : undefined;
  return `there is no ${isPointer ? "schema at that pointer" : "such anchor"}${didYouMean(meant)}`;
}
