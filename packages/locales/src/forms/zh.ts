import type { Locale } from "@json-assay/core";
import { formLocale } from "./form-locale.ts";

/** Chinese, for the people who fill in a form. */
export const zhForm: Locale = /* @__PURE__ */ formLocale({
  language: "zh",
  enter: (title) => (title ? `请输入${title}` : "请填写此项"),
  select: (title) => (title ? `请选择${title}` : "请选择一项"),
  tick: (title) => (title ? `请勾选“${title}”以继续` : "请勾选此项以继续"),
  clear: (title) => (title ? `请将${title}留空` : "请将此项留空"),
  check: (title) => (title ? `请检查${title}` : "请检查此项"),
  reshape: (title) => (title ? `请按正确格式输入${title}` : "请使用正确的格式"),
  like: (sentence, example) => `${sentence}，例如 ${example}`,
  formats: {
    email: "请输入有效的电子邮件地址",
    uri: "请输入有效的网址",
    date: "请输入有效的日期",
    time: "请输入有效的时间",
  },
  number: "请输入数字",
  wholeNumber: "请输入整数",
  limits: {
    minimum: ["请输入不小于 # 的数字"],
    maximum: ["请输入不大于 # 的数字"],
    exclusiveMinimum: ["请输入大于 # 的数字"],
    exclusiveMaximum: ["请输入小于 # 的数字"],
    multipleOf: ["请输入 # 的倍数"],
    minLength: ["请至少输入 # 个字符"],
    maxLength: ["请至多输入 # 个字符"],
    minItems: ["请至少添加 # 项"],
    maxItems: ["请至多添加 # 项"],
  },
  choices: { minItems: ["请至少选择 # 项"], maxItems: ["请至多选择 # 项"] },
  repeated: "请删除重复项",
  atLeastOne: "请至少填写其中一项",
  onlyOne: "请只填写其中一项",
  problem: "填写内容有误",
  failed: "无法检查您填写的内容",
});
