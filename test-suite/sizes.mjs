import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** A module bundled against the installed package and minified, with its size when gzipped. */
export function bundled(contents, resolveDir, platform = "browser") {
  const options = { bundle: true, minify: true, format: "esm", write: false, platform };
  const [{ text }] = buildSync({ ...options, stdin: { contents, resolveDir } }).outputFiles;
  return { text, bytes: gzipSync(text, { level: 9 }).length };
}

export const FORM = {
  type: "object",
  required: ["name", "email"],
  properties: {
    name: { type: "string", title: "Name", minLength: 1 },
    email: { type: "string", title: "Email address", format: "email" },
    age: { type: "integer", title: "Age", minimum: 18 },
  },
  additionalProperties: false,
};

/** The source of a page's validation: a module of `FORM`, without advice, and `enForm`. */
export function formSource(standalone, options) {
  const { code } = standalone(FORM, { validateFormats: true, advice: false, ...options });
  return `${code.replace(/^export /gm, "")}
    import { enForm } from "json-assay/locales";
    export const validator = createValidator({ locale: enForm });`;
}
