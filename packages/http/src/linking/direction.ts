import {
  childrenUnder,
  failureOf,
  type Node,
  type Position,
  type Resolver,
} from "@json-assay/core/internal";
import { certainPositions } from "./alternatives.ts";
import { replaceKeyword } from "./replace-keyword.ts";

/**
 * In a request nothing read-only is required, and a strict one refuses it. A response does both for
 * what is write-only. `"3.0 request"` counts only the keywords of OpenAPI 3.0 schemas.
 */
export type Direction = "request" | "strict request" | "3.0 request" | "response";

/** What `readOnly` means for a request, and `writeOnly` for a response. */
export class DirectionRules {
  readonly #direction: Direction;
  readonly #keyword: "readOnly" | "writeOnly";
  readonly #resolver: Resolver;
  readonly #excused = new Map<Position, readonly string[]>();

  constructor(direction: Direction, resolver: Resolver) {
    this.#direction = direction;
    this.#keyword = direction === "response" ? "writeOnly" : "readOnly";
    this.#resolver = resolver;
  }

  /** The properties that a schema, or one that it always applies, marks as not going this way. */
  excusedBy(position: Position): readonly string[] {
    const names =
      this.#excused.get(position) ??
      certainPositions(position, this.#resolver)
        .flatMap((part) => childrenUnder(part, "properties"))
        .filter((member) =>
          certainPositions(member, this.#resolver).some((part) => this.#isMarked(part)),
        )
        .map(({ key }) => key as string);
    this.#excused.set(position, names);
    return names;
  }

  /** Makes a node that is marked so fail, where the direction forbids such values. */
  refuseIfMarked(node: Node): void {
    const isStrict = this.#direction === "response" || this.#direction === "strict request";
    if (!isStrict || !this.#isMarked(node.position)) return;
    const name = this.#keyword;
    const failure = failureOf(name, {});
    replaceKeyword(node, {
      name,
      link: () => (_, run) => run.fail(failure),
      means: () => undefined,
    });
  }

  #isMarked(position: Position): boolean {
    const counts =
      this.#direction !== "3.0 request" || position.resource.table.name === "openapi3.0";
    return counts && position.get(this.#keyword) === true;
  }
}

/** Gives the value that a keyword is to be read as. */
export type Respell = (keyword: string, value: unknown) => unknown;

/** Takes some names out of `required`. */
export const excusing =
  (names: readonly string[]): Respell =>
  (keyword, value) =>
    keyword === "required" && Array.isArray(value)
      ? value.filter((name) => !names.includes(name))
      : value;
