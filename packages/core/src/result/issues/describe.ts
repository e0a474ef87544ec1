import { getMember } from "../../../../common/src/members.ts";
import { listWithOr, plural, quote } from "../../json/text.ts";
import { ANY, ARRAY, NUMBER, OBJECT, STRING, typeNames } from "../../json/type-set.ts";
import { isObject, isString } from "../../json/types.ts";
import type { Rule, SchemaNode } from "../../keywords/rule.ts";
import { slashed } from "../../keywords/wording.ts";
import { typesOf } from "../../plan/facts.ts";
import { certainParts } from "../../plan/in-place.ts";
import { allOfNames, anyOfValues, asText, NOUNS } from "./wording.ts";

// Puts small schemas into words. A schema that is too tangled gets none, rather than a part of the truth.

const MAX_DEPTH = 4;
const MAX_LENGTH = 200;

const BOUNDS = { ">=": "at least", "<=": "at most", ">": "more than", "<": "less than" };

type Words = string | undefined;

/** The parts joined, unless one of them has no words. */
function joined(parts: readonly Words[], conjunction: "and" | "or"): Words {
  if (!parts.every(isString)) return undefined;
  const distinct = [...new Set(parts)].filter(Boolean);
  if (conjunction === "or") return parts.includes("") ? "" : listWithOr(distinct);
  const bracketed = (part: string): string =>
    distinct.length > 1 && / or "[^"]*" (?:is|are) /.test(part) ? `(${part})` : part;
  return distinct.map(bracketed).join(" and ");
}

const allRules = (node: SchemaNode): Rule[] =>
  certainParts(node).flatMap(({ rules }) => rules.filter(({ kind }) => kind !== "all"));

/** What a rule says of a value, to follow a noun. */
function qualifier(rule: Rule, depth: number): Words {
  switch (rule.kind) {
    case "bound": {
      if (rule.on !== NUMBER && rule.limit === 0 && rule.comparison === ">=") return "";
      if (rule.on === NUMBER) return `of ${BOUNDS[rule.comparison]} ${rule.limit}`;
      const units =
        rule.on === STRING
          ? ["character"]
          : rule.on === ARRAY
            ? ["item"]
            : ["property", "properties"];
      return `with ${BOUNDS[rule.comparison]} ${plural(rule.limit, ...(units as [string]))}`;
    }
    case "multipleOf":
      return `that is a multiple of ${rule.divisor}`;
    case "pattern":
      return `matching ${slashed(rule.pattern.source)}`;
    case "format":
      return `in the format ${quote(rule.name)}`;
    case "unique":
      return "without repeats";
    case "contains":
    case "otherItems": {
      const item = valueWords(rule.node, depth + 1);
      if (rule.kind === "contains")
        return rule.min === 1 && item ? `that includes ${item}` : undefined;
      return rule.from === 0 && item ? `whose items are each ${item}` : undefined;
    }
    case "not": {
      const other = valueWords(rule.node, depth + 1);
      return other && `other than ${other}`;
    }
    default:
      return undefined;
  }
}

function valueWords(node: SchemaNode, depth: number): Words {
  const rules = allRules(node).filter(({ kind }) => kind !== "type");
  const [only, other] = rules;
  if (depth > MAX_DEPTH) return undefined;
  if (only?.kind === "values" && !other) return anyOfValues(only.values);
  if (only?.kind === "union" && !other) {
    return joined(
      only.nodes.map((branch) => valueWords(branch, depth + 1)),
      "or",
    );
  }
  // A schema without `type` is described as what its keywords are about.
  const about = rules.reduce((types, { on }) => types & on, typesOf(node));
  if (about === OBJECT && only) {
    const condition = conditionWords(node, undefined, depth);
    return condition && `an object in which ${condition}`;
  }
  const noun = about === ANY ? "anything" : listWithOr(typeNames(about).map((name) => NOUNS[name]));
  const qualifiers = joined(
    rules.map((rule) => qualifier(rule, depth)),
    "and",
  );
  return qualifiers === undefined || !noun ? undefined : `${noun} ${qualifiers}`.trimEnd();
}

/** `present` are the names of the object that it is about, if they are known. */
function conditionWords(
  node: SchemaNode,
  present: readonly string[] | undefined,
  depth: number,
): Words {
  const rules = allRules(node);
  const required = new Set(rules.flatMap((rule) => (rule.kind === "required" ? rule.names : [])));
  const described = new Set<string>();
  if (depth > MAX_DEPTH) return undefined;

  const propertyWords = ([name, member]: [string, SchemaNode]): Words => {
    const value = typesOf(member) === 0 ? "absent" : valueWords(member, depth + 1);
    if (value === "anything" || value === undefined) return value && "";
    described.add(name);
    const isOptional =
      value !== "absent" && !required.has(name) && present && !present.includes(name);
    const nested = /^an object in which "([^"]*)" (is (?!.* and ").*)/.exec(value);
    if (nested && !isOptional) return `${quote(`${name}.${nested[1]}`, 130)} ${nested[2]}`;
    return `${quote(name)} is ${value.replace(/^anything other than/, "not")}${isOptional ? " or absent" : ""}`;
  };

  const clauses = rules.map((rule): Words => {
    if (rule.kind === "required" || (rule.kind === "type" && rule.types & OBJECT)) return "";
    if (rule.kind === "properties") return joined([...rule.named].map(propertyWords), "and");
    if (rule.kind === "union") {
      return joined(
        rule.nodes.map((branch) => conditionWords(branch, present, depth + 1)),
        "or",
      );
    }
    const inner =
      rule.kind === "not" ? conditionWords(rule.node, present, depth + 1) : qualifier(rule, depth);
    return inner && (rule.kind === "not" ? negated(inner) : `it is an object ${inner}`);
  });
  const names = [...required].filter((name) => !described.has(name));
  const presence =
    names.length > 0 ? `${allOfNames(names)} ${names.length > 1 ? "are" : "is"} present` : "";
  return joined([...clauses, presence], "and");
}

export function negated(clause: string): string {
  const [, name, rest] = /^("[^"]*") is ((?:(?! (?:is|are) ).)*)$/.exec(clause) ?? [];
  if (!rest) return `it is not so that ${clause}`;
  return `${name} is ${getMember({ present: "absent", absent: "present" }, rest) ?? `not ${rest}`}`;
}

const ifShort = (words: Words): Words => (words && words.length <= MAX_LENGTH ? words : undefined);

/** A text of the schema's own, or of the first schema that it always applies and that has one. */
export function textOf(node: SchemaNode, keyword: string, length?: number): Words {
  for (const { schema } of certainParts(node)) {
    const text = isObject(schema) && getMember(schema, keyword);
    if (isString(text) && text.trim() !== "") return asText(text, length);
  }
  return undefined;
}

const readTitle = (node: SchemaNode): string => textOf(node, "title", 60) ?? "";

export const titleOf = (node: SchemaNode): Words => node.derive(readTitle) || undefined;

const describe = (node: SchemaNode): Words => ifShort(valueWords(node, 0)) ?? titleOf(node);

/** The values that a schema admits, as in `"a" or "b"` and `an integer of at least 1`. */
export const describeValue = (node: SchemaNode): Words => node.derive(describe);

/** A schema as a clause, as in `"tls" is true and "port" is present`. */
export function describeCondition(node: SchemaNode, present: readonly string[] | undefined): Words {
  const isAboutObject = present && allRules(node).some(({ kind }) => kind !== "type");
  const clause = isAboutObject ? ifShort(conditionWords(node, present, 0)) : undefined;
  const value = clause ? undefined : describeValue(node);
  return clause ?? (value && value !== "anything" ? `the value is ${value}` : undefined);
}
