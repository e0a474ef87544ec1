import {
  listWithOr,
  type Node,
  nearest,
  type Position,
  quote,
  rulesOfKind,
  typeNames,
} from "@json-assay/core/internal";
import { type Constraint, keywordOf } from "./constraints.ts";
import type { Conflict } from "./prover.ts";

/** Whether a schema is written inside another, other than among its definitions. */
export const isWithin = (position: Position | undefined, outer: Position): boolean =>
  position !== undefined &&
  (position === outer ||
    (position.holder?.reach !== "nothing" && isWithin(position.parent, outer)));

/** Where a schema is, as seen from another. */
export function placeOf({ position }: Node, from: Node): string {
  if (isWithin(position, from.position))
    return quote(position.pointerFrom(from.position).slice(1), 200);
  const { document } = position.resource;
  const file = document === from.position.resource.document ? "" : document.replace(/.*\//, "");
  return quote(`${file}#${position.pointerFrom()}`, 200);
}

/** A keyword with its value if that is short, and with its place if that is not `here`. */
export function cite(constraint: Constraint, here: Node): string {
  const { home } = constraint;
  const keyword = keywordOf(constraint);
  const place = home === here ? "" : ` at ${placeOf(home, here)}`;
  if (keyword === undefined) return `the schema false${place}`;
  const value = home.keywordValues[keyword];
  const isShort = typeof value !== "object" || keyword === "type";
  return `${quote(keyword)}${isShort ? `: ${quote(value)}` : ""}${place}`;
}

/** How to let an object have a property that `closed` forbids. */
export function wayToAllow(name: string, closed: Constraint, isDeclared: boolean): string {
  if (closed.kind === "propertyNames") return "allow the name there";
  if (closed.kind !== "otherProperties" && closed.kind !== "unevaluated")
    return "remove one of the two";
  const meant =
    !isDeclared && nearest(name, rulesOfKind(closed.home, "properties")[0]?.named.keys() ?? []);
  if (meant) return `did you mean ${quote(meant)}?`;
  const listIt = `list it in the "properties" beside that`;
  return isDeclared && closed.kind === "otherProperties"
    ? `${listIt}, or close the whole with "unevaluatedProperties" (from draft 2019-09)`
    : listIt;
}

function reasonOf({ kind, causes, name = "" }: Conflict, here: Node, isDeclared: boolean): string {
  const [first = "", ...others] = causes.slice(0, 4).map((each) => cite(each, here));
  const [cause, other] = causes as [Constraint, Constraint];
  switch (kind) {
    case "types":
      return others.length === 0
        ? `${first} allows ${cause.admits ? `only ${listWithOr(typeNames(cause.admits))}` : "no value"}; change it`
        : `${first} and ${others.join(" and ")} have no type in common; change one, or offer them in an "anyOf"`;
    case "values":
      return `each value of ${first} is refused${others.length > 0 ? ` by ${listWithOr(others)}` : ""}; make them agree`;
    case "limits":
      return others.length === 0
        ? `"minContains" is above "maxContains"; swap them`
        : `${first} and ${others.join(" and ")} leave no room between them; correct one`;
    case "forbidden":
      return `${first} asks for ${quote(name)}, which ${others[0]} forbids; ${wayToAllow(name, other, isDeclared)}`;
    case "endless":
      return `${first} asks for ${quote(name)}, which needs another without end; make it optional, or allow null`;
    case "negated":
      return `${first} refuses all that the rest allows; narrow it`;
  }
}

/** Why nothing satisfies the schema `here`, and what to do. `isDeclared` is whether some schema lists the conflict's `name`. */
export function wordConflict(conflict: Conflict, here: Node, isDeclared = false): string {
  const steps = conflict.path.map((key) =>
    typeof key === "string"
      ? `its required ${quote(key)}`
      : key < 0
        ? `the item that it must contain`
        : `its item ${key}`,
  );
  const way = [
    ...(conflict.isInBranch ? ["every branch fails, and in the first"] : []),
    ...steps.map((step) => `in ${step}`),
  ];
  return [...way, reasonOf(conflict, here, isDeclared)].join(", ");
}
