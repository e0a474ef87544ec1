import { Lines, type Path, type SourceDocument } from "./source.ts";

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

export const isAboutName = ({ code }: { code: string }): boolean =>
  code === "additionalProperties" || code === "propertyNames";

/** Where in the text an issue is: at its value or, if that is what is wrong, at its name. */
export function offsetOf(
  issue: { readonly path: Path; readonly code: string },
  document: SourceDocument,
  isAtName = isAboutName(issue),
): number {
  try {
    return document.locate(issue.path, isAtName ? "name" : "value");
  } catch (error) {
    // The parser that keeps places is recursive, and gives up on nesting that JSON.parse can take.
    if (error instanceof RangeError) return document.offset;
    throw error;
  }
}
