import type { Locale, OutputFormat } from "json-assay";
import * as exported from "json-assay/locales";

const locales = { ...exported };

const NAMES = {
  en: "English",
  de: "Deutsch",
  es: "Español",
  fr: "Français",
  ja: "日本語",
  pt: "Português",
  zh: "中文",
};

/** By the name of its export: each language, and then its twin for forms. */
export const LANGUAGES: ReadonlyMap<string, { label: string; locale: Locale }> = new Map(
  Object.entries(NAMES).flatMap(([code, label]) => [
    [code, { label, locale: locales[code as "en"] }],
    [`${code}Form`, { label: `${label}, for forms`, locale: locales[`${code}Form` as "enForm"] }],
  ]),
);

export const OUTPUTS = [
  "issues",
  "flag",
  "basic",
  "strict_basic",
  "terse",
  "data_only",
  "detailed",
  "verbose",
] as const;

/** All that the page shows follows from this. */
export interface State {
  readonly schema: string;
  readonly data: string;
  readonly language: string;
  readonly output: "issues" | OutputFormat;
}

export const toFragment = (state: State): string => `#${new URLSearchParams({ ...state })}`;

/** A link may come from anyone, so a choice that is not on offer gets the default. */
export function fromFragment(fragment: string): State | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const [schema, language] = [fields.get("schema"), fields.get("language") ?? ""];
  if (schema === null) return undefined;
  return {
    schema,
    data: fields.get("data") ?? "",
    language: LANGUAGES.has(language) ? language : "en",
    output: OUTPUTS.find((name) => name === fields.get("output")) ?? "issues",
  };
}
