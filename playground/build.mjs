// pnpm playground [FOLDER]: serves the page on this machine or, given a folder, writes it there.
import { fileURLToPath } from "node:url";
import { build, context } from "esbuild";

const [folder] = process.argv.slice(2);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const options = {
  entryPoints: { index: here("index.html"), style: here("style.css"), main: here("src/main.ts") },
  loader: { ".html": "copy" },
  bundle: true,
  minify: true,
  outdir: folder ?? here("dist"),
};

if (folder) await build(options);
else {
  const served = await context({ ...options, write: false });
  const { port } = await served.serve({ host: "127.0.0.1" });
  console.log(`The playground is at http://127.0.0.1:${port}/`);
}
