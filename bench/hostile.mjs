// The slowest single call that each hard input causes, under a 512 MB heap: pnpm bench:hostile
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CASES } from "../test-suite/heavy/hostile-cases.mjs";

const child = fileURLToPath(new URL("../test-suite/heavy/hostile-child.mjs", import.meta.url));

for (const name of Object.keys(CASES).filter((name) => name.includes(process.argv[2] ?? ""))) {
  const args = ["--max-old-space-size=512", child, name];
  const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 30_000 });
  const { slowest, faults } = stdout
    ? JSON.parse(stdout)
    : { slowest: "–", faults: ["crashed or hung"] };
  console.log(`${String(slowest).padStart(6)} ms  ${name}`, ...faults.slice(0, 2));
}
