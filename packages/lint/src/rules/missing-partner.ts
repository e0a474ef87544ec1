import { type Node, quote, verdictOn } from "@json-assay/core/internal";
import { enclosingSchemas } from "../analysis/context.ts";
import { isVacuous } from "../analysis/vacuous.ts";
import { forEachMember } from "../report.ts";
import type { Subject } from "../subject/subject.ts";

/** What a keyword needs beside it and lacks, with the remedy. */
function lackOf(name: string, value: unknown, node: Node, subject: Subject): string | false {
  const has = (partner: string): boolean => Object.hasOwn(node.keywordValues, partner);
  const needs = (partner: string): string | false =>
    !has(partner) && `${quote(partner)}; add that, or remove it`;
  switch (name) {
    case "then":
    case "else":
      return node.keyword === "if"
        ? !has("if") && 'an "if" beside it; move it out of the "if"'
        : needs("if");
    case "if":
      // By itself, `if` still keeps what it evaluates from `unevaluated*`.
      return (
        !has("else") &&
        !Object.hasOwn(Object(value), "then") &&
        ![node, ...enclosingSchemas(node, subject)].some((each) => each.readsEvaluated) &&
        needs("then")
      );
    case "minContains":
    case "maxContains":
      return needs("contains");
    case "exclusiveMinimum":
    case "exclusiveMaximum":
      return value === true && needs(name.slice("exclusive".length).toLowerCase());
    case "contentSchema":
      return needs("contentMediaType");
    case "additionalItems":
      return (
        !Array.isArray(node.keywordValues.items) &&
        `an array in "items"; ${has("items") ? 'remove it, since "items" covers every item' : 'write "items"'}`
      );
    case "nullable":
      return (
        value === true &&
        !has("type") &&
        verdictOn(node, null) === false &&
        '"type", so null is refused; make the schemas that it applies nullable'
      );
    default:
      return false;
  }
}

export const missingPartner = forEachMember((name, value, node, subject) => {
  const lack = node.position.get(name) !== undefined && lackOf(name, value, node, subject);
  return lack && !isVacuous(name, value) && `${quote(name)} has no effect without ${lack}`;
});
