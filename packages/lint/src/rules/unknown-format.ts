import { own } from "@json-assay/common";
import { isString, isTypeName, quote, STRING, typesOf } from "@json-assay/core/internal";
import { slipFor } from "../analysis/slips.ts";
import { forEachMember } from "../report.ts";

/** Generators of code give these a meaning, however near they are to a standard format. */
const DELIBERATE = /^(?:x-.*|u?int\d*|bytes|[cg]uid2|uuid[1-8]|(?:date-)?time-local)$/;

const SYNONYMS: Readonly<Record<string, string>> = {
  url: "uri",
  guid: "uuid",
  "ip-address": "ipv4",
  "email-address": "email",
  timestamp: "date-time",
  iso8601: "date-time",
  "iso-8601": "date-time",
  rfc3339: "date-time",
  "yyyy-mm-dd": "date",
  domain: "hostname",
};

function remedyFor(format: string, known: readonly string[]): string | undefined {
  const meant = own(SYNONYMS, format.toLowerCase()) ?? slipFor(format, known);
  if (meant) return `did you mean ${quote(meant)}?`;
  if (isTypeName(format)) return 'that is a "type"';
  return /[$*+\\^]|^[dmy]{2,4}\W[dmy]{2}/i.test(format)
    ? 'write a regular expression in "pattern"'
    : undefined;
}

/** A format of the author's own is no mistake, unless `unknownFormats` is `"refuse"`. */
export const unknownFormat = forEachMember((name, format, node, { documents }) => {
  const { keywords, resource } = node.position;
  const keyword = name === "format" && keywords.find((each) => each.name === name);
  if (!keyword || !isString(format)) return undefined;
  const { settings, refusesUnknownFormats } = documents;
  const { formats, standardFormats } = { ...settings, ...resource.ownOptions };
  if (!keyword.refusal?.(format, { ...settings, formats, unknownFormats: "refuse" }, {}))
    return undefined;
  const known = Object.keys({ ...formats, ...standardFormats }).filter(
    (each) => !each.includes(":"),
  );
  const remedy =
    (typesOf(node) & STRING && !DELIBERATE.test(format) && remedyFor(format, known)) ||
    (refusesUnknownFormats && "it accepts every value, so define it or remove it");
  return remedy && `unknown format ${quote(format)}; ${remedy}`;
});
