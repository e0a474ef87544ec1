import { readFileSync, statSync } from "node:fs";
import { printable } from "@json-assay/common";
import { isFile } from "@json-assay/node/internal";
import { type Flags, UsageError } from "../arguments.ts";
import type { Terminal } from "../terminal.ts";
import { writeAtomically } from "./write.ts";

export function checkOutFlags({ check, out }: Flags, extension: RegExp, endings: string): void {
  if (check && out === undefined)
    throw new UsageError("--check needs the file to check, as -o FILE");
  if (out !== undefined && !extension.test(out))
    throw new UsageError(`--out must end in ${endings}`);
}

/** `schemas` are the URLs of the files that were read. A link to one of them counts too. */
export function refuseToOverwrite(schemas: readonly string[], { out }: Flags): void {
  if (out === undefined || !isFile(out)) return;
  const identityOf = (path: string | URL): string => {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  };
  const files = schemas.map((url) => new URL(url)).filter(isFile);
  if (files.map(identityOf).includes(identityOf(out)))
    throw new UsageError(`${out} is one of the schemas, and would be overwritten`);
}

/** Writes generated files or, under `--check`, reports those that are not as they would be written. */
export function writeOrCheck(
  files: Readonly<Record<string, string>>,
  { check }: Flags,
  terminal: Terminal,
): void {
  if (!check) {
    writeAtomically(files);
    return;
  }
  for (const [file, text] of Object.entries(files)) {
    // git may have given the file other line endings.
    const found = isFile(file) && readFileSync(file, "utf8").replaceAll("\r\n", "\n");
    if (found === text) continue;
    terminal.note(
      printable(
        `${file} is ${found === false ? "missing" : "stale"}: run the command again without --check`,
      ),
    );
    terminal.markInvalid();
  }
}
