import {
  ANY,
  type Node,
  type SchemaNode,
  type TypeSet,
  typeNames,
} from "@json-assay/core/internal";
import {
  type Constraints,
  constraintsOf,
  isNever,
  keywordOf,
  ofKind,
  partsOf,
  typesIn,
} from "../analysis/constraints.ts";
import { constraintsInContext } from "../analysis/context.ts";
import { type Conflict, Prover, TYPE_GROUPS } from "../analysis/prover.ts";
import { wordConflict } from "../analysis/wording.ts";
import { type LintRule, reportAt } from "../report.ts";

/** A conflict, for all values or for those of some types. Its `key` is the same wherever it is met. */
interface Found {
  readonly conflict: Conflict;
  readonly types: TypeSet;
  readonly all: Constraints;
  readonly key: string;
}

function search(node: SchemaNode, all: Constraints): Found | undefined {
  if (all.length === 0 || isNever(node)) return undefined;
  const size = node.rules.reduce(
    (sum, rule) =>
      sum +
      (rule.kind === "required"
        ? 4 * rule.names.length
        : rule.kind === "values"
          ? rule.values.length
          : 0),
    0,
  );
  const admitted = typesIn(all);
  const groups = TYPE_GROUPS.filter(
    (group) => group & admitted && admitted & ~group && all.some(({ on }) => on === group),
  );
  for (const types of [ANY, ...groups.map((group) => group & admitted)]) {
    const prover = new Prover(size);
    const conflict = types === ANY ? prover.conflictIn(all) : prover.conflictOfType(all, types);
    if (!conflict) continue;
    const causes = conflict.causes.map((each) => `${each.home.index} ${keywordOf(each)}`).sort();
    return { conflict, types, all, key: `${causes} ${conflict.name}` };
  }
  return undefined;
}

const byItself = (node: SchemaNode): Found | undefined => search(node, constraintsOf(node));

/** `refused-value` tells of these, value by value. */
const isOfOwnValues = ({ conflict: { kind, causes } }: Found): boolean =>
  /^(?:types|values)$/.test(kind) &&
  causes.length > 1 &&
  causes.every((each) => each.kind !== "not") &&
  ofKind(causes, "values").some(({ home }) =>
    causes.every((each) => constraintsOf(home).includes(each)),
  );

/** A consequence that forbids what its surroundings ask for is a way to rule its condition out. */
const isDeliberate = ({ position }: Node, { conflict }: Found): boolean =>
  /^(?:then|else|dependen)/.test(position.keyword) &&
  (conflict.kind === "negated" ||
    (conflict.kind === "forbidden" && conflict.causes[1]?.kind === "properties"));

const isAlternative = ({ position }: Node): boolean =>
  /^(?:anyOf|oneOf|if|then|else|dependencies|dependentSchemas)$/.test(position.keyword);

/** A schema, or a branch in its surroundings, that no value can satisfy. Each conflict is reported where it first arises. */
export const unsatisfiable: LintRule = function* (subject) {
  const candidates = subject.nodes.flatMap((node) => {
    const own = node.derive(byItself);
    if (own)
      return partsOf(node).some((part) => part.derive(byItself)?.key === own.key)
        ? []
        : { at: node, found: own, rank: 0 };
    const found = isAlternative(node) && search(node, constraintsInContext(node, subject));
    return found && !isDeliberate(node, found) ? { at: node, found, rank: 1 } : [];
  });
  const distance = ({ found: { conflict }, rank }: (typeof candidates)[number]): number =>
    4 * conflict.path.length + (conflict.isInBranch ? 2 : 0) + rank;
  const reported = new Set<string>();
  for (const { at: node, found, rank } of candidates.sort((a, b) => distance(a) - distance(b))) {
    const { conflict, types, all, key } = found;
    if (reported.has(key) || isOfOwnValues(found)) continue;
    reported.add(key);
    const isDeclared = ofKind(all, "properties").some(({ named }) =>
      named.has(conflict.name as string),
    );
    const what = types === ANY ? "nothing" : `no ${typeNames(types)[0]}`;
    const where = rank > 0 ? "this and the schema around it" : "this";
    yield reportAt(
      node.position,
      [],
      `${what} can satisfy ${where}: ${wordConflict(conflict, node, isDeclared)}`,
    );
  }
};
