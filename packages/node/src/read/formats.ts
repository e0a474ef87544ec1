export const FORMATS = ["json", "jsonc", "json5", "strict-json", "yaml", "toml"] as const;

/** The syntaxes that `parseData` reads. `json` is read as `jsonc` if it has a comment. */
export type DataFormat = (typeof FORMATS)[number];

const BY_EXTENSION = new Map<string, DataFormat>([
  [".json", "json"],
  [".jsonc", "jsonc"],
  [".json5", "json5"],
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".toml", "toml"],
]);

/** Files that their own tools read with comments and trailing commas, whatever their extension. */
const READ_AS_JSONC =
  /(?:^|[\\/])(?:(?:[tj]sconfig(?:[.-][^\\/]*)?|\.?devcontainer(?:-feature)?|api-extractor|deno|turbo|typedoc|tslint|language-configuration|\.vscode[\\/][^\\/]+)\.json|\.swcrc|[^\\/]+\.code-(?:workspace|snippets))$/i;
const READ_AS_JSON5 = /(?:^|[\\/])(?:\.babelrc(?:\.json)?|babel\.config\.json)$/i;

export function formatByName(file = ""): DataFormat | undefined {
  if (READ_AS_JSONC.test(file)) return "jsonc";
  return READ_AS_JSON5.test(file)
    ? "json5"
    : BY_EXTENSION.get(/(?<=[^\\/])\.\w+$/.exec(file)?.[0].toLowerCase() ?? "");
}

const KEY = String.raw`(?:[\w-]+|"[^"\n]*"|'[^'\n]*')(?:[ \t]*\.[ \t]*(?:[\w-]+|"[^"\n]*"|'[^'\n]*'))*`;
const TOML_PAIR = new RegExp(String.raw`^${KEY}[ \t]*=`);
const TOML_HEADER = new RegExp(String.raw`^\[\[?\s*${KEY}\s*\]\]?\s*(?:#|$)`);

/** Broken JSON is often valid YAML or TOML that means something else, so what starts like JSON is JSON. */
export function formatByContent(text: string): DataFormat {
  // A table's header is also an array of one item, so only a pair below it shows TOML.
  for (const [, line = ""] of text.matchAll(/^[ \t]*([^\s#].{0,500})/gm)) {
    if (TOML_PAIR.test(line)) return "toml";
    if (!TOML_HEADER.test(line)) break;
  }
  return /^\s*(?:[[{]|\/[/*])/.test(text) ? "jsonc" : "yaml";
}
