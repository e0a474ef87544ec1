// English takes its plain sentences from `errors`. Every other language builds them from a few phrases.

import { getMember, own } from "@json-assay/common";
import type { Locale, TypeName } from "@json-assay/core";
import {
  type ByCode,
  type Catalog,
  type Comparison,
  type Limit,
  localeOf,
  type Numeric,
  type Phrase,
  quote,
  type Refusal,
  typed,
  type Unit,
  wordValue,
} from "@json-assay/core/internal";
import { counting, type Plural } from "./plural.ts";

/** All that a language must say. Every text that an entry is given has been quoted or worded already. */
export interface Translation extends Omit<Catalog, "problems" | "or" | "and" | "amount" | "type"> {
  readonly types: Catalog["nouns"];
  readonly units: Readonly<Record<Unit | "other", Plural>>;
  readonly aValue: string;
  /** What `contains` seeks, where that cannot be described. */
  readonly sought: string;
  readonly repeated: Phrase<1>;
  readonly missing: Phrase<1>;
  readonly missingFor: Phrase<2>;
  readonly notAllowed: Phrase<1>;
  readonly notAllowedHere: Phrase<1>;
  readonly noValue: string;
  readonly noItem: string;
  readonly several: Phrase<1>;
  readonly encoding: Phrase<1>;
  readonly mediaType: Phrase<1>;
  readonly readOnly: string;
  readonly writeOnly: string;
  readonly badDefault: Phrase<1>;
  readonly invalid: string;
  /** The `reason` of these three is English, and is left to `params`. */
  readonly syntax: Phrase<2>;
  readonly limit: string;
  readonly fault: string;
  readonly requestErrors: Plural;
  readonly refusals: Readonly<Record<Refusal, string>>;
}

function listing(language: string, type: Intl.ListFormatType): Catalog["or"] {
  let format: Intl.ListFormat | undefined;
  return (items) => {
    format ??= new Intl.ListFormat(language, { type });
    return format.format(items);
  };
}

function problemsIn(say: Translation & Omit<Catalog, "problems">): ByCode {
  const expected = (type: TypeName, limit: Limit): string =>
    say.expected(wordValue(say as never, typed([type], limit)));
  const bound =
    (comparison: Comparison): ByCode["minimum"] =>
    ({ limit }) =>
      expected("number", { kind: "bound", comparison, limit, unit: undefined });
  const size =
    (comparison: Comparison, unit: Unit, isSought = false): ByCode["minItems"] =>
    ({ limit, found }) => {
      const amount = say.bounds[comparison](say.amount(limit, unit));
      return say.expectedFound(
        isSought ? say.matching(amount, say.sought, limit) : amount,
        String(found),
      );
    };
  const [invalid, noValue, fault] = [() => say.invalid, () => say.noValue, () => say.fault];
  return {
    type: ({ expected, found }) =>
      say.expectedFound(say.or(expected.map(say.type)), say.type(found)),
    // Issues list the values themselves, so these two are left with the empty list.
    enum: noValue,
    const: noValue,
    minimum: bound(">="),
    maximum: bound("<="),
    exclusiveMinimum: bound(">"),
    exclusiveMaximum: bound("<"),
    multipleOf: ({ divisor }) => expected("number", { kind: "multipleOf", value: divisor }),
    minLength: size(">=", "character"),
    maxLength: size("<=", "character"),
    pattern: ({ pattern }) => expected("string", { kind: "pattern", value: pattern }),
    format: ({ format }) =>
      say.expected(say.limited(say.aValue, [say.limits.format(quote(format))])),
    minItems: size(">=", "item"),
    maxItems: size("<=", "item"),
    uniqueItems: ({ indices }) => say.repeated(say.and(indices.map(String))),
    minContains: size(">=", "item", true),
    maxContains: size("<=", "item", true),
    additionalItems: () => say.noItem,
    minProperties: size(">=", "property"),
    maxProperties: size("<=", "property"),
    required: ({ property }) => say.missing(quote(property)),
    dependentRequired: ({ property, requiredBy }) =>
      say.missingFor(quote(property), quote(requiredBy)),
    additionalProperties: ({ property }) => say.notAllowed(quote(property)),
    propertyNames: () => say.badName(say.invalid),
    not: (params) => {
      const name = own(params, "properties")?.at(0);
      return name === undefined ? say.noValue : say.notAllowedHere(quote(name));
    },
    anyOf: invalid,
    oneOf: ({ matches }) => say.several(String(matches.length)),
    false: noValue,
    contentEncoding: ({ encoding }) => say.encoding(quote(encoding)),
    contentMediaType: ({ mediaType }) => say.mediaType(quote(mediaType)),
    readOnly: () => say.readOnly,
    writeOnly: () => say.writeOnly,
    default: ({ reason }) => say.badDefault(reason),
    properties: invalid,
    items: invalid,
    subschema: invalid,
    syntax: ({ line, column }) => say.syntax(String(line), String(column)),
    limit: () => say.limit,
    schema: fault,
    exception: fault,
    custom: invalid,
  };
}

export function translated(translation: Translation): Locale {
  const { language, types, units, requestErrors, refusals } = translation;
  const count = counting(language);
  const phrases = {
    ...translation,
    or: listing(language, "disjunction"),
    and: listing(language, "conjunction"),
    // What JSON cannot hold, such as a Date, goes by its name in JavaScript.
    type: (name: string): string => getMember(types, name) ?? name,
    amount: (number: Numeric, unit: Unit | "other"): string => count(number, units[unit]),
  };
  return {
    ...localeOf({ ...phrases, problems: problemsIn(phrases) }),
    http: { count: (errors) => count(errors, requestErrors), refusals },
  };
}
