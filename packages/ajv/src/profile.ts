import type { BuiltIn, Linked, Node, Settings } from "@json-assay/core/internal";
import type { KeywordList } from "./keyword-list.ts";
import type { InstanceOptions } from "./options.ts";
import type { Reading } from "./schema-reader.ts";

/** What a compilation is made of, for the checks that come before its steps. */
export interface Subject {
  readonly linked: Linked;
  readonly settings: Settings;
  readonly options: InstanceOptions;
  readonly keywords: KeywordList;
  isMeta(node: Node): boolean;
}

/** What tells one class from another: its keywords, and which schemas it refuses. */
export interface Profile {
  /** Whether it stands for a class of Ajv's for 2019-09 or later. */
  readonly isModern: boolean;
  /** The URIs of its metaschemas. The first is the default. */
  readonly metaSchemas: readonly string[];
  readonly convertsAsAssay: boolean;
  /** The names that it knows before any is added. */
  standardNames(options: InstanceOptions): Iterable<string>;
  /** `added` take the place of standard keywords of the same names. */
  reading(keywords: KeywordList, added: readonly BuiltIn[]): Reading;
  /** Throws for a schema that it refuses. */
  check(subject: Subject): void;
}
