import type { Failure } from "./failure.ts";
import type { SchemaNode } from "./rule.ts";

/** What a discriminator made of an object. */
export interface BranchPick {
  readonly branch: SchemaNode | undefined;
  /** The type of its tag, unless it has none. */
  readonly found: string | undefined;
  /** The tag, where it is a string that a known one could have been meant by. */
  readonly text: string | undefined;
}

/** OpenAPI's hint at which branch of a union an object is meant for. It changes no verdict. */
export interface Discriminator {
  readonly property: string;
  /** The values to tell users of. */
  readonly listed: readonly string[];
  pick(value: unknown): BranchPick | undefined;
  /** The union's failure, with the pick. Issues are made later, when the value may have changed. */
  failureFor(value: unknown): Failure;
}
