import { isString, quote } from "@json-assay/core/internal";
import { forEachSchema, reportAt } from "../report.ts";

function mistakeIn(source: string): string | undefined {
  const [, inner, flags] = /^\/(\^.*|.*[^\\]\$)\/([a-z]*)$/s.exec(source) ?? [];
  const cases = flags?.includes("i") ? ", with both cases in its classes" : "";
  if (inner)
    return `a pattern has no slashes around it and no flags; write ${quote(inner, 200)}${cases}`;
  // Outside a class, where it could be meant.
  if (source.replace(/\[.*?\]/gs, "").includes("\b"))
    return 'in a string, "\\b" is a backspace; write "\\\\b" for the boundary of a word';
  return undefined;
}

/** A regular expression that is spelt for another language, or that stands where a name is expected. */
export const mistakenPattern = forEachSchema(function* ({ position }) {
  const pattern = position.get("pattern");
  const mistake = isString(pattern) && mistakeIn(pattern);
  if (mistake) yield reportAt(position, ["pattern"], mistake);
  for (const { keyword, key } of position.children) {
    const message =
      keyword === "patternProperties"
        ? mistakeIn(key as string)
        : keyword === "properties" &&
          /^\^.+(?:\$|[\]*+)])$|^\.[*+]$/.test(key as string) &&
          `${quote(key)} is taken as a name; move it to "patternProperties"`;
    if (message) yield reportAt(position, [keyword, key as string], message);
  }
});
