import { type Node, OBJECT, quote } from "@json-assay/core/internal";
import {
  type ConstraintOf,
  type Constraints,
  constraintsOf,
  constraintsOfAll,
  isNever,
  ofKind,
  typesIn,
} from "../analysis/constraints.ts";
import { constraintsInContext } from "../analysis/context.ts";
import { appliedTo, forbidding, schemasIn } from "../analysis/members.ts";
import { Prover } from "../analysis/prover.ts";
import { cite, isWithin, placeOf, wayToAllow, wordConflict } from "../analysis/wording.ts";
import { type LintRule, reportAt } from "../report.ts";

/** A base with many heirs would otherwise be read again for each. */
const MAX_INHERITED = 100;

/** Why an object can never have a property, unless that was meant. */
function obstacleTo(
  name: string,
  declaration: ConstraintOf<"properties">,
  all: Constraints,
  here: Node,
): string | undefined {
  const applied = appliedTo(all, name);
  const closed = forbidding(all, name, applied);
  if (closed?.kind === "properties") return undefined;
  // An heir that lists some inherited names again has left the others out on purpose.
  const relisted =
    closed?.kind === "otherProperties" &&
    closed.home !== declaration.home &&
    constraintsOf(closed.home).includes(declaration)
      ? [...closed.names]
      : [];
  if (relisted.some((each) => declaration.named.has(each))) return undefined;
  if (closed) return `${cite(closed, here)} forbids it; ${wayToAllow(name, closed, true)}`;
  const schemas = schemasIn(applied);
  const conflict = schemas.length > 1 && new Prover().conflictIn(constraintsOfAll(schemas));
  const isOwnFault = () => schemas.some((each) => new Prover().conflictIn(constraintsOf(each)));
  return conflict && conflict.kind !== "negated" && !isOwnFault()
    ? wordConflict(conflict, here)
    : undefined;
}

/** A property that is declared, and that the schemas which apply with that declaration never let through. */
export const impossibleProperty: LintRule = function* (subject) {
  const reported = new Set<unknown>();
  for (const node of subject.nodes) {
    const declarations = ofKind(constraintsOf(node), "properties");
    const all = declarations.length > 0 ? constraintsInContext(node, subject) : [];
    const isCombined =
      new Set(
        all.filter(({ on, kind }) => on === OBJECT && kind !== "required").map(({ home }) => home),
      ).size > 1;
    if (
      !(typesIn(all) & OBJECT) ||
      !(isCombined || all.some(({ kind }) => /^p(?:attern|ropertyNames)/.test(kind)))
    )
      continue;
    let inherited = 0;
    for (const declaration of declarations) {
      const { named, home } = declaration;
      for (const [name, declared] of named) {
        if (home !== node && ++inherited > MAX_INHERITED) break;
        const obstacle =
          !reported.has(declared) && !isNever(declared) && obstacleTo(name, declaration, all, node);
        // If it is required too, then `unsatisfiable` reports the whole.
        if (!obstacle || ofKind(all, "required").some(({ names }) => names.includes(name)))
          continue;
        for (const each of appliedTo(all, name))
          if (each.by.kind === "properties") reported.add(each.applied);
        yield isWithin(home.position, node.position)
          ? reportAt(
              home.position,
              ["properties", name],
              `${quote(name)} can never be present: ${obstacle}`,
            )
          : reportAt(
              node.position,
              [],
              `${quote(name)}, from ${placeOf(home, node)}, can never be present: ${obstacle}`,
            );
      }
    }
  }
};
