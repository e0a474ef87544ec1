import type { KeywordTable } from "../dialects/dialect.ts";
import { quote } from "../json/text.ts";
import { isAnnotation } from "../keywords/annotations.ts";
import { didYouMean } from "../keywords/wording.ts";
import type { LoadOptions } from "./scan.ts";

const READ_BY_ISSUES = ["patternErrorMessage", "deprecationMessage"];

/** What `strict` has to say of a member that is not in force in its schema, if anything. */
export function complaintAbout(
  name: string,
  table: KeywordTable,
  { catalog, parts }: Pick<LoadOptions, "catalog" | "parts">,
): string | undefined {
  if (name.startsWith("x-") || READ_BY_ISSUES.includes(name)) return undefined;
  const keyword = table.keywords.get(name);
  if (keyword) {
    const isHarmless = isAnnotation(keyword) || name === "$comment" || name === "$schema";
    return isHarmless
      ? undefined
      : `${quote(name)} is ignored, like all siblings of "$ref" up to draft 7: put the "$ref" in an "allOf"`;
  }
  const origin = catalog.originOf(name, table);
  if (origin) return `${quote(name)} belongs to ${origin}, and is ignored in ${table.name}`;
  const suggestion = parts.suggest?.(name, table.keywords.keys());
  return `unknown keyword ${quote(name)}${didYouMean(suggestion)}`;
}
