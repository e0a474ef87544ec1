import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";
import { compactSyntax } from "./scripts/build/compact-syntax.mjs";
import { minify } from "./scripts/build/minify.mjs";
import { shortNames } from "./scripts/build/short-names.mjs";

const library = {
  entry: {
    index: "packages/main/src/index.ts",
    core: "packages/core/src/index.ts",
    formats: "packages/formats/src/index.ts",
    http: "packages/http/src/index.ts",
    lint: "packages/lint/src/index.ts",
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

const MINI_ON_NODE = "packages/main/src/mini-on-node.ts";

const commandEntries = {
  cli: "packages/cli/src/bin.ts",
  "cli-worker": "packages/cli/src/lines/worker.ts",
};

const shortened = shortNames([
  ...Object.values({ ...library.entry, ...commandEntries }),
  MINI_ON_NODE,
]);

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

/** Names and white space are left to the `minify` plugin, or to users' bundlers. */
const COMPRESS = { compress: true, mangle: false, codegen: { removeWhitespace: false } };

/** For Node, which pays at each start for every file and every byte. */
const compact = {
  ...library,
  sourcemap: true,
  minify: COMPRESS,
  format: ["esm", "cjs"],
  dts: { sourcemap: false },
  plugins: [shortened, minify, classAsModule],
  hooks: { "build:done": allowAjvToBeAbsent },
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

const miniOnNode = {
  ...library,
  sourcemap: true,
  minify: COMPRESS,
  entry: {
    index: MINI_ON_NODE,
    all: library.entry.mini,
  },
  format: "esm",
  outDir: "dist/mini",
  dts: false,
  plugins: [shortened, minify],
};

/** By entry, the order of core's folders that a search found to compress best. */
const FOLDERS = {
  "index.mjs":
    "dialects/metaschemas.generated formats pattern json result keywords issues/word keywords/applicator keywords/validation issues/advise issues/schemas plan parts engines/compile engines/guards engines/interpret common issues keywords/core link api errors/tree errors/log engines/walk dialects issues/choose branch engines convert errors resources",
  "mini.mjs":
    "errors keywords/validation pattern keywords/applicator json issues plan keywords/core keywords link issues/schemas errors/tree engines/walk mini api dialects engines/guards parts common convert result resources",
};

/** Bundlers lay files out in the order of their imports, and gzip does best when like is next to like. */
const folderByFolder = {
  name: "folder-by-folder",
  generateBundle(_, files) {
    const names = Object.keys(files)
      .filter((name) => name.includes("/"))
      .sort();
    for (const [entry, folders] of Object.entries(FOLDERS)) {
      const ordered = folders
        .split(" ")
        .flatMap((folder) =>
          names.filter((name) =>
            new RegExp(`^(?:core/src/)?${folder}(?:/src)?[/.][^/]+$`).test(name),
          ),
        );
      files[entry].code =
        ordered.map((name) => `export {} from "./${name}";\n`).join("") + files[entry].code;
    }
  },
};

/** For bundlers, which drop an unused file whole, but keep every call at the top level of a used one. */
const fileByFile = {
  ...library,
  format: "esm",
  entry: { ...library.entry, "node-in-browser": "packages/node/src/text.ts" },
  outDir: "dist/modules",
  dts: false,
  unbundle: true,
  // Or it would keep imports of what it has dropped, and bundlers warn of those.
  treeshake: { moduleSideEffects: [{ test: /jsonc-parser/, sideEffects: false }] },
  plugins: [shortened, compactSyntax, folderByFolder],
  minify: COMPRESS,
  outputOptions: {
    // npm would leave a folder named node_modules out of the package.
    entryFileNames: ({ name }) => `${name.replace(/.*node_modules./, "bundled/")}.mjs`,
  },
};

const lazyParsers = fileURLToPath(new URL("packages/cli/src/lazy-parsers.ts", import.meta.url));

const BUILT = {
  "@json-assay/core": "./core.mjs",
  "@json-assay/formats": "./formats.mjs",
  "@json-assay/lint": "./lint.mjs",
  "@json-assay/main": "./index.mjs",
  "@json-assay/main/standalone": "./standalone.mjs",
};

/** Built apart, so that it can load each parser only when a file needs it. */
const command = {
  sourcemap: true,
  minify: COMPRESS,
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
    minify,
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

export default defineConfig([compact, miniOnNode, fileByFile, command]);
