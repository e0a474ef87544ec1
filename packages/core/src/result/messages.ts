import { getMember } from "@json-assay/common";
import type { Advice } from "../issues/advice.ts";
import { isObject, isString } from "../json/types.ts";
import type { ErrorCode, ErrorParams } from "../keywords/error-params.ts";
import type { Failure } from "../keywords/failure.ts";
import { englishOf } from "./error-wording.ts";

/** Wording by error code: a fixed text, or a function of the error's parameters. */
export type Messages = {
  readonly [Code in ErrorCode]?:
    | string
    | ((params: Readonly<ErrorParams[Code]> & Advice) => string);
} & { readonly [code: string]: string | ((params: never) => string) | undefined };

/** What a user's function gives, unless it throws or gives no text. */
export function textFrom(word: () => unknown): string | undefined {
  try {
    return [word()].find(isString);
  } catch {
    return undefined;
  }
}

/** The wording from `messages`, if that has one. */
export function customWording(
  messages: Messages | undefined,
  code: string,
  params: object,
): string | undefined {
  const wording = messages && getMember(messages, code);
  return typeof wording === "function" ? textFrom(() => wording(params as never)) : wording;
}

/** An error's wording: from `messages`, or else the released English. */
export const wordFailure = (failure: Failure, messages: Messages | undefined): string =>
  (messages && customWording(messages, failure.publicCode, failure.frozenParams)) ??
  englishOf(failure);

/**
 * The text that an `errorMessage` keyword gives for a keyword's failure. Its value is one text, or
 * texts by keyword with `_` for the rest. A keyword's entry may in turn be texts by property name.
 */
export function schemaWording(
  errorMessage: unknown,
  keyword: string,
  property: unknown,
): string | undefined {
  if (!isObject(errorMessage)) return isString(errorMessage) ? errorMessage : undefined;
  return keywordWording(errorMessage, keyword, property) ?? keywordWording(errorMessage, "_", "");
}

export function keywordWording(
  errorMessage: unknown,
  keyword: string,
  property: unknown,
): string | undefined {
  const entry = isObject(errorMessage) ? getMember(errorMessage, keyword) : undefined;
  const text = isObject(entry) ? getMember(entry, String(property)) : entry;
  return isString(text) ? text : undefined;
}

export const propertyOf = ({ params }: Failure): unknown => getMember(params, "property");
