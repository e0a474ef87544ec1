// Shorter spellings that mean the same in our code, and that minifiers do not choose.

/** A field that the constructor assigns need not be declared too. */
function withoutAssignedFields(members, code) {
  const body = members.find(({ kind }) => kind === "constructor")?.value.body.body ?? [];
  const isAssigned = ({ key }) =>
    body.some(({ start }) => code.startsWith(`this.${key.name} = `, start));
  return members
    .filter(
      ({ type, key, value }) =>
        type === "PropertyDefinition" && key.type === "Identifier" && !value,
    )
    .filter(isAssigned)
    .map(({ start, end }) => ({ start, end, text: "" }));
}

/** Arrow functions are shorter. They go before the other statements, where declarations are hoisted to. */
function asArrow({ id, body, start, end, async }, code, top) {
  const arrow = `${async ? "async " : ""}${code.slice(id.end, body.start)}=> ${code.slice(body.start, end)}`;
  return [
    { start: top, end: top, text: `const ${id.name} = ${arrow};\n` },
    { start, end, text: "" },
  ];
}

/** The numbers that only their own file uses. */
function withNumbersInlined(code) {
  const exported = code.slice(code.lastIndexOf("export {"));
  return [...code.matchAll(/^const ([A-Z_]+) = (-?[\d.e]+);\n/gm)]
    .filter(([, name]) => !exported.includes(name))
    .reduce(
      (text, [line, name, number]) =>
        text.replace(line, "").replace(new RegExp(`\\b${name}\\b`, "g"), `(${number})`),
      code,
    );
}

/** The plugin, for a build that has a file for each of ours. */
export const compactSyntax = {
  name: "compact-syntax",
  renderChunk(given, { fileName }) {
    if (fileName.startsWith("bundled/")) return undefined;
    const code = withNumbersInlined(given);
    const statements = this.parse(code).body.filter(({ type }) => type !== "ImportDeclaration");
    const edits = statements.flatMap((statement) => {
      const definition = statement.declarations?.[0].init ?? statement;
      if (/^Class/.test(definition.type)) return withoutAssignedFields(definition.body.body, code);
      const isPlain = statement.type === "FunctionDeclaration" && !statement.generator;
      return isPlain ? asArrow(statement, code, statements[0].start) : [];
    });
    return edits
      .sort((a, b) => a.start - b.start || a.end - b.end)
      .reduceRight(
        (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
        code,
      );
  },
};
