import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";

const punycode = createRequire(import.meta.url).resolve("punycode/punycode.es6.js");

/**
 * Bundlers drop an unused file whole, but keep every call at the top level of a used one. These
 * chunks keep the engine's tables away from the little that a standalone `check` imports.
 */
const CHUNKS = {
  punycode: /node_modules.punycode/,
  json: /core.src.(json.|evaluate.repeat-guard)/,
  pattern: /core.src.pattern/,
  formats: /formats.src.(?!index|by-name)/,
};

const groups = Object.entries(CHUNKS).map(([name, test], index) => ({
  priority: -index,
  name: `shared-${name}`,
  test: (id) => test.test(id) && !id.endsWith(".d.ts"),
}));

const library = {
  entry: {
    index: "src/index.ts",
    core: "packages/core/src/index.ts",
    formats: "packages/formats/src/index.ts",
    http: "packages/http/src/index.ts",
    ajv: "packages/ajv/src/index.ts",
    node: "packages/node/src/index.ts",
    testing: "packages/testing/src/index.ts",
    runtime: "src/runtime.ts",
    standalone: "src/standalone.ts",
  },
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  fixedExtension: true,
  dts: true,
  report: false,
  checks: { pluginTimings: false },
  // uri-js asks for "punycode", which must be the package and not Node's deprecated module.
  alias: { "punycode/punycode.es6.js": punycode, punycode },
  inputOptions: {
    resolve: { mainFields: ["module", "main"] },
  },
  outputOptions: { codeSplitting: { groups } },
  deps: { neverBundle: [/^node:/], onlyBundle: false },
};

const lazyParsers = fileURLToPath(new URL("packages/cli/src/lazy-parsers.ts", import.meta.url));

/** Built apart, so that it can load each parser only when a file needs it. */
const command = {
  entry: { cli: "packages/cli/src/bin.ts", "cli-worker": "packages/cli/src/lines/worker.ts" },
  format: "esm",
  platform: "node",
  target: "es2022",
  fixedExtension: true,
  dts: false,
  report: false,
  checks: { pluginTimings: false },
  plugins: [
    {
      name: "command",
      resolveId: {
        order: "pre",
        handler(id) {
          if (id === "./parsers.ts") return lazyParsers;
          const entry = /^json-assay(?:\/(.+))?$/.exec(id);
          return entry && { id: `./${entry[1] ?? "index"}.mjs`, external: true };
        },
      },
    },
  ],
  inputOptions: { makeAbsoluteExternalsRelative: false },
};

export default defineConfig([library, command]);
