// Checks a tree made of SchemaStore's samples in one run, beside v8r if `V8R` names its command:
// ASSAY_DATA=path/to/data V8R=path/to/v8r pnpm bench:repository
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const store = resolve(process.env.ASSAY_DATA, "schemastore");
/** v8r has no offline mode, so its sockets are taken away. */
const OFFLINE = `data:text/javascript,import net from "node:net"; net.Socket.prototype.connect = () => { throw new Error("offline"); };`;
const ours = resolve("dist/cli.mjs");

/** `copies` of each sample, and for each command a file that maps folders to local schemas. */
function makeTree(copies) {
  const root = mkdtempSync(join(tmpdir(), "json-assay-"));
  // Many samples name their schema as "../../schemas/json/…".
  const folder = join(root, "schemas/json");
  cpSync(join(store, "schemas"), folder, { recursive: true });
  const schemas = readdirSync(folder).map((file) => ({
    name: file.replace(/\.json$/, ""),
    location: join(folder, file),
  }));
  for (let copy = 0; copy < copies; copy++) {
    for (const label of ["valid", "invalid"])
      cpSync(join(store, label), join(root, `samples-${label}-${copy}`), { recursive: true });
  }
  const write = (file, value) => writeFileSync(join(root, file), JSON.stringify(value));
  write(
    "json-assay.json",
    Object.fromEntries(schemas.map(({ name, location }) => [`samples-*/${name}`, location])),
  );
  write(".v8rrc.json", {
    customCatalog: {
      schemas: schemas.map((each) => ({ ...each, fileMatch: [`**/samples-*/${each.name}/*`] })),
    },
  });
  return root;
}

/** The output goes to a file, since v8r exits before a pipe has taken it all. */
function time(cwd, args, rounds) {
  const file = join(cwd, "output.txt");
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    spawnSync(process.execPath, args, { cwd, stdio: ["ignore", openSync(file, "w"), "ignore"] });
    best = Math.min(best, performance.now() - start);
  }
  return { seconds: (best / 1000).toFixed(1), stdout: readFileSync(file, "utf8") };
}

const maps = ["https://json", "https://www", "http://json"].flatMap((host) => [
  "--map",
  `${host}.schemastore.org/=schemas/json`,
]);
for (const copies of [1, 10]) {
  const root = makeTree(copies);
  const { seconds, stdout } = time(
    root,
    [ours, "validate", ".", "!schemas", "--offline", "--cache", join(root, "cache"), ...maps],
    3,
  );
  console.log(`json-assay: ${seconds} s; ${stdout.trimEnd().split("\n").at(-1)}`);
  if (process.env.V8R) {
    const theirs = time(
      root,
      ["--import", OFFLINE, process.env.V8R, "samples-*/*/*", "--output-format", "json"],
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
