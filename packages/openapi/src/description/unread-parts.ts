// Copying and scanning is most of the time that a large description takes, so what no request or
// response can lead to is left out: examples, webhooks, and the schemas that only webhooks use.

import { getType } from "@json-assay/core";

type Members = Record<string, unknown>;

const SCHEMAS = "#/components/schemas/";
const WEBHOOKS = ["webhooks", "x-webhooks"];

/** A description may be cyclic, or share objects many times over. Its reader refuses those. */
const MAX_DEPTH = 200;
const MAX_OBJECTS = 2_000_000;

const membersOf = (value: unknown): Members =>
  getType(value) === "object" ? (value as Members) : {};

/** Follows references to the schemas in `components`, from one part of a description after another. */
class Reach {
  readonly names = new Set<string>();
  /** Whether it met a reference that may lead to one of them in a way that is not followed here. */
  isUnsure = false;
  readonly #schemas: Members;
  readonly #pending: unknown[] = [];
  #objects = 0;

  constructor(schemas: Members) {
    this.#schemas = schemas;
  }

  from(part: unknown): this {
    for (this.#pending.push(part); this.#pending.length > 0; ) this.#visit(this.#pending.pop(), 0);
    return this;
  }

  #visit(value: unknown, depth: number): void {
    this.isUnsure ||= depth > MAX_DEPTH || ++this.#objects > MAX_OBJECTS;
    if (this.isUnsure || typeof value !== "object" || value === null) return;
    for (const name in value) {
      const member = (value as Members)[name];
      if (typeof member === "object") this.#visit(member, depth + 1);
      if (name === "discriminator") this.#followMapping(membersOf(member));
      else if (typeof member === "string" && (name === "$ref" || name === "$dynamicRef"))
        this.#follow(member);
    }
  }

  #followMapping({ mapping, defaultMapping = [] }: Members): void {
    for (const target of [Object.values(membersOf(mapping)), defaultMapping].flat().map(String)) {
      this.#follow(Object.hasOwn(this.#schemas, target) ? SCHEMAS + target : target);
    }
  }

  #follow(reference: string): void {
    this.isUnsure ||= !/^#\/components\/[^%~]*$|^#\/paths\//.test(reference);
    const name =
      reference.startsWith(SCHEMAS) && reference.slice(SCHEMAS.length).split("/", 1).at(0);
    if (!name || this.names.has(name)) return;
    this.names.add(name);
    this.#pending.push(this.#schemas[name]);
  }
}

/** `keepsSchemas` is for a discriminator that decides, which can lead to any schema that builds on it. */
export function withoutUnreadParts(description: object, keepsSchemas: boolean): object {
  const { components, paths } = description as Members;
  if (getType(components) !== "object") return description;
  const { examples: _, schemas, ...others } = components as Members;
  const whole = { ...description, components: { ...others, schemas } };
  const webhooks = WEBHOOKS.flatMap((name) => (description as Members)[name] ?? []);
  if (keepsSchemas || webhooks.length === 0 || getType(schemas) !== "object") return whole;

  const reach = new Reach(schemas as Members).from([paths, others]);
  const used = new Set(reach.names);
  if (reach.isUnsure || reach.from(webhooks).isUnsure) return whole;
  const kept = Object.entries(schemas as Members).filter(
    ([name]) => used.has(name) || !reach.names.has(name),
  );
  const emptied = WEBHOOKS.filter((name) => name in description).map((name) => [name, {}]);
  return {
    ...whole,
    ...Object.fromEntries(emptied),
    components: { ...others, schemas: Object.fromEntries(kept) },
  };
}
