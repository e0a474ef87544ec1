import { nearest } from "../json/nearest.ts";
import { isJsonPointer, jsonpGet, unjsonp } from "../json/pointer.ts";
import { quote } from "../json/text.ts";
import { isObject } from "../json/types.ts";
import type { Problem } from "../result/errors.ts";
import { Position, type Resource } from "./position.ts";
import type { Registered, Registry } from "./registry.ts";
import type { ResourceIndex } from "./resource-index.ts";
import { decodeFragment, resolveUri } from "./uri.ts";

/** Where a reference is written, for the problem that it may turn out to be. */
type Origin = () => Pick<Problem, "document" | "pointer">;

/** Resolves references for one compilation, in which the compiled document comes first. */
export class Resolver {
  readonly problems: Problem[] = [];
  /** The documents that references have reached. */
  readonly documents = new Set<ResourceIndex>();
  readonly #owners = new Map<Resource, ResourceIndex>();
  readonly #known = new Map<Resource | undefined, Map<string, Position | undefined>>();
  readonly #registry: Registry | undefined;
  readonly #entry: ResourceIndex | undefined;

  constructor(registry: Registry | undefined, entry?: ResourceIndex) {
    this.#registry = registry;
    this.#entry = entry;
    if (entry) this.#adopt(entry);
  }

  /** A resolver for another compilation that starts from the same document. */
  fork(): Resolver {
    const resolver = new Resolver(this.#registry, this.#entry);
    for (const index of this.documents) resolver.#adopt(index);
    return resolver;
  }

  /** The schema that a reference leads to. Without one, the reason is added to `problems`. */
  resolve(reference: string, from: Resource | undefined, origin: Origin): Position | undefined {
    const known = this.#known.get(from) ?? new Map<string, Position | undefined>();
    this.#known.set(from, known);
    if (!known.has(reference)) known.set(reference, this.#follow(reference, from, origin));
    return known.get(reference);
  }

  #follow(reference: string, from: Resource | undefined, origin: Origin): Position | undefined {
    const [uri, fragment] = resolveUri(from?.uri ?? "", reference);
    const fail = (cause: string, missing?: string): undefined => {
      const reason = `cannot resolve ${from ? "the reference " : ""}${quote(reference, 200)}: ${cause}`;
      this.problems.push({ ...origin(), reason, missing });
    };

    const found = this.#find(uri, from);
    if (!found) return fail(`no schema is registered as ${quote(uri, 200)}`, uri);
    const { index, resource } = found;
    this.#adopt(index);
    const target = index.locate(resource, fragment);
    if (!target)
      return fail(explainAbsence(resource, decodeFragment(fragment)), `${uri}#${fragment}`);
    if (!(target instanceof Position)) return void this.problems.push(...target);
    if (index.isContainer && !target.parent) return fail(NOT_A_SCHEMA);
    return target;
  }

  #find(uri: string, from: Resource | undefined): Registered | undefined {
    const owner = from && this.#owners.get(from);
    if (owner && uri === from.uri) return { index: owner, resource: from };
    for (const index of [owner, this.#entry]) {
      const resource = index?.resources.get(uri);
      if (index && resource) return { index, resource };
    }
    return this.#registry?.find(uri);
  }

  #adopt(index: ResourceIndex): void {
    if (this.documents.has(index)) return;
    this.documents.add(index);
    for (const resource of index.opened) this.#owners.set(resource, index);
  }
}

export const NOT_A_SCHEMA =
  'an OpenAPI description is not a schema; name one in it, as in "api.json#/components/schemas/Pet"';

function explainAbsence({ root, anchors }: Resource, fragment: string): string {
  const isPointer = fragment.startsWith("/");
  const parent = isJsonPointer(fragment) && jsonpGet(root.schema, fragment.replace(/\/[^/]*$/, ""));
  const suggestion = isPointer
    ? nearest(unjsonp(fragment).at(-1) ?? "", isObject(parent) ? Object.keys(parent) : [])
    : nearest(fragment, anchors.keys());
  const cause = isPointer ? "there is no schema at that pointer" : "there is no such anchor";
  return suggestion ? `${cause}; did you mean ${quote(suggestion)}?` : cause;
}
