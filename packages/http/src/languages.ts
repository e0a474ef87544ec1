import { own, unpolluted } from "@json-assay/common";
import type { Locale, Result } from "@json-assay/core";
import { checkLocale, contentsIn, type EvaluationRecord, itemsOf } from "@json-assay/core/internal";
import Negotiator from "negotiator";

/**
 * The one of `locales` that an `Accept-Language` header likes best, or else the first. Each of its
 * ranges in turn is looked up as in RFC 4647, and then by its language alone.
 */
function negotiateLocale(header: string | null | undefined, locales: readonly Locale[]): Locale {
  const ranges = new Negotiator({ headers: { "accept-language": header ?? "" } }).languages();
  const refusals = header?.toLowerCase().match(/[a-z\d-]+(?=\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/g) ?? [];
  const tagOf = ({ language }: Locale): string => language.toLowerCase();
  const covers = (range: string, tag: string): boolean => `${tag}-`.startsWith(`${range}-`);
  const offered = locales
    .filter((locale) => !refusals.includes(tagOf(locale) as never))
    .map((locale) => ({ locale, tag: tagOf(locale) }));
  for (const range of ranges.map((each) => each.toLowerCase())) {
    const [closest] = offered
      .filter(({ tag }) => covers(tag, range))
      .sort((a, b) => b.tag.length - a.tag.length);
    const found =
      closest ??
      offered.find(({ tag }) => covers(range, tag)) ??
      offered.find(({ tag }) => range === "*" || covers(range.replace(/-.*/s, ""), tag));
    if (found) return found.locale;
  }
  return locales[0] as Locale;
}

/** The languages that a response may be in. */
export interface LanguageOptions {
  /** The languages to answer in, from `json-assay/locales`. The first serves where none is asked for. */
  readonly locales?: readonly Locale[];
  /** The request's `Accept-Language` header, which chooses among them. */
  readonly acceptLanguage?: string | null;
}

export function checkLocales(options: LanguageOptions): void {
  const locales = own(options, "locales");
  if (
    Object.hasOwn(options, "locale") ||
    (locales !== undefined && !(Array.isArray(locales) && locales.length > 0))
  )
    throw new TypeError('the option "locales" must be a list of locales, as in [en, de]');
  locales?.forEach(checkLocale);
}

/** A Result in the language that was asked for. */
export function localized(result: Result, options: LanguageOptions): Result {
  checkLocales(options);
  const { locales, acceptLanguage } = unpolluted(options);
  // No browser sends more, and matching takes time for each range.
  const header = acceptLanguage?.slice(0, 500);
  return locales ? result.with({ locale: negotiateLocale(header, locales) }) : result;
}

/** The locales that a Result's issues are worded in. */
export const localesOf = (result: Result): Locale[] => [
  ...new Set(
    itemsOf<EvaluationRecord>(contentsIn(result).records).flatMap(
      ({ item }) => (item.errorCount > 0 && item.style.locale) || [],
    ),
  ),
];
