import type { SchemaNode } from "../keywords/rule.ts";
import { type Contents, contentsOf } from "../result/contents.ts";
import type { ConversionNotes } from "../result/evaluation-record.ts";
import { keywordResponse } from "../result/recommended-response.ts";
import { SchemaPath } from "../result/schema-path.ts";
import type { Visit } from "../result/visit.ts";
import type { Settings } from "./options.ts";
import type { Runnable } from "./program.ts";

/** Gives a function that goes over data again, once its verdict is known, to find out why. */
export function createExplain(
  program: Runnable,
  settings: Settings,
  valid: boolean,
): (data: unknown, conversion?: ConversionNotes) => Contents {
  const { root, hasCustomKeywords } = program;
  const { maxErrors, messages, locale, outputFormat, parts } = settings;
  const isVerbose = outputFormat === "verbose";
  const style = {
    root: root.derive(SchemaPath.start as (root: SchemaNode) => Visit),
    messages,
    maxErrors,
    isVerbose,
    schemaPointer: undefined,
    locale,
    parts,
  };
  const recordErrors = parts.createRecorder(program, settings, style, valid);
  return (data, conversion) => {
    const record = recordErrors(data);
    record.conversion = conversion;
    const contents = contentsOf(valid, outputFormat, record, conversion);
    return hasCustomKeywords ? { ...contents, response: keywordResponse(record) } : contents;
  };
}
