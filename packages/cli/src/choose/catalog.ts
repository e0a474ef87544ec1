import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { addToGroup } from "@json-assay/common";
import { compile, type Infer } from "@json-assay/main";
import { parseData } from "@json-assay/node";
import { isHttp, type Parse, readBytes } from "@json-assay/node/internal";
import { picomatch } from "../files/globs.ts";
import type { CommandSources } from "../load/sources.ts";

const SCHEMASTORE = "https://www.schemastore.org/api/json/catalog.json";

const SHAPE = {
  type: "object",
  required: ["schemas"],
  properties: {
    schemas: {
      type: "array",
      items: {
        type: "object",
        required: ["url"],
        properties: {
          name: { type: "string" },
          url: { type: "string" },
          fileMatch: { type: "array", items: { type: "string" } },
        },
      },
    },
  },
} as const;

export interface CatalogEntry {
  readonly name: string;
  readonly url: string;
}

type Listed = Infer<typeof SHAPE>;

const parseCatalog: Parse = (bytes, options) => {
  const value = parseData(bytes, options);
  const [issue] = compile(SHAPE).evaluate(value).issues;
  if (issue)
    throw new Error(
      `it is not in SchemaStore's format: ${issue.message} (at ${issue.pointer || "/"})`,
    );
  return value;
};

const SPECIAL = /[*?[\]{}()]/;

/** One `fileMatch`. It matches the end of a path, and is compiled only if its plain ends fit. */
class FilePattern {
  /** How much of a path it spells out. */
  readonly specificity: number;
  readonly lastSegment: string;
  readonly #glob: string;
  readonly #start: string;
  readonly #end: string;
  #matches: ((path: string) => boolean) | undefined;

  constructor(glob: string) {
    this.#glob = glob.replace(/^(?:\.?\/)?(?:\*\*\/)?/, "**/");
    this.lastSegment = this.#glob.slice(this.#glob.lastIndexOf("/") + 1);
    const pieces = /\{[^}]*\//.test(glob) ? [] : this.lastSegment.split(SPECIAL);
    this.#start = pieces[0]?.replace(/[!@+]$/, "") ?? "";
    this.#end = pieces.at(-1) ?? "";
    this.specificity = this.#glob.replace(/\*\*\/|[*?]|!\(.*?\)/g, "").length;
  }

  matches(path: string, name: string): boolean {
    if (!name.endsWith(this.#end) || !name.startsWith(this.#start)) return false;
    this.#matches ??= picomatch()(this.#glob, { dot: true });
    return this.#matches(path);
  }
}

interface Rule {
  readonly entry: CatalogEntry;
  readonly pattern: FilePattern;
  readonly exceptions: readonly FilePattern[];
  readonly order: number;
}

/** A catalog in SchemaStore's format, which says what schema a file has by its name. */
export class Catalog {
  /** Most patterns end in a plain name, and are found by that. The others are under `""`. */
  readonly #byName = new Map<string, Rule[]>();
  #count = 0;

  /** To name a catalog on the web is to allow its host and, for SchemaStore's, the hosts in it. */
  async load(given: string, sources: CommandSources): Promise<void> {
    const uri = given === "schemastore" ? SCHEMASTORE : sources.toUri(given);
    const isRemote = isHttp(uri);
    if (isRemote) sources.allow(uri);
    const local = isRemote ? sources.mappedFile(uri) : uri;
    const { value, url } = local
      ? {
          value: parseCatalog(readBytes(fileURLToPath(local)), { file: fileURLToPath(local) }),
          url: uri,
        }
      : await sources.download(uri, parseCatalog);
    if (uri === SCHEMASTORE) sources.allow("https://json.schemastore.org");
    for (const { name, url: reference, fileMatch = [] } of (value as Listed).schemas) {
      const entry = {
        name: name ?? reference,
        url: URL.canParse(reference, url) ? new URL(reference, url).href : reference,
      };
      if (isRemote && !isHttp(entry.url))
        throw new Error(
          `a fetched catalog may name only HTTP URLs, found ${JSON.stringify(reference)}`,
        );
      if (uri === SCHEMASTORE) sources.allow(entry.url);
      this.#addRules(entry, fileMatch);
    }
  }

  /** The entries that match a path from the repository's root, each for a schema of its own. The most specific comes first. */
  entriesFor(path: string): (CatalogEntry & { specificity: number })[] {
    const name = basename(path);
    const rules = [...(this.#byName.get(name) ?? []), ...(this.#byName.get("") ?? [])]
      .filter(
        ({ pattern, exceptions }) =>
          pattern.matches(path, name) && !exceptions.some((each) => each.matches(path, name)),
      )
      .sort((a, b) => b.pattern.specificity - a.pattern.specificity || a.order - b.order);
    return rules
      .map(({ entry, pattern }) => ({ ...entry, specificity: pattern.specificity }))
      .filter(({ url }, at, all) => all.findIndex((other) => other.url === url) === at);
  }

  #addRules(entry: CatalogEntry, globs: readonly string[]): void {
    const isException = (glob: string): boolean => /^!(?!\()/.test(glob);
    const exceptions = globs.filter(isException).map((glob) => new FilePattern(glob.slice(1)));
    for (const glob of globs.filter((each) => each !== "" && !isException(each))) {
      const pattern = new FilePattern(glob);
      const key = SPECIAL.test(pattern.lastSegment) ? "" : pattern.lastSegment;
      const rule = { entry, pattern, exceptions, order: this.#count++ };
      addToGroup(this.#byName, key, rule);
    }
  }
}
