// `json-assay/mini` for a Node that can `require` a module. Nothing drops unused exports there, and
// parsing the heavy parts would take as long as all else before the first verdict, so they load on first use.

import type * as Mini from "@json-assay/core/mini";

export * from "@json-assay/core/mini/base";

/** The build puts the whole entry beside this file. */
const loadAll = (): typeof Mini =>
  process.getBuiltinModule("module").createRequire(import.meta.url)("./all.mjs");

const onFirstUse = (name: "advice" | "conversion" | "generator" | "metaschemas"): Mini.Part => ({
  name,
  get adds() {
    return loadAll()[name].adds;
  },
});

export const advice: Mini.Part = onFirstUse("advice");
export const conversion: Mini.Part = onFirstUse("conversion");
export const generator: Mini.Part = onFirstUse("generator");
export const metaschemas: Mini.Part = onFirstUse("metaschemas");
