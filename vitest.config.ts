import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(here("tsconfig.base.json"), "utf8")).compilerOptions;

export default defineConfig({
  resolve: {
    // Tests import the entry points by their public names and get the source.
    alias: Object.entries<[string]>(paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: here(source),
    })),
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test-suite/**/*.test.ts"],
    globalSetup: ["test-suite/build.ts"],
    exclude: ["**/node_modules/**", "test-suite/release/**"],
    // These files are ES modules in CommonJS packages, which Node cannot load by itself.
    server: { deps: { inline: [/uri-js/, /punycode/] } },
    // No result may depend on how busy the machine is.
    testTimeout: 0,
    hookTimeout: 0,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    maxConcurrency: 2,
  },
});
