// A value under a YAML tag such as `!Ref` is not known until its tool has run.

import { type Issue, type Result, type ResultError, unjsonp } from "@json-assay/core";
import type { Tags } from "@json-assay/node/internal";
import { isAboutName } from "@json-assay/node/internal";

const SUMMARIES = ["properties", "items", "subschema"];
/** These judge a container by the values in it. */
const READS_MEMBERS = [
  "enum",
  "const",
  "not",
  "oneOf",
  "uniqueItems",
  "minContains",
  "maxContains",
];

const pathOf = (pointer: string): string[] => unjsonp(pointer).slice(1);

/** A name is known even where its value is not. */
const tagFor = (
  fault: { code: string },
  path: readonly (string | number)[],
  tags: Tags,
): string | undefined =>
  tags.at(isAboutName(fault) || fault.code === "additionalItems" ? path.slice(0, -1) : path);

function isCertain(error: ResultError, tags: Tags): boolean {
  const path = pathOf(error.instanceLocation);
  if (error.code === "propertyNames" ? tags.at(path) : tagFor(error, path, tags)) return false;
  return !READS_MEMBERS.includes(error.code) || !tags.isAnyWithin(path);
}

/** The places of the errors that stand whatever the tagged values turn out to be. A union fails only if each branch does. */
function certainPlaces(errors: readonly ResultError[], tags: Tags): string[] {
  const found: { keywordLocation: string; places: string[] }[] = [];
  for (const error of errors.filter(({ code }) => !SUMMARIES.includes(code))) {
    const { keywordLocation, instanceLocation } = error;
    // A union's error follows those of its branches.
    const branches = new Map<string, string[]>();
    while (
      error.code === "anyOf" &&
      found.at(-1)?.keywordLocation.startsWith(`${keywordLocation}/`)
    ) {
      const inner = found.pop() as (typeof found)[number];
      const [branch = ""] = inner.keywordLocation.slice(keywordLocation.length + 1).split("/", 1);
      branches.set(branch, [...(branches.get(branch) ?? []), ...inner.places]);
    }
    const stands =
      branches.size > 0
        ? [...branches.values()].every((places) => places.length > 0)
        : isCertain(error, tags);
    found.push({
      keywordLocation,
      places: stands ? [instanceLocation, ...[...branches.values()].flat()] : [],
    });
  }
  return found.flatMap(({ places }) => places);
}

/** The issues that do not depend on a tagged value. There are none only if no error is certain. */
export function untaggedIssues(result: Result, tags: Tags): readonly Issue[] {
  if (result.exception) return result.issues;
  const places = new Set(certainPlaces(result.errors, tags));
  if (places.size === 0 && !result.truncated) return [];
  const certain = result.issues.filter(
    (issue) =>
      !tagFor(issue, issue.path, tags) &&
      (places.has(issue.pointer) || places.has(issue.pointer.replace(/\/[^/]*$/, ""))),
  );
  return certain.length > 0 ? certain : result.issues;
}

export const namingTags = (issues: readonly Issue[], tags: Tags): Issue[] =>
  issues.map((issue) => {
    const tag = tagFor(issue, issue.path, tags);
    return tag
      ? {
          ...issue,
          message: `${issue.message}; it is under the tag ${tag.slice(0, 100)}, which --skip-tagged leaves unjudged`,
        }
      : issue;
  });
