import { existsSync, readFileSync, statSync } from "node:fs";
import { printable } from "@json-assay/common";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ENOTDIR: "a part of its path is not a folder",
};

export function fileError(verb: string, file: string, cause: unknown): Error {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new Error(printable(`cannot ${verb} ${file}: ${CAUSES[code] ?? message}`), { cause });
}

export function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (cause) {
    throw fileError("read", file, cause);
  }
}

export const isFile = (path: string | URL): boolean => existsSync(path) && statSync(path).isFile();
