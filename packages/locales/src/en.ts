import type { Locale } from "../../core/src/issues/locale.ts";
import { ENGLISH } from "../../core/src/issues/word/english.ts";
import { localeOf } from "../../core/src/issues/word/message.ts";

/** English, which is also the default. */
export const en: Locale = /* @__PURE__ */ localeOf(ENGLISH);
