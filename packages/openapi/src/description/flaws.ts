import { SchemaError } from "@json-assay/core";

export type Problem = SchemaError["problems"][number];

/** Something wrong in a description. */
export interface Flaw {
  readonly message: string;
  /** The path or the URI of the document that it is in. */
  readonly file: string;
  readonly pointer: string;
  /** Both count from 1. A description that was given as an object has neither. */
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** The operations that are refused for it, as in `"POST /pets"`. */
  readonly refused: readonly string[];
}

/** Tells where a problem stands in the text that its document was read from. */
export type Locate = (problem: Problem) => Pick<Flaw, "file" | "line" | "column">;

export const inNoText: Locate = ({ document }) => ({
  file: document,
  line: undefined,
  column: undefined,
});

export const keyOf = ({ document, pointer, reason }: Problem): string =>
  `${document} ${pointer} ${reason}`;

/** Collects what is wrong with a description, so that one flaw does not hide the rest. */
export class Flaws {
  readonly #problems = new Map<string, Problem>();

  get all(): Problem[] {
    return [...this.#problems.values()];
  }

  note(problems: readonly Problem[]): void {
    for (const problem of problems) this.#problems.set(keyOf(problem), problem);
  }

  /** What `read` gives, or else the first of the problems that stopped it. All of those are noted. */
  attempt<Value>(
    read: () => Value,
  ): [value: Value, fault: undefined] | [value: undefined, fault: Problem] {
    try {
      return [read(), undefined];
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      this.note(error.problems);
      return [undefined, error.problems[0] as Problem];
    }
  }
}
