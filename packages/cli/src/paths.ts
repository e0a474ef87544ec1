import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import type * as Globbing from "tinyglobby";
import { fileError } from "../../node/src/files.ts";
import { onDemand } from "./on-demand.ts";

const globbing = onDemand<typeof Globbing>("tinyglobby");

/** The files that operands name. A file that exists is never taken for a glob. */
export function expandGlobs(operands: readonly string[]): string[] {
  const files = operands.flatMap((operand) => {
    if (operand === "-" || existsSync(operand) || !globbing().isDynamicPattern(operand))
      return operand;
    const options = {
      absolute: isAbsolute(operand),
      expandDirectories: false,
      caseSensitiveMatch: false,
    };
    const matches = globbing().globSync(operand, options).sort();
    if (matches.length === 0) throw new Error(`no file matches ${operand}`);
    return matches;
  });
  return [...new Set(files)];
}

/** Writes beside each file and then renames, so that a failure leaves no file half written. */
export function writeAtomically(files: Readonly<Record<string, string>>): void {
  const temporary = (file: string): string => `${file}.${process.pid}.tmp`;
  const attempt = (step: (file: string, text: string) => void): void => {
    for (const [file, text] of Object.entries(files)) {
      try {
        step(file, text);
      } catch (cause) {
        for (const name of Object.keys(files))
          if (existsSync(temporary(name))) rmSync(temporary(name));
        throw fileError("write", file, cause);
      }
    }
  };
  attempt((file, text) => writeFileSync(temporary(file), text, { flag: "wx" }));
  attempt((file) => renameSync(temporary(file), file));
}
