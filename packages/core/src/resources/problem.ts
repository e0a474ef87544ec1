import { escapeControls, own } from "@json-assay/common";
import { brand } from "../json/brand.ts";
import { encodeFragment, jsonp } from "../json/pointer.ts";
import { clip } from "../json/text.ts";
import type { PathKey } from "../json/types.ts";
import type { Position } from "./position.ts";

/** Something wrong in a schema. */
export interface Problem {
  readonly reason: string;
  /** The URI of the document that it is in. */
  readonly document: string;
  readonly pointer: string;
  /** The URI that could not be resolved. It has no fragment when the whole document is absent. */
  readonly missing?: string;
  /** For an absent document: the whole URI that was sought in it. */
  readonly sought?: string;
  /** And the dialect that it is to be read in, if not the default. */
  readonly dialect?: string;
  /** Whether an object of some other kind stands for the schema, which no metaschema would notice. */
  readonly isUnreadable?: boolean;
}

export const isUnreadable = (problem: Problem): boolean => own(problem, "isUnreadable") === true;

export const uriOf = ({ document, pointer }: Problem): string =>
  `${document}#${encodeFragment(pointer)}`;

/** What is wrong with a schema, or with what stands at `keys` in it. */
export const problemAt = (position: Position, reason: string, ...keys: PathKey[]): Problem => ({
  reason,
  document: position.resource.document,
  pointer: jsonp(position.pointerFrom(), ...keys),
});

const MAX_LINES = 10;

/** The first items in words, and then how many are left. */
export function firstLines<Item>(items: readonly Item[], word: (item: Item) => string): string[] {
  const lines = items.slice(0, MAX_LINES).map(word);
  return items.length > MAX_LINES ? [...lines, `and ${items.length - MAX_LINES} more`] : lines;
}

/** Thrown for a schema that cannot be used. It has no Result, which `checker` does without. */
export class BareSchemaError extends Error {
  override readonly name = "SchemaError";
  /** The URIs that could not be resolved. */
  readonly missing: readonly string[];
  readonly #problems: readonly Problem[];

  /** @internal */
  constructor(problems: readonly Problem[], options?: ErrorOptions) {
    const lines = firstLines(problems, ({ document, pointer, reason }) =>
      escapeControls(
        document || pointer ? `${clip(document, 300)}#${clip(pointer, 300)}: ${reason}` : reason,
      ),
    );
    super(`invalid schema${lines.length > 1 ? ":\n  " : ": "}${lines.join("\n  ")}`, options);
    this.#problems = problems;
    this.missing = [...new Set(problems.flatMap(({ missing }) => missing ?? []))];
  }

  /** @internal */
  get problems(): readonly Problem[] {
    return this.#problems;
  }

  static {
    brand(BareSchemaError, "SchemaError");
  }
}
