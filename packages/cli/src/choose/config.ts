import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { getOrAdd } from "@json-assay/common";
import { compile } from "@json-assay/main";
import { ParseError } from "@json-assay/node";
import { Lines, readBytes, readDocuments, type SourceDocument } from "@json-assay/node/internal";
import { foldersFrom, isWithin } from "../files/folders.ts";
import { matcherOf, pathFrom } from "../files/globs.ts";

export const CONFIG_NAME = "json-assay.json";

const NAMES = {
  type: ["string", "array"],
  minLength: 1,
  minItems: 1,
  items: { type: "string", minLength: 1 },
};

const SHAPE = {
  type: "object",
  propertyNames: {
    pattern: "^(?!!(?!\\()).",
    patternErrorMessage: "expected a glob; to leave files out, give theirs null as its schema",
  },
  additionalProperties: {
    ...NAMES,
    type: [...NAMES.type, "object", "null"],
    required: ["schema"],
    properties: { schema: NAMES, override: { type: "boolean" } },
    additionalProperties: false,
  },
};

type Names = string | string[];
type Written = Names | { schema: Names; override?: boolean } | null;

/** One entry of a `json-assay.json`. */
export interface ConfigEntry {
  readonly glob: string;
  /** Its schemas as they are written. It has none if its files are to be left alone. */
  readonly names: readonly string[];
  /** Whether it beats what a document says of its own schema. */
  readonly overrides: boolean;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The URL that the names are relative to. */
  readonly base: string;
  matches(file: string): boolean;
}

function readConfig(file: string): ConfigEntry[] {
  const { text, documents } = readDocuments(readBytes(file), { file, format: "jsonc" });
  const { value, locate } = documents[0] as SourceDocument;
  const lines = new Lines(text);
  const [issue] = compile(SHAPE).evaluate(value).issues;
  if (issue) {
    throw new ParseError(
      `expected schemas by glob, as in { "*.yaml": "schema.json" }: ${issue.message}`,
      lines.at(locate(issue.path.slice(0, 1), "value")),
      file,
    );
  }
  const base = pathToFileURL(file).href;
  const toEntry = ([glob, written]: [string, Written]): ConfigEntry => {
    const isFull = typeof written === "object" && written !== null && !Array.isArray(written);
    const { schema, override = false } = isFull ? written : { schema: written };
    const matches = matcherOf(glob);
    return {
      ...lines.at(locate([glob], "name")),
      glob,
      names: [schema ?? []].flat(),
      overrides: override,
      file,
      base,
      matches: (other) => matches(pathFrom(dirname(file), other)),
    };
  };
  return (
    Object.entries(value as Record<string, Written>)
      .filter(([glob]) => glob !== "$schema")
      .map(toEntry)
      // An object lists a name such as "2024" first, wherever it is written.
      .sort((a, b) => a.line - b.line || a.column - b.column)
  );
}

/** The `json-assay.json` files that map globs to schemas. */
export class Configs {
  /** By folder: the entries of its own file, and then of those above it. */
  readonly #inForce = new Map<string, readonly ConfigEntry[]>();
  readonly #own = new Map<string, readonly ConfigEntry[]>();
  readonly #matched = new Set<ConfigEntry>();

  /** The first entry that matches. */
  entryFor(file: string): ConfigEntry | undefined {
    const folder = dirname(resolve(file));
    const matching = getOrAdd(this.#inForce, folder, () =>
      foldersFrom(folder, resolve()).flatMap((each) => this.#entriesIn(each)),
    ).filter((entry) => entry.matches(file));
    for (const entry of matching) this.#matched.add(entry);
    return matching.at(0);
  }

  /** The entries that no file has matched, in the folders that were walked whole. */
  unmatchedWithin(walked: readonly string[]): ConfigEntry[] {
    return [...this.#own]
      .filter(([folder]) => walked.some((each) => isWithin(resolve(each), folder)))
      .flatMap(([, entries]) => entries.filter((entry) => !this.#matched.has(entry)));
  }

  #entriesIn(folder: string): readonly ConfigEntry[] {
    const file = relative(".", join(folder, CONFIG_NAME));
    return getOrAdd(this.#own, folder, () => (existsSync(file) ? readConfig(file) : []));
  }
}
