// Tells the files in a folder that are not data at all from data that is broken.

import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ParseError } from "@json-assay/node";
import { readDocuments } from "@json-assay/node/internal";

/** Prose, diffs and code, whose lines can happen to look like YAML or TOML. */
const OTHER_TEXT =
  /\.(?:md|mdx|markdown|rst|adoc|txt|patch|diff|html?|xml|svg|s?css|[cm]?[jt]sx?|py|rb|go|rs|sh|ini|env|snap)$|^(?:readme|licen[cs]e|notice|changelog|makefile|dockerfile|codeowners)(?:\.\w+)?$|^\.(?:git\w+|editorconfig|\w+ignore)$/i;
const TEMPLATE_NAME =
  /\.(?:j2|jinja2?|tpl|tmpl|gotmpl|template|erb|ejs|hbs|mustache|liquid|njk|in)(?:\.|$)/i;

/** After any comments: a bracket, a document's start, an item, or a name and its value. */
const STARTS_AS_DATA =
  /^(?:\s*(?:#|\/\/).*\n)*\s*(?:[[{]|\/\*|%YAML|---[ \t]*(?:$|[#!])|- |(?:"[^"\n]*"|'[^'\n]*'|[^\s:=]+)(?::(?:\s|$)|[ \t]*=))/m;

/** Enough of a text to find ASCII in it, whatever its encoding and its line ends. */
export const roughText = (bytes: Buffer): string =>
  bytes
    .toString("latin1")
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)+|\0/g, "")
    .replace(/\r\n?/g, "\n");

/** Why a file whose name tells no format is not data, if it is not. `start` is its first few kilobytes. */
export function whyNotData(file: string, start: Buffer): string | undefined {
  const isUtf16 = /^(?:fffe|feff)/.test(start.toString("hex", 0, 2));
  if (!isUtf16 && start.includes(0)) return "it is not text";
  const text = roughText(start);
  if (text.trim() === "") return "it is empty";
  if (TEMPLATE_NAME.test(basename(file)) && /\{[{%]|<%|@\w+@/.test(text)) return "it is a template";
  if (/\.(?:jsonnet|libsonnet|cue)$/i.test(file)) return "it is a program that makes data";
  const isJson = /^\s*(?:\{\s*["}]|\[\s*[{\]])/.test(text);
  const isData =
    isJson || (!OTHER_TEXT.test(basename(file)) && STARTS_AS_DATA.exec(text)?.index === 0);
  return isData ? undefined : "it is not JSON, YAML or TOML";
}

/** Helm renders all that is in a chart's `templates`. */
export function isHelmTemplate(file: string, bytes: Buffer): boolean {
  if (!bytes.includes("{{")) return false;
  for (let folder = dirname(file); dirname(folder) !== folder; folder = dirname(folder))
    if (basename(folder) === "templates" && existsSync(join(folder, "../Chart.yaml"))) return true;
  return false;
}

/** GitHub's `${{ … }}` is data. */
const TAG = /(?<!\$)\{\{.*?\}\}+|\{%.*?%\}|\{#.*?#\}|<%.*?%>/gs;
/** What only a template has. A bare `{{ name }}` may be one of Ansible's that lacks its quotes. */
const TEMPLATE_SYNTAX =
  /(?<!\$)\{\{(?:[-#/>]|\s*(?:[.$]|(?:if|range|with|include|template|define)\s))|\{%|<%/;
const TEMPLATE_PATH = /\{\{|(?:^|[\\/._-])(?:templates?|skeleton)[\\/._-]/i;

/**
 * Whether a text that cannot be parsed is a template: one that is sound without its tags.
 * Helm does not render a chart's values, so tags in those are a mistake.
 */
export function isTemplate(file: string, text: string, isChartValues: boolean): boolean {
  const hasTags = !isChartValues && TEMPLATE_SYNTAX.test(text);
  if (!hasTags && !TEMPLATE_PATH.test(file) && !TEMPLATE_NAME.test(file)) return false;
  const marked = text.replace(TAG, (tag) =>
    /^(?:\{[%#]|<%[^=]|\{\{-?\s*(?:[#/]|(?:if|else|end|range|with)\b))/.test(tag) ? "\x01" : "\x02",
  );
  if (marked === text) return false;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they stand for statements and for values
  const filled = marked.replace(/^[ \t\x01\x02]*$|\x01/gm, "").replace(/\x02+/g, "1");
  try {
    readDocuments(filled, { file, format: /\.json$/i.test(file) ? "jsonc" : undefined });
    return true;
  } catch (error) {
    // Both arms of a condition are still there.
    return error instanceof ParseError && /duplicate key|is empty/.test(error.reason);
  }
}
