import type { Node, PathKey, Position } from "@json-assay/core/internal";
import { problemAt } from "@json-assay/core/internal";
import type { Subject } from "./subject/subject.ts";

/** What a rule says of one place. */
export interface Report {
  readonly document: string;
  readonly pointer: string;
  readonly message: string;
}

export type LintRule = (subject: Subject) => Iterable<Report>;

/** A report on what stands at `keys` in a schema. */
export function reportAt(position: Position, keys: readonly PathKey[], message: string): Report {
  const { document, pointer } = problemAt(position, message, ...keys);
  return { document, pointer, message };
}

/** A rule that looks at each schema in turn. */
export const forEachSchema = (
  check: (node: Node, subject: Subject) => Iterable<Report>,
): LintRule =>
  function* (subject) {
    for (const node of subject.nodes) yield* check(node, subject);
  };

/** A rule that looks at each member of each schema, and may have something to say of it. */
export const forEachMember = (
  check: (name: string, value: unknown, node: Node, subject: Subject) => string | false | undefined,
): LintRule =>
  forEachSchema(function* (node, subject) {
    for (const [name, value] of Object.entries(node.schema)) {
      const message = check(name, value, node, subject);
      if (message) yield reportAt(node.position, [name], message);
    }
  });
