import { jsonp, type Result } from "@json-assay/core";
import { refusePart } from "@json-assay/http/internal";

/** Thrown for text that cannot be read in the way that its description says. */
export class Unreadable extends Error {
  /** The field that it is in, if the catcher cannot know. */
  readonly field: string | undefined;

  constructor(message: string, field?: string) {
    super(message);
    this.field = field;
  }
}

/** What a reader threw, as a Result about a field. Any other error is thrown on. */
export function unreadable(error: unknown, field?: string): Result<never> {
  // A name can meet the limit of a pattern in `patternProperties`.
  if (!(error instanceof Unreadable) && (error as Error)?.name !== "LimitError") throw error;
  const name = field ?? (error as Unreadable).field;
  return refusePart(
    "unreadable",
    (error as Error).message,
    name === undefined ? "" : jsonp("", name),
  );
}
