import { execFileSync, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { build } from "esbuild";

export const RELEASES = { "0.1.0": "17ac56e", "0.2.0": "f6659be" };

/** The first release, whose errors, annotations and output formats are promised for good. */
const COMMIT = RELEASES["0.1.0"];

const ENTRIES = {
  "json-assay": "src/index.ts",
  "json-assay/core": "packages/core/src/index.ts",
  "json-assay/formats": "packages/formats/src/index.ts",
};

/** Tests against the release are skipped where its commit is missing, as in a shallow clone. */
export const hasRelease = spawnSync("git", ["cat-file", "-e", `${COMMIT}^{commit}`]).status === 0;

const fromHistory = {
  name: "release",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^json-assay/ }, ({ path }) => ({
      path: ENTRIES[path],
      namespace: "release",
    }));
    onResolve({ filter: /^\./, namespace: "release" }, ({ path, importer }) => {
      const file = posix.join(posix.dirname(importer), path);
      // Generated files are not in the history. They hold only data, which today's have too.
      return file.includes(".generated.")
        ? { path: posix.resolve(file) }
        : { path: file, namespace: "release" };
    });
    onLoad({ filter: /./, namespace: "release" }, ({ path }) => ({
      contents: execFileSync("git", ["show", `${COMMIT}:${path}`]),
      loader: "ts",
      resolveDir: ".",
    }));
  },
};

/** The main entry of the release, built from the repository's history. */
export async function loadRelease() {
  const { outputFiles } = await build({
    entryPoints: ["json-assay"],
    bundle: true,
    format: "cjs",
    write: false,
    plugins: [fromHistory],
  });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}
