import { getMember } from "@json-assay/common";
import { getType, isObject, isString } from "../json/types.ts";
import { type Failure, failureOf } from "./failure.ts";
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
export class Discriminator {
  readonly property: string;
  /** The values to tell users of. */
  readonly listed: readonly string[];
  readonly #byValue: ReadonlyMap<string, SchemaNode>;
  readonly #fallback: SchemaNode | undefined;

  constructor(
    property: string,
    listed: readonly string[],
    byValue: ReadonlyMap<string, SchemaNode>,
    fallback: SchemaNode | undefined,
  ) {
    this.property = property;
    this.listed = listed;
    this.#byValue = byValue;
    this.#fallback = fallback;
  }

  pick(value: unknown): BranchPick | undefined {
    if (!isObject(value)) return undefined;
    const tag = getMember(value, this.property);
    const isScalar = ["string", "number", "boolean"].includes(typeof tag);
    return {
      branch: (isScalar && this.#byValue.get(String(tag))) || this.#fallback,
      found: tag === undefined ? undefined : getType(tag),
      text: isString(tag) && tag.length <= 100 ? tag : undefined,
    };
  }

  /** The union's failure, with the pick. Issues are made later, when the value may have changed. */
  failureFor(value: unknown): Failure & { readonly pick: BranchPick | undefined } {
    return Object.assign(failureOf("anyOf", {}), { pick: this.pick(value) });
  }
}
