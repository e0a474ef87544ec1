import { createRequire } from "node:module";
import { defineConfig } from "tsdown";

const require = createRequire(import.meta.url);

const entry = {
  index: "src/index.ts",
  core: "packages/core/src/index.ts",
  formats: "packages/formats/src/index.ts",
  http: "packages/http/src/index.ts",
  node: "packages/node/src/index.ts",
  testing: "packages/testing/src/index.ts",
  cli: "packages/cli/src/bin.ts",
  runtime: "src/runtime.ts",
  standalone: "src/standalone.ts",
};

export default defineConfig({
  entry,
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  fixedExtension: true,
  hash: false,
  dts: true,
  // uri-js asks for "punycode", which must be the package and not Node's deprecated module.
  alias: {
    "punycode/punycode.es6.js": require.resolve("punycode/punycode.es6.js"),
    punycode: require.resolve("punycode/punycode.es6.js"),
  },
  deps: { neverBundle: [/^node:/], onlyBundle: false },
});
