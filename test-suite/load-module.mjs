/** Runs a generated module's text, with `runtime` in place of its one import. */
export function loadModule(code, runtime) {
  const names = [...code.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
  const body = code
    .replace(/^import (\{.*\}) from "json-assay\/runtime";$/m, "const $1 = runtime;")
    .replace(/^export /gm, "");
  return new Function("runtime", `"use strict";${body}\nreturn { ${names} };`)(runtime);
}
