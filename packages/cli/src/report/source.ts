import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Issue } from "@json-assay/core";
import { Lines, type SourceDocument } from "@json-assay/node/internal";

/** A text that documents come from. */
export class Source {
  readonly file: string;
  readonly text: string;
  /** How many lines of the file come before it. */
  readonly linesBefore: number;
  #lines: Lines | undefined;

  constructor(file: string, text: string, linesBefore = 0) {
    this.file = file;
    this.text = text;
    this.linesBefore = linesBefore;
  }

  get lines(): Lines {
    this.#lines ??= new Lines(this.text);
    return this.#lines;
  }

  placeOf(offset: number): Place {
    const { line, column } = this.lines.at(offset);
    return {
      file: this.file,
      line: this.linesBefore + line,
      column,
      lineText: this.lines.text(line),
    };
  }
}

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Absent where the file could not be read. */
  readonly lineText?: string;
}

/** Something wrong, and where. */
export interface Finding extends Place {
  readonly pointer: string;
  readonly code: string;
  readonly message: string;
  readonly isWarning?: boolean;
}

export const isAboutName = ({ code }: { code: string }): boolean =>
  code === "additionalProperties" || code === "propertyNames";

export function offsetOf(issue: Pick<Issue, "path" | "code">, document: SourceDocument): number {
  try {
    return document.locate(issue.path, isAboutName(issue) ? "name" : "value");
  } catch (error) {
    // The parser that keeps places is recursive, and gives up on nesting that JSON.parse can take.
    if (error instanceof RangeError) return document.offset;
    throw error;
  }
}

/** A file's URL as its path from here, and any other URI as it is. */
export const shownName = (uri: string): string =>
  uri.startsWith("file:///") ? relative(".", fileURLToPath(uri)) : uri;
