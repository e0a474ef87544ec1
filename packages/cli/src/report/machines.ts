// Findings in the forms that programs read.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { printable } from "@json-assay/common";
import manifest from "../../../../package.json" with { type: "json" };
import { pathFrom } from "../files/globs.ts";
import { STDIN } from "../input.ts";
import type { Finding } from "./source.ts";
import { clipped } from "./text.ts";

/** Escaping keeps it the same JSON, and harmless to a terminal. */
const asJson = (value: unknown): string => printable(JSON.stringify(value));

export const asJsonLine = ({ file, line, column, pointer, code, message }: Finding): string =>
  asJson({ file, line, column, pointer, code, message });

const levelOf = ({ isWarning }: Finding): string => (isWarning ? "warning" : "error");

const withPointer = ({ pointer, message }: Finding): string =>
  pointer ? `${clipped(pointer)}: ${message}` : message;

/** GitHub knows nothing of a step's working folder. */
const inWorkspace = (file: string, { GITHUB_WORKSPACE }: NodeJS.ProcessEnv): string =>
  file === STDIN ? file : pathFrom(GITHUB_WORKSPACE || ".", file);

export function asAnnotation(finding: Finding, env: NodeJS.ProcessEnv): string {
  const escaped = (text: string, special: RegExp): string =>
    printable(text).replace(special, encodeURIComponent);
  const { line, column } = finding;
  const file = inWorkspace(finding.file, env);
  // GitHub keeps ten annotations for a step, and of the rest logs only the text.
  const text = `${withPointer(finding)} (${file}:${line}:${column})`;
  return `::${levelOf(finding)} file=${escaped(file, /[%:,]/g)},line=${line},col=${column}::${escaped(text, /%/g)}`;
}

function artifactOf(file: string, env: NodeJS.ProcessEnv): object {
  const path = inWorkspace(file, env);
  return path.startsWith("../")
    ? { uri: pathToFileURL(resolve(file)).href }
    : { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}

/** A log in SARIF 2.1.0. A run is whole unless something could not be checked. */
export function asSarif(
  findings: readonly Finding[],
  isWhole: boolean,
  env: NodeJS.ProcessEnv,
): string {
  const rules = [...new Set(findings.map(({ code }) => code))].map((id) => ({ id }));
  const results = findings.map((finding) => ({
    ruleId: finding.code,
    level: levelOf(finding),
    // In SARIF a single brace starts a placeholder, and a bracket a link.
    message: {
      text: withPointer(finding)
        .replace(/[{}]/g, "$&$&")
        .replace(/\](?=\()/g, "\\]"),
    },
    locations: [
      {
        physicalLocation: {
          artifactLocation: artifactOf(finding.file, env),
          region: { startLine: finding.line, startColumn: finding.column },
        },
      },
    ],
  }));
  return asJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: manifest.name, version: manifest.version, rules } },
        invocations: [{ executionSuccessful: isWhole }],
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  });
}
