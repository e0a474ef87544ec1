import { ANY, type Node, OBJECT, rulesOfKind } from "@json-assay/core/internal";
import { constraintsOf, isNever, ofKind, typesIn } from "../analysis/constraints.ts";
import { constraintsInContext } from "../analysis/context.ts";
import { implies, isSame } from "../analysis/implication.ts";
import { appliedTo } from "../analysis/members.ts";
import { Prover } from "../analysis/prover.ts";
import { forEachSchema, reportAt } from "../report.ts";
import type { Subject } from "../subject/subject.ts";

/** Each branch is compared with this many on either side. Copies are found at any distance. */
const NEIGHBOURS = 16;

/** The same for two branches that ask the same: for one value, or by one reference. */
function keyOf(branch: Node): unknown {
  const [only, other] = branch.rules;
  return only?.kind === "values" && !other && only.values.length === 1
    ? only.values[0]
    : branch.unaliased;
}

/** A format that is not known here may be all that tells two branches apart. */
const formatOf = (branch: Node): unknown =>
  branch.position.get("format") ?? branch.unaliased.position.get("format");

function overlapOf(branch: Node, others: readonly Node[], subject: Subject): string | undefined {
  const all = constraintsInContext(branch, subject);
  if (isNever(branch) || new Prover().conflictIn(all)) return undefined;
  const covering = (lacks?: (name: string) => boolean, types = ANY): Node | undefined =>
    others.find(
      (other) =>
        (formatOf(other) ?? formatOf(branch)) === formatOf(branch) &&
        (isSame(branch, other) || implies({ all, types, prover: new Prover(), lacks }, other)),
    );
  const wider = covering();
  if (wider)
    return `whatever matches this branch matches branch ${wider.position.key} too, so "oneOf" refuses it; write "anyOf", or narrow that branch`;
  const declaresOwn =
    typesIn(all) & OBJECT && ofKind(constraintsOf(branch), "properties").length > 0;
  const isUndeclared = (name: string): boolean =>
    appliedTo(all, name).length === 0 &&
    !ofKind(all, "required").some(({ names }) => names.includes(name));
  const isPlain = all.every(({ kind }) => !/^(?:union|opaque|dependencies)$/.test(kind));
  const open = declaresOwn && isPlain && covering(isUndeclared, OBJECT);
  return open
    ? `an object with this branch's properties matches branch ${open.position.key} too, so "oneOf" refuses it; give that branch a "required", or write "anyOf"`
    : undefined;
}

/** A branch of `oneOf` that another one covers, so that it is never the only match. */
export const overlappingBranches = forEachSchema(function* (node, subject) {
  // A server picks the branch by the discriminator.
  if (Object.hasOwn(node.keywordValues, "discriminator")) return;
  for (const { nodes, exclusive } of rulesOfKind(node, "union")) {
    const branches = exclusive ? (nodes as Node[]) : [];
    const firsts = new Map<unknown, Node>();
    for (const [at, branch] of branches.entries()) {
      const near = branches.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1);
      const copied = firsts.get(keyOf(branch));
      if (!copied) firsts.set(keyOf(branch), branch);
      const message = overlapOf(
        branch,
        [...(copied ? [copied] : []), ...near.filter((other) => other !== branch)],
        subject,
      );
      if (message) yield reportAt(branch.position, [], message);
    }
  }
});
