import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compile } from "@json-assay/main";
import { ParseError } from "@json-assay/node";
import { Lines, readBytes, readDocuments, type SourceDocument } from "@json-assay/node/internal";
import { matcherOf, pathFrom } from "../files/globs.ts";
import { foldersFrom } from "../files/walk.ts";

export const CONFIG_NAME = "json-assay.json";

const SHAPE = {
  type: "object",
  propertyNames: {
    pattern: "^(?!!(?!\\()).",
    patternErrorMessage: "expected a glob; to leave files out, give theirs null as its schema",
  },
  additionalProperties: {
    type: ["string", "array", "null"],
    minLength: 1,
    minItems: 1,
    items: { type: "string", minLength: 1 },
  },
};

/** Schemas by the name that they are given, and the URL that those are relative to. */
export interface Named {
  readonly names: readonly string[];
  readonly base: string;
}

/** Gives the schemas of the first entry in one `json-assay.json` that matches a file. */
type Config = (file: string) => Named | undefined;

function readConfig(file: string): Config {
  const { text, documents } = readDocuments(readBytes(file), { file, format: "jsonc" });
  const { value, locate } = documents[0] as SourceDocument;
  const [issue] = compile(SHAPE).evaluate(value).issues;
  if (issue) {
    throw new ParseError(
      `expected schemas by glob, as in { "*.yaml": "schema.json" }: ${issue.message}`,
      new Lines(text).at(locate(issue.path, "value")),
      file,
    );
  }
  const base = pathToFileURL(file).href;
  const entries = Object.entries(value as Record<string, string | string[] | null>)
    .filter(([glob]) => glob !== "$schema")
    .map(([glob, names]) => ({ matches: matcherOf(glob), names: [names ?? []].flat(), base }));
  return (other) => {
    const path = pathFrom(dirname(file), other);
    return entries.find(({ matches }) => matches(path));
  };
}

/** The `json-assay.json` files that map globs to schemas. */
export class Configs {
  /** By folder: its own file, and then those above it. */
  readonly #inForce = new Map<string, readonly Config[]>();
  readonly #own = new Map<string, readonly Config[]>();

  /** The schemas of the first entry that matches. It has none if the file is to be left alone. */
  schemasFor(file: string): Named | undefined {
    const folder = dirname(resolve(file));
    const configs =
      this.#inForce.get(folder) ??
      foldersFrom(folder, resolve()).flatMap((each) => this.#configIn(each));
    this.#inForce.set(folder, configs);
    return configs.map((config) => config(file)).find(Boolean);
  }

  #configIn(folder: string): readonly Config[] {
    const file = relative(".", join(folder, CONFIG_NAME));
    const own = this.#own.get(folder) ?? (existsSync(file) ? [readConfig(file)] : []);
    this.#own.set(folder, own);
    return own;
  }
}
