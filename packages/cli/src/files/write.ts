import {
  chmodSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { fileError } from "@json-assay/node/internal";

type Content = string | Uint8Array;

/** Where a path's links end, even if nothing is there yet. */
function targetOf(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** Does all but the last step of writing a file, which it gives. Temporary files are noted in `made`. */
function prepare(file: string, content: Content, made: string[]): () => void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error("it is a folder");
  // A pipe or a device takes the text, and must never be replaced.
  if (stats && !stats.isFile()) return () => writeFileSync(file, content);
  const target = targetOf(file);
  const temporary = `${target}.${process.pid}.tmp`;
  writeFileSync(temporary, "", { flag: "wx" });
  made.push(temporary);
  writeFileSync(temporary, content);
  if (stats) chmodSync(temporary, stats.mode);
  return () => renameSync(temporary, target);
}

function naming<Value>(file: string, step: () => Value): Value {
  try {
    return step();
  } catch (cause) {
    throw fileError("write", file, cause);
  }
}

/** Writes beside each file and then renames, so that a failure leaves no file half written. */
export function writeAtomically(files: Readonly<Record<string, Content>>): void {
  const made: string[] = [];
  try {
    const lastSteps = Object.entries(files).map(([file, content]) => {
      const finish = naming(file, () => prepare(file, content, made));
      return () => naming(file, finish);
    });
    for (const step of lastSteps) step();
  } finally {
    for (const temporary of made) rmSync(temporary, { force: true });
  }
}
