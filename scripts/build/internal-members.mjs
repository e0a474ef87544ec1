// Finds the members of the engine's classes and types that nothing but our own code can see.

import ts from "typescript";

export const isOurs = (node) => /packages\/\w+\/src\//.test(node.getSourceFile().fileName);

/** The types elsewhere may describe other programs' objects, or files that users keep. */
const isInEngine = (node) => /core\/src\/(?!standalone)/.test(node.getSourceFile().fileName);

/** The other packages see so little of the engine that what they do see keeps its name. */
export const SHORTENED =
  /packages[\\/](?:core|main|ajv|http|openapi|locales|lint)[\\/]src[\\/](?!.*generated).*(?<!\.d)\.ts$/;

const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);

/** A part of the engine is an object of functions, whose type is declared as `typeof` it. */
const isInPart = (node) =>
  ts.isShorthandPropertyAssignment(node) &&
  isInEngine(node) &&
  ts.isVariableDeclaration(node.parent.parent) &&
  node.getSourceFile().text.includes(`= typeof ${node.parent.parent.name.getText()};`);

const isHidden = (node) =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal") ||
  (node.name !== undefined && ts.isPrivateIdentifier(node.name));

/** The names of the members of all the declarations that the entry points lead to. */
function publicNames(checker, entries) {
  const names = new Set();
  const declarations = new Set();
  const follow = (symbol) => {
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const each of target?.declarations?.filter(isOurs) ?? []) declarations.add(each);
  };
  const visit = (node) => {
    const { body, initializer, type, name } = node.parent;
    const isImplementation = ts.isBlock(node) || (type && (node === body || node === initializer));
    if (isImplementation || isHidden(node)) return;
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
    if (node !== name) follow(checker.getSymbolAtLocation(node));
    else if (!ts.isParameter(node.parent)) names.add(node.text);
  };
  for (const entry of entries)
    checker.getExportsOfModule(checker.getSymbolAtLocation(entry)).forEach(follow);
  for (const declaration of declarations) ts.forEachChild(declaration, visit);
  return names;
}

/** The names that a piece of text could reach a member by: as a key, in a list of keys, or as generated code. */
function namesInText(node) {
  const { text, parent } = node;
  const isCode = ts.findAncestor(parent, ts.isTaggedTemplateExpression);
  if (isCode) return text.match(/(?<=\.)\w+|(?<=[{,])\w+(?=[:,}])/g) ?? [];
  const isCompared = /^[=!]==$/.test(parent.operatorToken?.getText()) || ts.isCaseClause(parent);
  const isValue = isCompared || ts.isLiteralTypeNode(parent) || parent.initializer === node;
  return (
    (isValue ? text.match(/(?<= )[a-z]+[A-Z]\w*/g) : text.match(/^\w+$|[a-z]+[A-Z]\w*/g)) ?? []
  );
}

/** Whether an expression, a pattern or a literal has a name because one of our types declares it. */
function isDeclaredByUs(checker, node, name) {
  const { parent } = node;
  const owner = ts.isPropertyAccessExpression(node)
    ? checker.getTypeAtLocation(node.expression)
    : ts.isObjectBindingPattern(parent)
      ? checker.getTypeAtLocation(parent)
      : checker.getContextualType(parent);
  const type = owner && checker.getApparentType(checker.getNonNullableType(owner));
  if (type?.symbol?.flags & ts.SymbolFlags.Module) return false;
  const sources = (type?.isUnion() ? type.types : type ? [type] : []).flatMap(
    (each) => checker.getApparentType(each).getProperty(name)?.declarations ?? [],
  );
  if (sources.length > 0) return sources.every(isOurs);
  return ts.isObjectLiteralExpression(parent) && isInEngine(node) && !type?.getStringIndexType();
}

/** Their names, the most used first. */
export function internalMembers(program) {
  const checker = program.getTypeChecker();
  const entryFiles = program.getRootFileNames().map((entry) => program.getSourceFile(entry));
  const kept = publicNames(checker, entryFiles);
  const counts = new Map();
  const uses = [];
  const visit = (node) => {
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node))
      for (const word of namesInText(node)) kept.add(word);
    const name = (node.propertyName ?? node.name)?.text;
    const isUse =
      ts.isPropertyAccessExpression(node) ||
      ts.isObjectBindingPattern(node.parent ?? node) ||
      ts.isObjectLiteralExpression(node.parent ?? node);
    if (name && isInPart(node)) counts.set(name, 0);
    if (name && isUse) uses.push([name, node]);
    else if (name && isMember(node) && isInEngine(node)) counts.set(name, 0);
    else if (name && ts.isTypeElement(node)) kept.add(name);
    ts.forEachChild(node, visit);
  };
  const visitOther = (node) => {
    const sources = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.declarations : [];
    if (sources?.some((each) => isMember(each) && isInEngine(each))) kept.add(node.text);
    ts.forEachChild(node, visitOther);
  };
  for (const file of program.getSourceFiles().filter(isOurs))
    (SHORTENED.test(file.fileName) ? visit : visitOther)(file);
  for (const [name, node] of uses) {
    if (!counts.has(name) || kept.has(name)) continue;
    if (isDeclaredByUs(checker, node, name)) counts.set(name, counts.get(name) + 1);
    else kept.add(name);
  }
  // One that our code never uses is there for stored modules.
  return [...counts.keys()]
    .filter((name) => /^\w{3}/.test(name) && !kept.has(name) && counts.get(name) > 0)
    .sort((a, b) => counts.get(b) - counts.get(a));
}
