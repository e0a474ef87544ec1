import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { fileError } from "@json-assay/node/internal";

/** Writes beside each file and then renames, so that a failure leaves no file half written. */
export function writeAtomically(files: Readonly<Record<string, string | Uint8Array>>): void {
  const temporary = (file: string): string => `${file}.${process.pid}.tmp`;
  const attempt = (step: (file: string, text: string | Uint8Array) => void): void => {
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
