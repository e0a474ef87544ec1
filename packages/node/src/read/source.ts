import { printable } from "@json-assay/common";
export type Path = readonly (string | number)[];

/** One document of a file. */
export interface SourceDocument {
  readonly value: unknown;
  /** Where the document starts in the text. */
  readonly offset: number;
  /**
   * Where in the text a value is, or with `name` its property name. For a place that does not
   * exist, where the nearest container is.
   */
  locate(path: Path, part: "value" | "name"): number;
  /** Where its share of the text ends, if another document follows. */
  readonly end?: number;
  /** For YAML with tags of an application's own, such as `!Ref`. */
  readonly tags?: Tags;
}

export interface Tags {
  /** The tag of the value at a path, or of one that holds it. */
  at(path: Path): string | undefined;
  isAnyWithin(path: Path): boolean;
}

export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

/** Finds offsets in a text. Lines and columns count from 1. */
export class Lines {
  readonly #text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.#text = text;
    for (const { index, 0: lineBreak } of text.matchAll(/\r\n?|\n/g)) {
      this.#starts.push(index + lineBreak.length);
    }
  }

  at(offset: number): LineAndColumn {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.#starts[low] as number) + 1 };
  }

  /** A line, without its line break. */
  text(line: number): string {
    return this.#text.slice(this.#starts[line - 1], this.#starts[line]).replace(/\r?\n$|\r$/, "");
  }
}

/** Thrown for text or bytes that cannot be read as data. */
export class ParseError extends SyntaxError {
  override readonly name = "ParseError";
  /** What is wrong, without where. */
  readonly reason: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;

  /** @internal */
  constructor(reason: string, at?: LineAndColumn, file?: string) {
    const place =
      file === undefined
        ? at && `line ${at.line}, column ${at.column}`
        : at
          ? `${file}:${at.line}:${at.column}`
          : file;
    super(printable(place ? `${place}: ${reason}` : reason));
    this.reason = reason;
    this.file = file;
    this.line = at?.line;
    this.column = at?.column;
  }

  // A program that loads both module builds has two of this class, and means either.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof SyntaxError && value.name === "ParseError" && "reason" in value;
  }

  /** Its name, its message and where it is. */
  toJSON(): Pick<ParseError, "name" | "message" | "reason" | "file" | "line" | "column"> {
    return { ...this, message: this.message };
  }
}

export const errorAt = (reason: string, text: string, offset: number): ParseError =>
  new ParseError(reason, new Lines(text).at(offset));

export const duplicateKey = (name: string): string =>
  `duplicate key ${JSON.stringify(name.slice(0, 64))}: only one of its values could count`;
