import type { Locale } from "@json-assay/core";
import { formLocale } from "./form-locale.ts";

/** Japanese, for the people who fill in a form. */
export const jaForm: Locale = /* @__PURE__ */ formLocale({
  language: "ja",
  enter: (title) => (title ? `${title}を入力してください` : "この項目を入力してください"),
  select: (title) => (title ? `${title}を選択してください` : "いずれかを選択してください"),
  tick: (title) =>
    title
      ? `続けるには「${title}」にチェックを入れてください`
      : "続けるにはチェックを入れてください",
  clear: (title) => (title ? `${title}は空欄にしてください` : "この項目は空欄にしてください"),
  check: (title) => (title ? `${title}を確認してください` : "入力内容を確認してください"),
  reshape: (title) =>
    title ? `${title}を正しい形式で入力してください` : "正しい形式で入力してください",
  like: (sentence, example) => `${sentence}（例: ${example}）`,
  formats: {
    email: "メールアドレスを正しい形式で入力してください",
    uri: "ウェブアドレスを正しい形式で入力してください",
    date: "実在する日付を入力してください",
    time: "正しい時刻を入力してください",
  },
  number: "数値を入力してください",
  wholeNumber: "整数を入力してください",
  limits: {
    minimum: ["#以上の数値を入力してください"],
    maximum: ["#以下の数値を入力してください"],
    exclusiveMinimum: ["#より大きい数値を入力してください"],
    exclusiveMaximum: ["#未満の数値を入力してください"],
    multipleOf: ["#の倍数を入力してください"],
    minLength: ["#文字以上で入力してください"],
    maxLength: ["#文字以内で入力してください"],
    minItems: ["#件以上指定してください"],
    maxItems: ["#件以内で指定してください"],
  },
  choices: { minItems: ["#件以上選択してください"], maxItems: ["#件以内で選択してください"] },
  repeated: "重複している項目を削除してください",
  atLeastOne: "いずれかの項目を入力してください",
  onlyOne: "いずれか1つだけ入力してください",
  problem: "入力内容に問題があります",
  failed: "入力内容を確認できませんでした",
});
