import { quote } from "../json/text.ts";
import { getType, isObject, isString } from "../json/types.ts";
import type { Coded } from "../keywords/error-params.ts";
import type { Advice } from "./advice.ts";
import type { Catalog, HttpCatalog } from "./word/catalog.ts";

/** Gives the value of a keyword, such as `title`, in the schema of the field that an issue is about. */
export type Field = (keyword: string) => unknown;

/** The wording of issues in one language. `json-assay/locales` has some. */
export interface Locale {
  /** Its language tag, such as `"de"` or `"pt-BR"`. */
  readonly language: string;
  word(issue: Coded & { readonly params: Advice }, field: Field): string;
  /** @internal For the `params` that are phrases. Without it they are English. */
  readonly catalog?: Catalog;
  /** @internal */
  readonly http?: HttpCatalog;
}

export function checkLocale(locale: unknown): Locale {
  if (isObject(locale) && isString(locale.language) && typeof locale.word === "function")
    return locale as never;
  const found = isString(locale) ? quote(locale) : getType(locale);
  throw new TypeError(`expected a locale, such as de from "json-assay/locales", found ${found}`);
}
