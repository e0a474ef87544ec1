import { own } from "@json-assay/common";
import type { KeywordTable } from "../dialects/dialect.ts";
import { draft7 } from "../dialects/legacy.ts";
import { draft2020 } from "../dialects/vocabularies.ts";
import { checksum } from "../json/checksum.ts";
import { copy } from "../json/copy.ts";
import { LimitError, refuseDepth } from "../json/limits.ts";
import { clip, messageOf, quote } from "../json/text.ts";
import type { JsonObject } from "../json/types.ts";
import { isObject, isString } from "../json/types.ts";
import { isCustom } from "../keywords/built-in.ts";
import { type Copier, isPlain, MAX_CONTAINERS, UnreadableSchema } from "./copier.ts";

/** A Validator or a Document, of any build, has a method here that gives it as a plain schema. */
export const AS_SCHEMA = Symbol.for("json-assay.asSchema");
interface StandardProps {
  readonly vendor?: unknown;
  readonly validate?: unknown;
  readonly jsonSchema?: { input?(options: { target: string }): unknown };
}

type Members = Record<string | symbol, unknown>;

const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === "function";

const isStandard = (props: unknown): props is StandardProps =>
  isObject(props) &&
  (isFunction(props.validate) || isFunction((props as StandardProps).jsonSchema?.input));

function throughStandardSchema({ vendor, jsonSchema }: StandardProps): unknown {
  const what = `a validator from ${quote(String(vendor))} is not a JSON Schema`;
  if (vendor === "json-assay") {
    throw new UnreadableSchema(
      'a copy of a Validator has lost its schema: put the Validator itself in "allOf"',
    );
  }
  if (!jsonSchema?.input) throw new UnreadableSchema(`${what}, and does not offer one`);
  let cause: unknown;
  // Standard JSON Schema asks every library to offer these.
  for (const [target, $schema] of [
    ["draft-2020-12", draft2020.uri],
    ["draft-07", draft7.uri],
  ] as const) {
    try {
      return { $schema, ...(jsonSchema.input({ target }) as object) };
    } catch (error) {
      cause ??= error;
    }
  }
  throw new UnreadableSchema(`${what}, and cannot give one: ${clip(messageOf(cause), 300)}`);
}

/** The schema that a builder's object, or a validator, stands for. Otherwise `undefined`. */
function schemaBehind(value: Members, isRoot: boolean): unknown {
  const asSchema = value[AS_SCHEMA];
  if (isFunction(asSchema)) return asSchema.call(value, isRoot);
  if (value.isFluentSchema === true || value.isFluentJSONSchema === true) return value.valueOf();
  const standard = value["~standard"];
  // Zod hides a validator in the plain schemas that it gives, which users may have edited since.
  const isHidden = isPlain(value) && !Object.keys(value).includes("~standard");
  if (!isHidden && isStandard(standard)) {
    const schema = throughStandardSchema(standard) as JsonObject;
    // Its references start from its own root.
    return isRoot ? schema : { $id: embeddedId(schema), ...schema };
  }
  try {
    return isFunction(value.toJSON) ? value.toJSON() : undefined;
  } catch (error) {
    throw new UnreadableSchema(`its toJSON() threw: ${clip(messageOf(error), 300)}`);
  }
}

function readBehind(value: Members, isRoot: boolean): unknown {
  try {
    return schemaBehind(value, isRoot);
  } catch (error) {
    if (error instanceof UnreadableSchema) return error;
    throw error;
  }
}

/** An identifier for a schema that has none, and becomes a resource inside another. */
export const embeddedId = (schema: unknown): string => `embedded-${checksum(schema).slice(-16)}/`;

/** The methods by which libraries' validators judge data. */
const VALIDATING = ["validate", "validateSync", "parse", "check", "Check", "decode", "validator"];

/**
 * Copies what was given as a schema into plain JSON. An object that is something else would be read
 * as a schema of unknown keywords, and accept everything. So it is converted, or refused.
 */
export class SchemaCopier implements Copier {
  readonly #maxLevels: number;
  /** What each copy was made from, where that was more than plain data. */
  #originals: Map<JsonObject, Members> | undefined;
  /** The copies of builders' objects and of validators. */
  readonly #built = new Set<unknown>();
  /** For each copy, the members in which something was taken for a schema, as they were given. */
  readonly #givenMembers = new Map<JsonObject, Map<string, unknown>>();
  /** Those that turned out to be data, and were put back. */
  readonly #restored = new Set<unknown>();
  #containers = 0;
  /** How many values so far were no plain JSON, and how many of those were replaced. */
  #unusual = 0;
  #replaced = 0;

  constructor(maxLevels: number) {
    this.#maxLevels = maxLevels;
  }

  copy(value: unknown, isRoot = false): unknown {
    return this.#visit(value, this.#maxLevels, isRoot);
  }

  complete(schema: JsonObject, { keywords }: KeywordTable): string | undefined {
    const original = this.#originals?.get(schema);
    if (this.#built.size > 0 && isPlain(original ?? schema) && !hasKeyword(schema, keywords)) {
      const name = namesMeantAsKeywords(schema).find((key) => this.#built.has(schema[key]));
      if (name) return `${quote(name)} is no keyword, but holds a schema: put it in "properties"`;
    }
    this.#restoreData(schema, keywords);
    if (!original) return undefined;
    // Spreading a Zod schema keeps its `type`, and its definition under a name that is no keyword.
    const definition = own(schema, "def");
    if (isObject(definition) && isString(schema.type) && definition.type === schema.type) {
      return 'a copy of a validator has lost its checks: put the validator itself in "allOf"';
    }
    if ([own(original, "~refine")].flat().some(holdsCode))
      return "a TypeBox refinement is code, which a schema cannot hold";
    // TypeBox writes a tuple as drafts before 2020-12 do.
    if (isTypeBox(original) && Array.isArray(schema.items) && keywords.has("prefixItems")) {
      Object.assign(schema, { prefixItems: schema.items, items: schema.additionalItems ?? true });
      if (schema.prefixItems && (schema.prefixItems as []).length === 0) delete schema.prefixItems;
      delete schema.additionalItems;
    }
    const isInstance = !isPlain(original);
    for (const name of isInstance ? keywords.keys() : []) {
      const isInherited = !Object.hasOwn(schema, name) && !(name in Object.prototype);
      const value = isInherited && !isFunction(original.toJSON) ? original[name] : undefined;
      if (value !== undefined && !isFunction(value)) schema[name] = this.copy(value);
    }
    const isSchemaLike = hasKeyword(schema, keywords)
      ? !isInstance || !VALIDATING.some((name) => isFunction(original[name]) && !keywords.has(name))
      : !isInstance && !namesMeantAsKeywords(schema).some((name) => isFunction(schema[name]));
    if (isSchemaLike) return undefined;
    const kind = isInstance && original.constructor?.name;
    return `expected a schema, found ${kind ? `an instance of ${kind}` : "an object of functions"}`;
  }

  isLeftAsData(value: unknown): boolean {
    return this.#restored.has(value);
  }

  /** An unknown keyword's value stays converted, since a reference may lead into it. */
  #restoreData(schema: JsonObject, keywords: KeywordTable["keywords"]): void {
    for (const [name, given] of this.#givenMembers.get(schema) ?? []) {
      const keyword = keywords.get(name);
      if (!keyword || keyword.subschemas || keyword.expand) continue;
      if (isCustom(keyword) && !keyword.link) continue;
      schema[name] = copy(given, this.#maxLevels, MAX_CONTAINERS);
      this.#restored.add(schema[name]);
    }
    this.#givenMembers.delete(schema);
  }

  #visit(value: unknown, levels: number, isRoot: boolean): unknown {
    if (Array.isArray(value)) {
      this.#count(levels);
      const items = [...value];
      for (let index = 0; index < items.length; index++) {
        if (isCopied(items[index])) items[index] = this.#visit(items[index], levels - 1, false);
      }
      return items;
    }
    if (!isObject(value) && !isFunction(value)) return value;
    this.#count(levels);
    const original = value as Members;
    const unusualBefore = this.#unusual;
    // Spreading defines every name as the copy's own, so assigning to `__proto__` is then safe.
    let object: JsonObject = { ...original };
    const names = Object.keys(object);
    let isUnusual = isFunction(value) || !isPlain(value);
    for (const name of names)
      isUnusual ||= isFunction(object[name]) || (name === "~standard" && isStandard(object[name]));
    if (isUnusual) this.#unusual++;
    const behind = isUnusual ? readBehind(original, isRoot) : undefined;
    if (behind !== undefined) {
      this.#replaced++;
      object = this.#visit(behind, levels - 1, isRoot) as JsonObject;
      this.#built.add(object);
      if (!isObject(object) || !isFunction(original.toJSON) || AS_SCHEMA in original) return object;
      if ("~standard" in original || isPlain(original)) return object;
    } else if (isFunction(value)) return value;
    else for (const name of names) this.#visitMember(object, name, levels);
    const isBuilt = isTypeBox(original);
    // Plain JSON may have a property of that name, but not a hidden one.
    if (isBuilt && !names.includes("~kind")) this.#built.add(object);
    if (isBuilt || this.#unusual > unusualBefore) {
      this.#originals ??= new Map();
      this.#originals.set(object, original);
    }
    return object;
  }

  #visitMember(object: JsonObject, name: string, levels: number): void {
    const given = object[name];
    if (given === undefined) delete object[name];
    if (!isCopied(given)) return;
    const replacedBefore = this.#replaced;
    object[name] = this.#visit(given, levels - 1, false);
    if (this.#replaced === replacedBefore) return;
    this.#givenMembers.set(object, (this.#givenMembers.get(object) ?? new Map()).set(name, given));
  }

  #count(levels: number): void {
    if (levels <= 0) refuseDepth();
    if (++this.#containers > MAX_CONTAINERS) {
      throw new LimitError(`the value has more than ${MAX_CONTAINERS} objects and arrays`);
    }
  }
}

const isCopied = (value: unknown): boolean =>
  typeof value === "object" || typeof value === "function";

const holdsCode = (value: unknown): boolean =>
  isFunction(value) || (isObject(value) && Object.values(value).some(isFunction));

const namesMeantAsKeywords = (schema: JsonObject): string[] =>
  Object.keys(schema).filter((name) => !name.startsWith("x-"));

const hasKeyword = (schema: JsonObject, keywords: KeywordTable["keywords"]): boolean =>
  Object.keys(schema).some((name) => keywords.has(name));

const isTypeBox = (value: object): boolean =>
  "~kind" in value || Symbol.for("TypeBox.Kind") in value;
