import {
  ANY,
  ARRAY,
  listWithOr,
  type Node,
  NUMBER,
  quote,
  STRING,
  type TypeSet,
  typeNames,
  typesOf,
} from "@json-assay/core/internal";
import { constraintsOf, ofKind, typesIn } from "../analysis/constraints.ts";
import { constraintsInContext } from "../analysis/context.ts";
import { isVacuous } from "../analysis/vacuous.ts";
import { forEachSchema, reportAt } from "../report.ts";

const BOUNDS = {
  number: "imum",
  integer: "imum",
  string: "Length",
  array: "Items",
  object: "Properties",
};

function remedyFor(name: string, on: TypeSet, types: TypeSet, { position }: Node): string {
  const [, side] = /^(min|max)(?:imum|Length|Items|Properties)$/.exec(name) ?? [];
  const twin = Object.entries(BOUNDS).find(([type]) => typeNames(types).includes(type as "string"));
  if (on === ARRAY && position.keyword === "items") return 'move it out of "items"';
  if (side && twin && (on === NUMBER || types & NUMBER))
    return types & NUMBER
      ? `limit the value with ${quote(`${side}imum`)}`
      : `correct the type, or limit the size with ${quote(side + twin[1])}`;
  if (side && twin) return `did you mean ${quote(side + twin[1])}?`;
  return types & ARRAY
    ? 'move it into "items", or correct the type'
    : "remove it, or correct the type";
}

/** Authors and generators close every schema. That misleads only on an array whose items stay open. */
function closesNothing(name: string, node: Node): boolean {
  if (node.keywordValues[name] !== false || !name.endsWith("Properties")) return false;
  const items = ofKind(constraintsOf(node), "otherItems").flatMap((each) =>
    constraintsOf(each.node),
  );
  return (
    !items.some(({ kind }) => kind === "properties") ||
    items.some(({ kind }) => /^(?:otherP|uneval)/.test(kind))
  );
}

/** A keyword for one type, in a schema that allows only others. */
export const inapplicableKeyword = forEachSchema(function* (node, subject) {
  const typed = node.rules.filter(({ on }) => on !== ANY);
  const types = typed.length > 0 ? typesOf(node) & typesIn(constraintsInContext(node, subject)) : 0;
  for (const { name, rules, on: declared } of types ? node.assertions : []) {
    const on = rules.reduce((all, rule) => all | rule.on, 0) || declared;
    // Services write numbers as strings, and name their size in `format`.
    if (
      on & types ||
      (name === "format" && on !== STRING) ||
      isVacuous(name, node.keywordValues[name])
    )
      continue;
    if (closesNothing(name, node)) continue;
    const [own, allowed] = [on, types].map((set) => listWithOr(typeNames(set)));
    yield reportAt(
      node.position,
      [name],
      `${quote(name)} has no effect, since it is for the type ${own} and this is ${allowed}; ${remedyFor(name, on, types, node)}`,
    );
  }
});
