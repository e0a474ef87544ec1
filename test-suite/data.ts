import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const root = process.env.ASSAY_DATA;

/** Tests of outside collections are skipped without `ASSAY_DATA`. */
export const hasData = Boolean(root);

/** A path inside the data folder. With `ASSAY_DATA` set, missing data is a failure. */
export function dataPath(...parts: string[]): string {
  if (!root) throw new Error("Set ASSAY_DATA to the folder that holds the test data");
  const path = resolve(root, ...parts);
  if (!existsSync(path)) throw new Error(`ASSAY_DATA is set, but ${path} is missing`);
  return path;
}

export const readJson = (...parts: string[]) => JSON.parse(readFileSync(join(...parts), "utf8"));

/** The JSON files under a folder, relative to it, with forward slashes. */
export const jsonFiles = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".json"))
    .map((name) => name.replaceAll("\\", "/"))
    .sort();
