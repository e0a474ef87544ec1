import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";
import { compactSyntax } from "./scripts/build/compact-syntax.mjs";
import { shortNames } from "./scripts/build/short-names.mjs";

const library = {
  entry: {
    index: "packages/main/src/index.ts",
    core: "packages/core/src/index.ts",
    formats: "packages/formats/src/index.ts",
    http: "packages/http/src/index.ts",
    locales: "packages/locales/src/index.ts",
    ajv: "packages/ajv/src/index.ts",
    mini: "packages/core/src/mini.ts",
    node: "packages/node/src/index.ts",
    openapi: "packages/openapi/src/index.ts",
    testing: "packages/testing/src/index.ts",
    runtime: "packages/main/src/runtime.ts",
    standalone: "packages/main/src/standalone.ts",
  },
  platform: "neutral",
  target: "es2022",
  fixedExtension: true,
  report: false,
  checks: { pluginTimings: false },
  inputOptions: {
    resolve: { mainFields: ["module", "main"] },
    optimization: { inlineConst: { mode: "all" } },
  },
  deps: { neverBundle: [/^node:/, /^ajv$/], onlyBundle: false },
};

const commandEntries = {
  cli: "packages/cli/src/bin.ts",
  "cli-worker": "packages/cli/src/lines/worker.ts",
};

const shortened = shortNames(Object.values({ ...library.entry, ...commandEntries }));

/** One character beyond ASCII makes the engine hold a whole file in two bytes for each. */
const asciiOnly = {
  name: "ascii-only",
  generateBundle(_, files) {
    const toEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) {
      if (/(?<!\.d)\.[cm]js$/.test(file.fileName))
        file.code = file.code.replace(/[^\n\t -~]/g, toEscape);
    }
  },
};

/** As with Ajv, `require` gives the class itself. */
const classAsModule = {
  name: "class-as-module",
  generateBundle(_, { "ajv.cjs": file }) {
    if (file)
      file.code += `\nmodule.exports = Object.assign(exports.Ajv, exports);\nObject.defineProperty(module.exports, "__esModule", { value: true });\n`;
  },
};

/** Ajv's own types are used only if they are installed. */
function allowAjvToBeAbsent() {
  for (const file of ["dist/ajv.d.mts", "dist/ajv.d.cts"].filter(existsSync)) {
    const importOfAjv = /(?<!@ts-ignore\n)^import .* from "ajv";/m;
    writeFileSync(file, readFileSync(file, "utf8").replace(importOfAjv, "// @ts-ignore\n$&"));
  }
}

/** For Node, which pays at each start for every file and every byte. Lines and functions keep their names, for stack traces. */
const compact = {
  ...library,
  format: ["esm", "cjs"],
  dts: true,
  plugins: [shortened, asciiOnly, classAsModule],
  hooks: { "build:done": allowAjvToBeAbsent },
  minify: { compress: true, mangle: { keepNames: true }, codegen: { removeWhitespace: false } },
  outputOptions: {
    exports: "named",
    comments: { jsdoc: false },
    codeSplitting: {
      groups: [
        {
          name: "library",
          test: /(main.src.evaluator|common.src|core.src.(?!standalone|typescript|index|internal|mini)|formats.src.(?!index|by-name)).*(?<!\.d)\.ts$/,
        },
      ],
    },
  },
};

const FOLDERS =
  "dialects/metaschemas json keywords/validation keywords/core pattern keywords dialects engines/compile convert branch engines/interpret common plan errors/tree errors/log engines errors result engines/guards issues/word issues/advise engines/walk issues parts keywords/applicator api issues/schemas link issues/choose formats resources";

/** Bundlers lay files out in the order of their imports, and gzip does best when like is next to like. */
const folderByFolder = {
  name: "folder-by-folder",
  generateBundle(_, files) {
    const names = Object.keys(files).sort();
    const ordered = FOLDERS.split(" ").flatMap((folder) =>
      names.filter((name) => new RegExp(`^(?:core/src/)?${folder}(?:/src)?[/.][^/]+$`).test(name)),
    );
    const index = files["index.mjs"];
    index.code = ordered.map((name) => `export {} from "./${name}";\n`).join("") + index.code;
  },
};

/** For bundlers, which drop an unused file whole, but keep every call at the top level of a used one. */
const fileByFile = {
  ...library,
  format: "esm",
  outDir: "dist/modules",
  dts: false,
  unbundle: true,
  plugins: [shortened, compactSyntax, folderByFolder],
  minify: { compress: true, mangle: false, codegen: { removeWhitespace: false } },
  outputOptions: {
    // npm would leave a folder named node_modules out of the package.
    entryFileNames: ({ name }) => `${name.replace(/.*node_modules./, "bundled/")}.mjs`,
  },
};

const lazyParsers = fileURLToPath(new URL("packages/cli/src/lazy-parsers.ts", import.meta.url));

const BUILT = {
  "@json-assay/core": "./core.mjs",
  "@json-assay/main": "./index.mjs",
  "@json-assay/main/standalone": "./standalone.mjs",
};

/** Built apart, so that it can load each parser only when a file needs it. */
const command = {
  entry: commandEntries,
  format: "esm",
  platform: "node",
  target: "es2022",
  fixedExtension: true,
  dts: false,
  report: false,
  checks: { pluginTimings: false },
  plugins: [
    shortened,
    {
      name: "command",
      resolveId: {
        order: "pre",
        handler(id) {
          if (id === "./parsers.ts") return lazyParsers;
          return BUILT[id] && { id: BUILT[id], external: true };
        },
      },
    },
  ],
  inputOptions: {
    makeAbsoluteExternalsRelative: false,
    resolve: { mainFields: ["module", "main"] },
  },
  deps: { onlyBundle: false },
};

export default defineConfig([compact, fileByFile, command]);
