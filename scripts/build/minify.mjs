// Minifies the files that Node loads, since it pays at each start for every byte that it parses.

import { transformSync } from "esbuild";

/** Node prints the whole line on which an uncaught error was thrown. */
const LINE_LIMIT = 160;

const toEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * Users see the names of classes when they print a value, and know `BaseResult` and `BareSchemaError`
 * without their first word. Functions get their names back from the source map.
 */
function keepClassNames(code) {
  const names = code.match(/(?<=^(?:var|const) |, )[A-Z]\w+(?= = class\b)/gm);
  return names
    ? `for (const [value, type] of Object.entries({ ${names} })) Object.defineProperty(type, "name", { __proto__: null, value: value.replace(/^Ba[rs]e/, "") });`
    : "";
}

/** The plugin. It keeps each file's source map true. */
export const minify = {
  name: "minify",
  generateBundle({ format }, files) {
    for (const file of Object.values(files)) {
      const mapFile = files[`${file.fileName}.map`];
      if (!mapFile) continue;
      const [source, mapComment] = file.code.split(/(?=\/\/# sourceMappingURL=\S+\s*$)/);
      const inlineMap = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(mapFile.source).toString("base64")}`;
      const { code, map } = transformSync(`${source}${keepClassNames(source)}\n${inlineMap}`, {
        format: format === "cjs" ? "cjs" : undefined,
        minify: true,
        lineLimit: LINE_LIMIT,
        sourcemap: true,
        sourcesContent: false,
      });
      // One character beyond ASCII makes the engine hold a whole file in two bytes for each.
      file.code = code.replace(/[^\n\t -~]/g, toEscape) + mapComment;
      mapFile.source = JSON.stringify(JSON.parse(map));
    }
  },
};
