import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { folderWith } from "./folder.ts";

const ENTRIES = [
  "index",
  "core",
  "formats",
  "http",
  "node",
  "runtime",
  "standalone",
  "testing",
  "ajv",
  "openapi",
  "locales",
  "mini",
  "lint",
];
const program = ts.createProgram(
  ENTRIES.map((entry) => `dist/${entry}.d.mts`),
  { module: ts.ModuleKind.Preserve, types: [] },
);
const checker = program.getTypeChecker();

const exportsOf = (entry: string) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(`dist/${entry}.d.mts`)))
    .map((alias) => ({
      name: alias.name,
      symbol: alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias,
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));

function describeExport({ name, symbol }): string {
  if (!(symbol.flags & ts.SymbolFlags.Value)) return `type ${name}`;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const hasMembers = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.TypeAlias);
  const members = hasMembers
    ? checker
        .getPropertiesOfType(type)
        .map((member) => member.name)
        .filter((member) => member[0] !== "#")
    : [];
  return members.length > 0 ? `${name} { ${members.sort().join(", ")} }` : name;
}

// A line of this snapshot may be added to. None may be taken away.
test("the public API", async () => {
  const lines = ENTRIES.flatMap((entry) => [
    `# ${entry}`,
    ...exportsOf(entry).map(describeExport),
    "",
  ]);
  await expect(lines.join("\n")).toMatchFileSnapshot("fixtures/public-api.txt");
});

test("every export has a doc comment", () => {
  const bare = ENTRIES.flatMap(exportsOf).filter(
    ({ symbol }) => symbol.getDocumentationComment(checker).length === 0,
  );
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test("no declaration uses any", () => {
  const files = readdirSync("dist").filter((name) => name.endsWith(".d.mts"));
  const usesAny = (node) =>
    node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, usesAny);
  expect(
    files.filter((name) =>
      usesAny(ts.createSourceFile(name, readFileSync(`dist/${name}`, "utf8"), 99)),
    ),
  ).toEqual([]);
});

test("on hover, a Validator shows the type of its data, and not its schema", () => {
  const source = `import { compile } from "json-assay";
    export const user = compile({ type: "object", required: ["id"], properties: { id: { type: "integer" } } }, { strict: true });`;
  const file = join(folderWith({ "hover.ts": source }, resolve(".tmp")), "hover.ts");
  const own = ts.createProgram([file], { module: ts.ModuleKind.Preserve, strict: true, types: [] });
  const [{ name }] = own.getSourceFile(file).statements[1].declarationList.declarations;
  const shown = own.getTypeChecker().typeToString(own.getTypeChecker().getTypeAtLocation(name));
  expect(shown).toBe("Validator<{ id: number; }, unknown>");
});

test.each([
  ["index", ["compile", "compileAsync", "evaluate", "Evaluator"]],
  ["http", ["validateRequest", "expressMiddleware", "toProblem"]],
  ["node", ["loadSchema", "loadOpenApi", "evaluateFile", "evaluateSource", "parseData"]],
  ["lint", ["lint"]],
])("the main functions of %s have an example, and say what they throw", (entry, names) => {
  const tagsOf = (wanted) =>
    exportsOf(entry)
      .find(({ name }) => name === wanted)
      .symbol.getJsDocTags(checker)
      .map(({ name }) => name);
  for (const name of names) expect(tagsOf(name), name).toEqual(["example", "throws"]);
});
