import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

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
