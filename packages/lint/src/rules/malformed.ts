import { own } from "@json-assay/common";
import { jsonpGet, unjsonp } from "@json-assay/core";
import { isAnnotation, isString, isTypeName, type Problem, quote } from "@json-assay/core/internal";
import { forEachMember, type LintRule } from "../report.ts";
import type { Subject } from "../subject/subject.ts";
import { isUnresolved } from "./dangling-reference.ts";

const TYPE_NAMES: Readonly<Record<string, string>> = {
  int: '"integer"',
  long: '"integer"',
  float: '"number"',
  double: '"number"',
  bool: '"boolean"',
  str: '"string"',
  text: '"string"',
  list: '"array"',
  dict: '"object"',
  date: '"string", with a "format"',
};

/** The habits of other drafts and other libraries, with what to write here. */
function remedyFor({ document, pointer }: Problem, { documents }: Subject): string | undefined {
  const index = [...documents.problems.keys()].find(
    ({ root }) => root?.resource.document === document,
  );
  const value = jsonpGet(index?.schema, pointer);
  const [last = "", holder = "", outer] = unjsonp(pointer).reverse();
  const bound = quote(last.slice("exclusive".length).toLowerCase());
  if (holder === "properties" && isTypeName(value)) return `write { "type": ${quote(value)} }`;
  if (last === "type" && [value].flat().includes(null)) return 'put "null" in quotes';
  if (last === "type" && isString(value) && own(TYPE_NAMES, value.toLowerCase()))
    return `write ${own(TYPE_NAMES, value.toLowerCase())}`;
  if (last === "$ref" && value === null)
    return "in YAML, put a reference in quotes, since # starts a comment";
  if (/^(?:any|one)Of$/.test(holder) && typeof value !== "object")
    return 'list values in "enum", or types in "type"';
  if (last === "dependentRequired") return 'write { "a": ["b"] }';
  if (/^exclusiveM..imum$/.test(last) && typeof value === "number")
    return `write true, and put the limit in ${bound}`;
  if (last === "required" && isString(value)) return `write [${quote(value)}]`;
  if (last === "required" && typeof value === "boolean") {
    const name = outer === "properties" ? quote(holder) : "the names";
    return value
      ? `list ${name} in the "required" of the object`
      : "remove it, since a property is optional by default";
  }
  if (/^exclusiveM..imum$/.test(last) && typeof value === "boolean")
    return `put the limit itself here, in place of ${bound}`;
  if (/^(?:min|max|exclusive|multiple)/.test(last) && isString(value) && /^-?[\d.]+$/.test(value))
    return "remove the quotes";
  return isTypeName(value) && /^(?:items|additional)/.test(last)
    ? `write { "type": ${quote(value)} }`
    : undefined;
}

/** The engine lets these pass, since they assert nothing. */
const malformedAnnotation = forEachMember((name, value, { position }) => {
  const keyword = position.resource.table.keywords.get(name);
  const expected = keyword && isAnnotation(keyword) && keyword.shape?.(value, true);
  return expected && `${quote(name)} must be ${expected}`;
});

/** What stops a schema from compiling, other than its references. */
export const malformed: LintRule = function* (subject) {
  for (const problem of subject.problems) {
    if (isUnresolved(problem)) continue;
    const remedy = remedyFor(problem, subject);
    yield { ...problem, message: remedy ? `${problem.reason}; ${remedy}` : problem.reason };
  }
  yield* malformedAnnotation(subject);
};
