// Finds the members that could meet in one object, and so cannot share a short name.

import ts from "typescript";
import { isOurs } from "./internal-members.mjs";

const hasShape = (node) =>
  ts.isClassLike(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeNode(node) ||
  ts.isObjectLiteralExpression(node) ||
  ts.isCallExpression(node);

const namesOf = (members) => members.map(({ name }) => name);

const distinct = (lists) => [
  ...new Map(lists.map((each) => [JSON.stringify(each), each])).values(),
];

/** The members of ours in a type, or in each type of a union. */
const shapesOf = (type) =>
  (type.isUnion() ? type.types : [type])
    .map((each) => each.getProperties().filter(({ declarations }) => declarations?.some(isOurs)))
    .filter((members) => members.length > 0)
    .map((members) => ({
      names: namesOf(members),
      required: namesOf(members.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))),
    }));

/** Judged by names alone, which errs on the safe side. */
const canStandFor = ({ names }, wanted) =>
  wanted.required.every((name) => names.includes(name)) &&
  wanted.names.some((name) => names.includes(name));

/** Lists of names. A value keeps the members that its static type has forgotten, so those count too. */
export function memberGroups(program) {
  const checker = program.getTypeChecker();
  const types = new Set();
  const spreads = [];
  const visit = (node) => {
    if (hasShape(node)) types.add(checker.getTypeAtLocation(node));
    if (ts.isClassLike(node)) types.add(checker.getTypeOfSymbol(node.symbol));
    if (ts.isSpreadAssignment(node)) spreads.push(node);
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isOurs).forEach(visit);

  const shapes = distinct([...types].flatMap(shapesOf));
  const shapesAt = (node) => shapesOf(checker.getApparentType(checker.getTypeAtLocation(node)));
  const joined = (wanted, { names }) =>
    shapes
      .filter((shape) => canStandFor(shape, wanted))
      .map((shape) => [...new Set([...shape.names, ...names])]);
  const copies = spreads.flatMap(({ expression, parent }) =>
    shapesAt(expression).flatMap((from) => shapesAt(parent).map((to) => [from, to])),
  );
  return distinct([...shapes.map((shape) => [shape, shape]), ...copies]).flatMap((pair) =>
    joined(...pair),
  );
}
