import { spawnSync } from "node:child_process";

const OPTIONS = "--strict --noEmit --skipLibCheck --module preserve --target es2022 --types node";

/** What strict TypeScript says of files that import the built package. */
export const typeErrors = (...files: string[]): string =>
  spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", ...OPTIONS.split(" "), ...files],
    { encoding: "utf8" },
  ).stdout;
