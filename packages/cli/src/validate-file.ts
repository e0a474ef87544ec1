// One file of a run: whether it is to be checked at all, and then each of its documents.

import { existsSync } from "node:fs";
import { ParseError } from "@json-assay/node";
import { formatOf, readDocuments, Source, type SourceDocument } from "@json-assay/node/internal";
import type { Choice } from "./choose/choice.ts";
import type { FileRules } from "./choose/chooser.ts";
import { schemaCommentsIn } from "./choose/comments.ts";
import { type Declared, declarationsOf, mayDeclare, seemsToDeclare } from "./choose/declared.ts";
import { isHelmTemplate, isTemplate, roughText, whyNotData } from "./files/not-data.ts";
import type { FoundFile } from "./files/operands.ts";
import { type Input, inputFormatOf, openInput, readAll, readStart } from "./input.ts";
import type { Job } from "./job.ts";
import { itemsOfList } from "./kubernetes/lists.ts";
import { validateLines } from "./lines/stream.ts";
import type { Skip } from "./report/reporter.ts";

type Skipped = readonly [kind: Skip | undefined, why: string];

/** Whether something other than the file itself says that it is to be checked. */
const isClaimed = ({ file, folder }: FoundFile, { mappedBy, given }: FileRules): boolean =>
  folder === undefined ||
  mappedBy !== undefined ||
  (given.length > 0 && inputFormatOf(file) !== undefined);

/** A file of another name is not counted: it may be data, but nobody expects it to be checked. */
const lackOfSchema = (file: string): Skipped =>
  inputFormatOf(file)
    ? ["no schema", "nothing gives it a schema"]
    : [undefined, "it names no schema, and its name is not that of a data file"];

export async function validateFile(
  found: FoundFile,
  rules: FileRules,
  format: Input["format"],
  job: Job,
): Promise<void> {
  const skipped = await checkOrSkip(found, rules, format, job);
  if (skipped) job.reporter.skip(found.file, ...skipped);
}

async function checkOrSkip(
  found: FoundFile,
  rules: FileRules,
  format: Input["format"],
  job: Job,
): Promise<Skipped | undefined> {
  const { file } = found;
  const [isWalked, isWanted] = [found.folder !== undefined, isClaimed(found, rules)];
  if (rules.leftOutBy) {
    if (!isWalked)
      job.reporter.note(`${file} is left out, since ${rules.leftOutBy.file} gives it null`);
    return ["no schema", `"${rules.leftOutBy.glob}" in ${rules.leftOutBy.file} gives it null`];
  }
  if (!isWanted && !existsSync(file)) return lackOfSchema(file);
  const other = isWalked && !inputFormatOf(file) && whyNotData(file, readStart(file));
  if (other) return ["not data", other];

  const input = await openInput(file, format, job.terminal);
  const byKind = job.flags.kubernetes !== undefined;
  if (input.format === "jsonl") {
    // JSON Lines may have no end, so only their start is looked at.
    if (!isWanted && !mayDeclare(readStart(file), false)) return lackOfSchema(file);
    return void (await validateLines(input, rules, job));
  }
  const bytes = await readAll(input);
  // Most files in a repository have no schema, and many could not even be parsed.
  if (!isWanted && !mayDeclare(bytes, byKind)) return lackOfSchema(file);
  if (isWalked && isHelmTemplate(file, bytes)) return ["not data", "it is a chart's template"];

  const options = { file: input.file, format: input.format };
  const read = (readsAsGo = false) =>
    readDocuments(bytes, options, {
      isJsonStrict: job.flags["strict-json"],
      refusesProse: true,
      readsAsGo,
    });
  let parsed: ReturnType<typeof read>;
  try {
    parsed = read();
  } catch (error) {
    if (!isWalked || !(error instanceof ParseError)) throw error;
    const text = roughText(bytes);
    const syntax = formatOf(text, options);
    const isNamed = schemaCommentsIn(text, syntax).find(({ isHeader, name }) => isHeader && name);
    if (isNamed?.name.toLowerCase() === "none" && rules.given.length === 0)
      return ["no schema", "its comment says none"];
    if (!isWanted && !isNamed && !seemsToDeclare(text, syntax, byKind)) return lackOfSchema(file);
    if (isTemplate(file, text, rules.mappedBy === "chart")) return ["not data", "it is a template"];
    if (
      text.trim() !== "" ||
      syntax !== "yaml" ||
      rules.mappedBy === "config" ||
      rules.given.length > 0
    )
      throw error;
    parsed = { text, format: syntax, documents: [{ value: null, offset: 0, locate: () => 0 }] };
  }

  const source = new Source(input.file, parsed.text);
  const comments = schemaCommentsIn(parsed.text, parsed.format);
  for (const { offset, name } of comments.filter(({ isHeader, name }) => !isHeader || !name))
    await job.reporter.warn(
      name
        ? "a schema comment counts only before a document's content"
        : "this comment names no schema; write # yaml-language-server: $schema=URL",
      source.placeOf(offset),
      "comment",
    );
  const declarations = declarationsOf(parsed.documents, comments);
  const chooseAll = async (
    documents: SourceDocument[],
  ): Promise<[SourceDocument, Choice | undefined][]> => {
    const chosen: [SourceDocument, Choice | undefined][] = [];
    for (const [index, document] of documents.entries()) {
      const choose = ({ value }: SourceDocument) =>
        rules.choose(value, declarations[index] as Declared);
      const choice = await choose(document);
      const items = choice?.doubt === "unknown kind" ? itemsOfList(document) : undefined;
      for (const item of items ?? []) chosen.push([item, await choose(item)]);
      if (!items) chosen.push([document, choice]);
    }
    return chosen;
  };
  let chosen = await chooseAll(parsed.documents);
  if (parsed.format === "yaml" && parsed.text.trim() && chosen.some(([, choice]) => choice?.reader))
    chosen = await chooseAll(read(true).documents);
  if (!isWanted && chosen.every(([, choice]) => !choice)) return lackOfSchema(file);

  job.reporter.namesDocuments ||= chosen.length > 1;
  for (const [document, choice] of chosen) await job.judge(document, source, choice, isWalked);
  return undefined;
}
