import { own, unpolluted } from "@json-assay/common";
import { freezeDeeply } from "../../json/copy.ts";
import { equal } from "../../json/equal.ts";
import { isString } from "../../json/types.ts";
import type { Coded } from "../../keywords/error-params.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { customWording, type Messages, textFrom } from "../../result/messages.ts";
import {
  type Alternative,
  type AnyAdvice,
  type Mistake,
  mistakeOf,
  NO_ADVICE,
  withMore,
} from "../advice.ts";
import type { Worded } from "../issue.ts";
import type { Field, Locale } from "../locale.ts";
import { keywordOf } from "../schemas/texts.ts";
import type { Catalog } from "./catalog.ts";
import { ENGLISH } from "./english.ts";
import { localeOf } from "./message.ts";
import { allOf, wordCondition, wordValue } from "./phrases.ts";

const DEFAULT_LOCALE = /* @__PURE__ */ localeOf(ENGLISH);

/** Words the mistakes of one record. */
export class Wording {
  readonly locale: Locale;
  readonly messages: Messages | undefined;
  readonly #catalog: Catalog;

  constructor(locale: Locale = DEFAULT_LOCALE, messages?: Messages) {
    this.locale = locale;
    this.messages = messages;
    this.#catalog = own(locale, "catalog") ?? ENGLISH;
  }

  /** `node` is the schema of the field that it is about. */
  word({ code, params: given, errorMessage, ownMessage }: Mistake, node?: SchemaNode): Worded {
    const isUsers = ownMessage !== undefined;
    const params = freezeDeeply(isUsers ? given : this.#withPhrases(code, given, node));
    const issue = { code: isUsers ? "custom" : code, params } as Coded;
    const message =
      errorMessage ??
      customWording(this.messages, code, params) ??
      ownMessage ??
      this.#inLocale(issue, node);
    return { code, params, message };
  }

  /** The same, for a failure that will come again. It keeps its last words, for when the advice is the same. */
  wordAgain(failure: Failure, advice: AnyAdvice, node?: SchemaNode): Worded {
    const { locale, messages } = this;
    const last = failure.lastWorded;
    if (last?.locale === locale && last.node === node && !messages && equal(last.advice, advice))
      return last.worded;
    const worded = this.word(mistakeOf(failure, advice), node);
    if (!messages) failure.lastWorded = { locale, node, advice, worded };
    return worded;
  }

  /** The same for a value that is a default, which the data never held. A user's own words stand alone. */
  wordDefault(mistake: Mistake, node?: SchemaNode): Worded {
    const { code, params: inner, message: reason } = this.word(mistake, node);
    const params = Object.freeze({ ...inner, isDefault: true, reason });
    const message =
      customWording(this.messages, "default", params) ??
      mistake.errorMessage ??
      customWording(this.messages, code, inner) ??
      this.#inLocale({ code: "default", params }, node);
    return { code, params, message };
  }

  /** English stands in where a user's locale has no words. */
  #inLocale(issue: Coded, node: SchemaNode | undefined): string {
    const field: Field = (keyword) => node && keywordOf(node, keyword);
    return textFrom(() => this.locale.word(issue, field)) ?? DEFAULT_LOCALE.word(issue, field);
  }

  /** Some parameters, with each of their trees in words beside it. */
  #withPhrases(code: string, params: object, node: SchemaNode | undefined): object {
    const say = this.#catalog;
    const advice: AnyAdvice = unpolluted(params);
    const { description, overlap, condition, exemption, itemDescription, valueDescription } =
      advice;
    const reasons = advice.alternatives?.map((each) => this.#wordAlternative(each, node));
    const more = withMore(NO_ADVICE, {
      described: description
        ? wordValue(say, description)
        : overlap && say.and(overlap.map((each) => wordValue(say, each))),
      items: itemDescription && wordValue(say, itemDescription),
      values: valueDescription && wordValue(say, valueDescription),
      when: condition && wordCondition(say, condition),
      unless: exemption && wordCondition(say, exemption),
      reason: code === "propertyNames" ? reasons?.at(0) : undefined,
      reasons: code === "anyOf" ? reasons : undefined,
      otherFixes: advice.otherFixes?.map((fix) => {
        const { to, mistake } = unpolluted(fix);
        return mistake
          ? { mistake, mend: this.word(mistake).message }
          : to
            ? { ...fix, value: wordValue(say, to) }
            : fix;
      }),
    });
    return more === NO_ADVICE ? params : { ...params, ...more };
  }

  #wordAlternative({ mistakes, title }: Alternative, node: SchemaNode | undefined): string {
    const say = this.#catalog;
    const missing = mistakes.map(({ code, params, errorMessage, ownMessage }) =>
      code.endsWith("equired") && (errorMessage ?? ownMessage) === undefined
        ? (params as { property: string }).property
        : undefined,
    );
    const text = missing.every(isString)
      ? say.add(allOf(say, missing), missing.length)
      : say.and(mistakes.map((mistake) => this.word(mistake, node).message));
    return title ? say.inBranch(title, text) : text;
  }
}
