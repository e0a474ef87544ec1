// Checks a tree made of SchemaStore's samples in one run, beside v8r if `V8R` names its command:
// ASSAY_DATA=path/to/data V8R=path/to/v8r pnpm bench:repository
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const store = resolve(process.env.ASSAY_DATA, "schemastore");
/** v8r has no offline mode, so its sockets are taken away. */
const OFFLINE = `data:text/javascript,import net from "node:net"; net.Socket.prototype.connect = () => { throw new Error("offline"); };`;
const ours = resolve("dist/cli.mjs");

/** `copies` of each sample, and for each command a file that maps folders to local schemas. */
function makeTree(copies) {
  const root = mkdtempSync(join(tmpdir(), "json-assay-"));
  const schemas = readdirSync(join(store, "schemas")).map((file) => ({
    name: file.replace(/\.json$/, ""),
    location: join(store, "schemas", file),
  }));
  for (let copy = 0; copy < copies; copy++) {
    for (const label of ["valid", "invalid"]) {
      for (const { name } of schemas.filter(({ name }) => existsSync(join(store, label, name)))) {
        cpSync(join(store, label, name), join(root, "tree", name, `${label}-${copy}`), {
          recursive: true,
        });
      }
    }
  }
  const write = (file, value) => writeFileSync(join(root, file), JSON.stringify(value));
  write(
    "json-assay.json",
    Object.fromEntries(schemas.map(({ name, location }) => [`tree/${name}`, location])),
  );
  write(".v8rrc.json", {
    customCatalog: {
      schemas: schemas.map((each) => ({ ...each, fileMatch: [`**/tree/${each.name}/**`] })),
    },
  });
  return root;
}

function time(cwd, args, rounds) {
  let best = Infinity;
  let output;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    output = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
    best = Math.min(best, performance.now() - start);
  }
  return { seconds: (best / 1000).toFixed(1), ...output };
}

const maps = ["https://json", "https://www", "http://json"].flatMap((host) => [
  "--map",
  `${host}.schemastore.org/=${join(store, "schemas")}`,
]);
for (const copies of [1, 10]) {
  const root = makeTree(copies);
  const { seconds, stdout } = time(
    root,
    [ours, "validate", "tree", "--offline", "--cache", join(root, "cache"), ...maps],
    3,
  );
  console.log(`json-assay: ${seconds} s; ${stdout.trimEnd().split("\n").at(-1)}`);
  if (process.env.V8R) {
    const theirs = time(
      root,
      ["--import", OFFLINE, process.env.V8R, "tree/**/*", "--output-format", "json"],
      1,
    );
    const codes = Object.values(JSON.parse(theirs.stdout).results).map(({ code }) => code);
    const count = (wanted) => codes.filter((code) => code === wanted).length;
    console.log(
      `v8r: ${theirs.seconds} s; ${count(0)} valid, ${count(99)} invalid, ${count(1)} not checked`,
    );
  }
  rmSync(root, { recursive: true });
}
