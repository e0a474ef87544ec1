import { unpolluted } from "@json-assay/common";
import { didYouMean, nearest, quote } from "@json-assay/core/internal";
import { type Evaluator, getType, type Options } from "@json-assay/main";
import type { Report } from "./report.ts";
import { RULES, type RuleName } from "./rules/all.ts";
import { Documents } from "./subject/documents.ts";
import { Subject } from "./subject/subject.ts";

/** A mistake in a schema. */
export interface Finding {
  /** The name by which it can be switched off. */
  readonly rule: RuleName;
  /** A JSON pointer into the schema's document. */
  readonly pointer: string;
  /** What is wrong, and what to write instead. */
  readonly message: string;
}

/** Options for `lint`. Those of `compile` tell it your dialect, keywords and formats. */
export interface LintOptions extends Options {
  /** The rules to switch off. */
  readonly ignore?: readonly RuleName[];
  /** Has the other schemas that references lead to. Without one, such references are not followed. */
  readonly evaluator?: Evaluator;
}

export type DocumentFinding = Finding & Report;

export function rulesWithout(ignored: readonly string[] = []): RuleName[] {
  if (!Array.isArray(ignored))
    throw new TypeError(`"ignore" must be an array of rules' names, found ${getType(ignored)}`);
  const names = Object.keys(RULES) as RuleName[];
  const unknown = ignored.findIndex((name) => !names.includes(name));
  if (unknown < 0) return names.filter((name) => !ignored.includes(name));
  const name = String(ignored[unknown]);
  throw new TypeError(
    `there is no rule ${quote(name)}${didYouMean(nearest(name, names)) || `: use ${names.join(", ")}`}`,
  );
}

/** Each place gets one finding, from the first rule that has any. */
export function applyRules(rules: readonly RuleName[], subject: Subject): DocumentFinding[] {
  const byPlace = new Map<string, DocumentFinding>();
  for (const rule of rules) {
    for (const report of RULES[rule](subject)) {
      const place = `${report.document}#${report.pointer}`;
      if (!byPlace.has(place)) byPlace.set(place, { rule, ...report });
    }
  }
  return [...byPlace.values()];
}

/**
 * Finds the mistakes in a schema, a Validator or an OpenAPI description. A malformed schema is a finding too.
 *
 * @example
 * lint({ type: "string", minLenght: 1 });
 * // [{ rule: "misspelt-keyword", pointer: "/minLenght", message: '… did you mean "minLength"?' }]
 * @throws TypeError for an unknown option or rule.
 */
export function lint(schemaOrValidator: unknown, options: LintOptions = {}): Finding[] {
  const { ignore, evaluator, ...overrides } = unpolluted(options);
  const rules = rulesWithout(ignore);
  const documents = new Documents(schemaOrValidator, evaluator, overrides);
  return applyRules(rules, new Subject(documents, evaluator !== undefined))
    .filter(({ pointer }) => `${pointer}/`.startsWith(`${documents.pointer}/`))
    .map(({ rule, pointer, message }) => ({ rule, pointer, message }));
}
