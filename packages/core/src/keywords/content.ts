import type { BuiltIn, Site } from "./built-in.ts";
import { string, whenStrict } from "./shapes.ts";

/** Each annotates. Under `validateContent`, the first one present checks for all three. */
function contentKeyword(name: string, leads: (site: Site) => boolean): BuiltIn<unknown, string> {
  const asserts = (site: Site): boolean => site.options.validateContent && leads(site);
  return {
    name,
    appliesTo: "string",
    shape: whenStrict(string),
    link(value, site) {
      const check = asserts(site) ? site.options.parts.contentCheck?.(site) : undefined;
      return (text, run) => run.annotate(value) && (!check || check(text, run));
    },
    means: (_, site) => (asserts(site) ? undefined : []),
  };
}

export const contentEncoding = contentKeyword("contentEncoding", () => true);

export const contentMediaType = contentKeyword(
  "contentMediaType",
  (site) => site.sibling("contentEncoding") === undefined,
);

export const contentSchema: BuiltIn<unknown, string> = {
  name: "contentSchema",
  appliesTo: "string",
  subschemas: "one",
  reach: "members",
  link: (value, site) => (_, run) => !site.sibling("contentMediaType") || run.annotate(value),
  means: () => [],
};
