import { printable } from "@json-assay/common";
import { ParseError } from "@json-assay/node";
import { readJson, Source, type SourceDocument } from "@json-assay/node/internal";
import type { FileRules } from "../choose/chooser.ts";
import { schemaMemberOf } from "../choose/declared.ts";
import type { Input } from "../input.ts";
import type { Job } from "../job.ts";
import { shownName } from "../report/source.ts";
import { type Block, type Line, linesOf, readBlocks } from "./blocks.ts";
import { Tallier } from "./tallier.ts";

const PROGRESS_MS = 200;
/** How many blocks may wait for an earlier one that the other thread has. */
const MAX_QUEUED = 8;

/** Validates JSON Lines in constant memory, and reports in the order of the lines. */
export async function validateLines(
  { file, chunks }: Input,
  rules: FileRules,
  job: Job,
): Promise<void> {
  const { terminal, reporter } = job;
  const [uri, other] = rules.given;
  const only =
    uri !== undefined && !other && reporter.isSilentOnValid
      ? await job.unlessUnreachable(() => job.schemas.compile(uri))
      : undefined;
  if (only) reporter.trace(file, () => `${shownName(only.uri)} (-s)`);
  const tallier =
    only &&
    new Tallier(only.validator.check, {
      options: job.schemas.options,
      documents: only.scope.documents,
      uri: only.uri,
    });
  const queue: [Block, ReturnType<Tallier["tally"]>][] = [];
  let lines = 0;
  let documents = 0;
  let shownAt = performance.now();

  const settleFirst = async (): Promise<void> => {
    const [block, tallying] = queue.shift() as (typeof queue)[number];
    const tally = await tallying;
    lines += tally?.lines ?? 0;
    documents += tally?.valid ?? 0;
    reporter.valid += tally?.valid ?? 0;
    for (const line of tally ? [] : linesOf(block)) {
      const linesBefore = lines++;
      if (typeof line === "string" && line.trim() === "") continue;
      documents++;
      await validateLine(line, file, linesBefore, rules, job);
    }
    await terminal.flush();
  };

  reporter.namesDocuments = true;
  try {
    for await (const block of readBlocks(chunks, file)) {
      queue.push([block, tallier?.tally(block)]);
      while (queue[0] && (queue.length > MAX_QUEUED || !(queue[0][1] instanceof Promise)))
        await settleFirst();
      if (terminal.isClosed) return;
      if (performance.now() - shownAt < PROGRESS_MS) continue;
      terminal.progress(`${printable(file.slice(-50))}: ${lines.toLocaleString("en-US")} lines`);
      shownAt = performance.now();
    }
    while (queue.length > 0) await settleFirst();
  } finally {
    terminal.progress(undefined);
    await tallier?.stop();
  }
  if (documents === 0) throw new ParseError("the file is empty", undefined, file);
}

async function validateLine(
  line: Line,
  file: string,
  linesBefore: number,
  rules: FileRules,
  job: Job,
): Promise<void> {
  const text = typeof line === "string" ? line.replace(/^\ufeff+|\r$/g, "") : "";
  const source = new Source(file, text, linesBefore);
  const document = typeof line === "string" ? parseLine(text) : line;
  if (document instanceof ParseError) await job.reporter.reportBroken(document, source);
  else
    await job.judge(
      document,
      source,
      await rules.choose(document.value, { member: schemaMemberOf(document.value) }),
      false,
    );
}

function parseLine(text: string): SourceDocument | ParseError {
  try {
    return readJson(text, "strict-json");
  } catch (error) {
    if (error instanceof RangeError) return new ParseError("the line is nested too deeply to read");
    if (error instanceof ParseError) return error;
    throw error;
  }
}
