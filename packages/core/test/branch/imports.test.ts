import { build } from "esbuild";
import { expect, test } from "vitest";

test("choosing a branch, and converting, import no advice", async () => {
  const { metafile } = await build({
    entryPoints: ["parts/conversion.ts"].map((file) => `packages/core/src/${file}`),
    bundle: true,
    write: false,
    metafile: true,
    outdir: "unused",
  });
  const files = Object.keys(metafile.inputs);
  expect(files).toContain("packages/core/src/branch/rank.ts");
  expect(files.filter((file) => file.includes("/issues/"))).toEqual([]);
});
