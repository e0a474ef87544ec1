import { join } from "node:path";
import type { Options } from "json-assay";
import * as current from "json-assay";
import { dataPath, jsonFiles, readJson } from "./data.ts";

export const DRAFTS = ["draft3", "draft4", "draft6", "draft7", "draft2019-09", "draft2020-12"];

export type Section = "required" | "optional" | "format";

export interface Group {
  file: string;
  description: string;
  schema: object | boolean;
  options: Options;
  tests: { description: string; data: unknown; valid: boolean }[];
}

const sectionOf = (file: string): Section =>
  file.startsWith("optional/format/")
    ? "format"
    : file.startsWith("optional/")
      ? "optional"
      : "required";

/** The groups of the official suite, each with the options that its section asks for. */
export function groupsOf(draft: string, section: Section): Group[] {
  const folder = dataPath("json-schema-test-suite", "tests", draft);
  return jsonFiles(folder)
    .filter((file) => sectionOf(file) === section)
    .flatMap((file) => {
      const options = {
        validateFormats: section === "format" ? true : undefined,
        validateContent: file === "optional/content.json",
      };
      return readJson(folder, file).map((group) => ({ ...group, file, options }));
    });
}

/** An Evaluator that holds the suite's remote schemas. */
export function evaluatorFor(
  draft: string,
  folder = dataPath("json-schema-test-suite", "remotes"),
  { Document, Evaluator } = current,
) {
  const evaluator = new Evaluator({ dialect: draft });
  for (const file of jsonFiles(folder).filter((name) => !name.startsWith("v1/"))) {
    const dialect = DRAFTS.find((name) => file.startsWith(`${name}/`)) ?? draft;
    const schema = readJson(join(folder, file));
    evaluator.addSchema(new Document(schema, { dialect }), `http://localhost:1234/${file}`);
  }
  return evaluator;
}

/** The suite's remote schemas for a draft, by URI. */
export function remotesOf(draft: string) {
  const folder = dataPath("json-schema-test-suite", "remotes");
  const dialectOf = (file) => DRAFTS.find((name) => file.startsWith(`${name}/`)) ?? draft;
  const files = jsonFiles(folder).filter((file) => !file.startsWith("v1/"));
  const isReadable = (file) => dialectOf(file) === draft || readJson(folder, file).$schema;
  return Object.fromEntries(
    files
      .filter(isReadable)
      .map((file) => [`http://localhost:1234/${file}`, readJson(folder, file)]),
  );
}

/** The cases that a way of judging gets wrong, by name. */
export function misses(groups: Group[], prepare: (group: Group) => (data: unknown) => unknown) {
  return groups.flatMap((group) => {
    const judge = prepare(group);
    return group.tests
      .filter(({ data, valid }) => judge(data) !== valid)
      .map(({ description }) => `${group.file}: ${group.description}: ${description}`);
  });
}
