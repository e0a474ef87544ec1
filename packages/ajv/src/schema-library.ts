import { SchemaError } from "@json-assay/core";
import {
  type BuiltIn,
  type EntryPoint,
  isObject,
  type JsonObject,
  linkOrThrow,
  type Node,
  type Position,
  type Settings,
} from "@json-assay/core/internal";
import { addedKeyword, type KeywordHost } from "./added-keyword.ts";
import { Compilation } from "./compilation.ts";
import { KeywordList } from "./keyword-list.ts";
import { addUsedFormats, roughMultipleOf, settingsFor } from "./link-settings.ts";
import type { InstanceOptions } from "./options.ts";
import { formatLimits } from "./plugins/format-limits.ts";
import type { Profile } from "./profile.ts";
import { SchemaReader } from "./schema-reader.ts";
import { SchemaStore } from "./schema-store.ts";
import type { AddedKeywordDefinition, Format, SchemaEnv } from "./types.ts";
import { schemaPathOf } from "./walk/nodes.ts";

/** The part of the class that a library reads each time it compiles, since users may change it. */
interface Owner {
  readonly opts: InstanceOptions;
  readonly formats: Partial<Record<string, Format>>;
}

/** The schemas and the keywords of one instance of the class, and the way from them to a Compilation. */
export class SchemaLibrary {
  readonly store = new SchemaStore();
  readonly keywords: KeywordList;
  readonly #owner: Owner;
  readonly #profile: Profile;
  readonly #host: KeywordHost;
  /** Made anew when the keywords change, since they decide how documents are read. */
  #reader: SchemaReader | undefined;

  constructor(owner: Owner, profile: Profile, host: KeywordHost) {
    this.keywords = new KeywordList(profile.standardNames(owner.opts));
    this.#owner = owner;
    this.#profile = profile;
    this.#host = host;
  }

  /** Gives `false` if it could not go where its `before` says. */
  addKeyword(name: string, definition: AddedKeywordDefinition): boolean {
    this.#reader = undefined;
    return this.keywords.add(name, addedKeyword(name, definition, this.#host));
  }

  removeKeyword(name: string): void {
    this.#reader = undefined;
    this.keywords.remove(name);
  }

  get reader(): SchemaReader {
    if (!this.#reader) {
      const { multipleOfPrecision } = this.#owner.opts;
      const added = [...this.keywords.added.values()].map(({ builtIn }) => builtIn);
      if (multipleOfPrecision) added.unshift(roughMultipleOf(multipleOfPrecision) as BuiltIn);
      this.#reader = new SchemaReader(this.#profile.reading(this.keywords, added), this.store);
    }
    return this.#reader;
  }

  /** Compiles a whole document. */
  compileDocument(env: SchemaEnv, overrides?: Partial<Settings>): Compilation {
    return this.compile(this.reader.entryOf(env) as EntryPoint, overrides);
  }

  compile(entry: EntryPoint, overrides?: Partial<Settings>): Compilation {
    const { reader, keywords } = this;
    const { opts, formats } = this.#owner;
    const isMeta = ({ position }: Pick<Node, "position">): boolean =>
      reader.envOf(position)?.meta ?? true;
    const options = isMeta(entry) ? { ...opts, ...AS_WRITTEN } : { ...opts };
    const settings = { ...settingsFor(reader.settings, options), ...overrides };
    const linked = linkOrThrow(entry.position, entry.resolver, settings, entry.outer);
    const problems = linked.nodes.flatMap(({ position }) => reader.problemsAt(position));
    if (problems.length > 0) throw new SchemaError(problems);
    addUsedFormats(
      linked.nodes.filter((node) => !isMeta(node)),
      formats,
      settings,
    );
    this.#profile.check({ linked, settings, options, keywords, isMeta });
    for (const node of linked.nodes) this.#checkUses(node, linked.root, settings);
    return new Compilation(entry, linked, settings, {
      ajv: this.#owner,
      options,
      keywords,
      convertsAsAssay: this.#profile.convertsAsAssay,
      isModern: this.#profile.isModern,
      maxDepth: settings.maxDepth,
      isMeta,
      writtenRootOf: (root: Position) => reader.envOf(root)?.schema,
    });
  }

  #checkUses({ schema, position }: Node, root: Node, settings: Settings): void {
    if (!isObject(schema)) return;
    if (isAsync(schema) && !isAsync(root.schema)) throw new Error("async schema in sync schema");
    for (const { name } of position.keywords) {
      const definition = this.keywords.added.get(name)?.definition;
      if (!definition || definition.macro) continue;
      this.#host.checkUse(name, definition, schema, `#${schemaPathOf(position)}`);
      const limit = definition.code && formatLimits.find((each) => each.name === name);
      const refusal = limit?.refusal?.(schema[name] as string, settings, schema);
      if (refusal) throw new Error(refusal);
    }
  }
}

export const isAsync = (schema: unknown): boolean =>
  isObject(schema) && Object.hasOwn(schema, "$async") && Boolean((schema as JsonObject).$async);

const AS_WRITTEN = {
  useDefaults: false,
  coerceTypes: false,
  removeAdditional: false,
  validateFormats: false,
  $comment: undefined,
};
