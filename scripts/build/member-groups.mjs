// Finds the members that could meet in one object, and so cannot share a short name.

import ts from "typescript";
import { isOurs } from "./internal-members.mjs";

/** The type of every declaration, expression and annotation in our code. */
function typesIn(program) {
  const checker = program.getTypeChecker();
  const types = new Set();
  const visit = (node) => {
    const isShaped =
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeNode(node) ||
      ts.isObjectLiteralExpression(node) ||
      ts.isCallExpression(node);
    const type = isShaped ? checker.getTypeAtLocation(node) : undefined;
    for (const each of type?.isUnion() ? type.types : type ? [type] : []) types.add(each);
    if (ts.isClassLike(node)) types.add(checker.getTypeOfSymbol(node.symbol));
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isOurs).forEach(visit);
  return types;
}

/**
 * For each of our types, the names in all the types that could stand for it. A value keeps the
 * members that its static type has forgotten, so those of the type alone would not be enough.
 */
export function memberGroups(program) {
  const shapes = [...typesIn(program)]
    .map((type) => type.getProperties().filter(({ declarations }) => declarations?.some(isOurs)))
    .map((members) => ({
      names: members.map(({ name }) => name),
      required: members.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)),
    }));
  const canStandFor = ({ names, required }, other) =>
    required.every(({ name }) => other.names.includes(name)) &&
    names.some((name) => other.names.includes(name));
  return shapes.map(
    (shape) =>
      new Set(shapes.flatMap((other) => (canStandFor(shape, other) ? other.names : []))),
  );
}
