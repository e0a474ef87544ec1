import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const { exports } = JSON.parse(readFileSync(here("package.json"), "utf8"));

export default defineConfig({
  resolve: {
    // Tests get the built package, which Node runs several times as fast as vitest runs the source.
    alias: Object.entries<{ import?: { node } }>(exports).flatMap(([path, entry]) =>
      entry.import
        ? {
            find: new RegExp(`^json-assay${path.slice(1)}$`),
            replacement: here(entry.import.node["module-sync"] ?? entry.import.node.default),
          }
        : [],
    ),
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test-suite/**/*.test.ts"],
    globalSetup: ["test-suite/build.ts"],
    exclude: ["**/node_modules/**", "test-suite/{release,peers}/**"],
    server: { deps: { external: [/\/dist\/(?:mini\/)?[^/]+\.mjs$/] } },
    isolate: false,
    // No result may depend on how busy the machine is.
    testTimeout: 0,
    hookTimeout: 0,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: "100%",
  },
});
