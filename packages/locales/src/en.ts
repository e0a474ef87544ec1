import type { Locale } from "@json-assay/core";
import { ENGLISH, localeOf } from "@json-assay/core/internal";

/** English, which is also the default. */
export const en: Locale = /* @__PURE__ */ localeOf(ENGLISH);
