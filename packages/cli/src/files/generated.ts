import { existsSync, readFileSync } from "node:fs";
import { printable } from "@json-assay/common";
import { type Flags, UsageError } from "../arguments.ts";
import type { Terminal } from "../terminal.ts";
import { writeAtomically } from "./write.ts";

export function checkOutFlags({ check, out }: Flags, extension: RegExp, endings: string): void {
  if (check && out === undefined)
    throw new UsageError("--check needs the file to check, as -o FILE");
  if (out !== undefined && !extension.test(out))
    throw new UsageError(`--out must end in ${endings}`);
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
    const found = existsSync(file) && readFileSync(file, "utf8").replaceAll("\r\n", "\n");
    if (found === text) continue;
    terminal.note(
      printable(
        `${file} is ${found === false ? "missing" : "stale"}: run the command again without --check`,
      ),
    );
    terminal.markInvalid();
  }
}
