import { own } from "@json-assay/common";
import { quote } from "../json/text.ts";
import { mergeOptions } from "../keywords/extensions.ts";
import type { Keyword, Vocabulary } from "../keywords/keyword.ts";
import { DialectCatalog, dialectKey } from "./catalog.ts";
import { buildTable, type Dialect, type KeywordTable } from "./dialect.ts";
import { openApi30, openApi31, openApiVocabulary } from "./openapi.ts";

interface DialectExtensions {
  readonly keywords: readonly Keyword[];
  readonly vocabularies: readonly Vocabulary[];
  readonly dialects: readonly Dialect[];
}

/** The drafts, OpenAPI's dialects and a user's own. */
export class ExtensibleCatalog extends DialectCatalog {
  readonly #extensions: DialectExtensions;
  /** The user's, by name and by URI. */
  readonly #defined = new Map<string, KeywordTable>();

  constructor(extensions: DialectExtensions) {
    const { keywords, vocabularies, dialects } = extensions;
    super(keywords, [openApiVocabulary, ...vocabularies], [openApi30, openApi31]);
    this.#extensions = extensions;
    for (const dialect of dialects) this.#define(dialect);
  }

  /** This catalog, with the extensions among some options added. */
  with(options: Partial<DialectExtensions>): ExtensibleCatalog {
    return new ExtensibleCatalog(mergeOptions(this.#extensions, options));
  }

  /** A dialect that takes over another's URI takes over its other names too. */
  override get(nameOrUri: string): KeywordTable | undefined {
    const table = this.#defined.get(dialectKey(nameOrUri)) ?? super.get(nameOrUri);
    return table && (this.#defined.get(dialectKey(table.uri)) ?? table);
  }

  #define(dialect: Dialect): void {
    const base = own(dialect, "extends");
    const parent = base === undefined ? undefined : this.get(base);
    if (base !== undefined && !parent) {
      throw new TypeError(
        `the dialect ${quote(dialect.uri, 200)} extends ${quote(base, 200)}, which is not defined before it`,
      );
    }
    const borrowed = Object.entries(own(dialect, "borrows") ?? {}).flatMap(([lender, names]) =>
      names.map((name) => {
        const keyword = this.get(lender)?.keywords.get(name);
        if (keyword) return keyword;
        throw new TypeError(
          `the dialect ${quote(lender, 200)} has no keyword ${quote(name)} to borrow`,
        );
      }),
    );
    const keywords = [...borrowed, ...(own(dialect, "keywords") ?? [])];
    const table = buildTable({ ...dialect, keywords }, parent, this.#extensions.keywords);
    this.#defined.set(dialectKey(table.uri), table).set(dialectKey(table.name), table);
  }
}

export const STANDARD_CATALOG = /* @__PURE__ */ new ExtensibleCatalog({
  keywords: [],
  vocabularies: [],
  dialects: [],
});
