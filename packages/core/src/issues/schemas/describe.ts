// Describes small schemas. One that is too tangled gets no description, rather than a part of the truth.

import { ANY, ARRAY, NULL, OBJECT, STRING, type TypeSet, typeNames } from "../../json/type-set.ts";
import { isContainer, type TypeName } from "../../json/types.ts";
import type { Rule, SchemaNode } from "../../keywords/rule.ts";
import { requiredOf, typesOf } from "../../plan/facts.ts";
import { certainParts } from "../../plan/in-place.ts";
import {
  type Condition,
  type Description,
  distinct,
  holdsAlways,
  is,
  isAnything,
  joined,
  type Limit,
  negated,
  present,
  typed,
  valuesOf,
} from "../description.ts";
import { usableNames } from "./names.ts";
import { exampleOf, titleOf } from "./texts.ts";

const MAX_DEPTH = 4;
/** About as many characters as it takes to say. */
const MAX_WEIGHT = 240;
export const MAX_NAMES = 12;

const ifAll = <Part>(parts: readonly (Part | undefined)[]): Part[] | undefined =>
  parts.includes(undefined) ? undefined : (parts as Part[]);

const allRules = (node: SchemaNode): Rule[] =>
  certainParts(node).flatMap(({ rules }) => rules.filter(({ kind }) => kind !== "all"));

const namesOfTypes = (types: TypeSet): TypeName[] => (types === ANY ? [] : typeNames(types));

/** What a rule says of a value: nothing, one limit, or what cannot be said. */
function limitsOf(rule: Rule, depth: number): Limit[] | undefined {
  const { kind, on } = rule;
  switch (kind) {
    case "bound": {
      const { comparison, limit } = rule;
      const unit =
        on === STRING
          ? "character"
          : on === ARRAY
            ? "item"
            : on === OBJECT
              ? "property"
              : undefined;
      return unit && limit === 0 && comparison === ">=" ? [] : [{ kind, comparison, limit, unit }];
    }
    case "multipleOf":
      return [{ kind, value: rule.divisor }];
    case "pattern":
      return [{ kind, value: rule.pattern.source }];
    case "format":
      return [{ kind, value: rule.name }];
    case "unique":
      return [{ kind }];
    case "contains":
    case "otherItems":
    case "not": {
      const isPlain = kind === "not" || (kind === "contains" ? rule.min === 1 : rule.from === 0);
      const of = isPlain && describe(rule.node, depth + 1);
      return of ? [{ kind: kind === "otherItems" ? "items" : kind, of }] : undefined;
    }
    default:
      return undefined;
  }
}

function describe(node: SchemaNode, depth: number): Description | undefined {
  const rules = allRules(node).filter(({ kind }) => kind !== "type");
  const [only, other] = rules;
  if (depth > MAX_DEPTH) return undefined;
  if (only?.kind === "values" && !other) return valuesOf(only.values);
  if (only?.kind === "union" && !other) {
    const options =
      only.nodes.length > MAX_NAMES
        ? undefined
        : ifAll(only.nodes.map((branch) => describe(branch, depth + 1)));
    return options && { kind: "either", options: distinct(options) };
  }
  // A schema without `type` is described as what its keywords are about.
  const about = rules.reduce((types, { on }) => types & on, typesOf(node));
  if (about === OBJECT && only) {
    const condition = conditionFor(node, undefined, depth);
    return (
      condition && (holdsAlways(condition) ? typed(["object"]) : { kind: "object", condition })
    );
  }
  const limits = about === 0 ? undefined : ifAll(rules.map((rule) => limitsOf(rule, depth)));
  const isNullable = about !== ANY && typesOf(node) !== ANY && typesOf(node) & NULL & ~about;
  const description = limits && typed(namesOfTypes(about), ...limits.flat());
  return description && isNullable
    ? { kind: "either", options: [description, typed(["null"])] }
    : description;
}

/** `names` are those of the object that it is about, if they are known. */
function conditionFor(
  node: SchemaNode,
  names: readonly string[] | undefined,
  depth: number,
): Condition | undefined {
  const rules = allRules(node);
  const required = new Set(rules.flatMap((rule) => (rule.kind === "required" ? rule.names : [])));
  const unsaid = new Set(required);
  if (depth > MAX_DEPTH) return undefined;

  const ofProperty = ([name, member]: [string, SchemaNode]): Condition | undefined => {
    if (typesOf(member) === 0) return negated(present(name));
    const value = describe(member, depth + 1);
    if (!value || isAnything(value)) return value && joined("all", []);
    unsaid.delete(name);
    if (names && !required.has(name) && !names.includes(name)) return is([name], value, true);
    if (value.kind === "object" && value.condition.kind === "is")
      return is([name, ...value.condition.path], value.condition.value);
    const [limit, other] = value.kind === "typed" && value.types.length === 0 ? value.limits : [];
    return limit?.kind === "not" && !other ? negated(is([name], limit.of)) : is([name], value);
  };
  const all = (kind: "all" | "any", parts: (Condition | undefined)[]): Condition | undefined =>
    ifAll(parts) && joined(kind, parts as Condition[]);
  const clauses = rules.map((rule): Condition | undefined => {
    if (rule.kind === "required" || (rule.kind === "type" && rule.types & OBJECT))
      return all("all", []);
    const parts =
      rule.kind === "properties" ? rule.named.size : rule.kind === "union" ? rule.nodes.length : 0;
    if (parts > MAX_NAMES) return undefined;
    if (rule.kind === "properties") return all("all", [...rule.named].map(ofProperty));
    if (rule.kind === "union")
      return all(
        "any",
        rule.nodes.map((branch) => conditionFor(branch, names, depth + 1)),
      );
    const inner = rule.kind === "not" && conditionFor(rule.node, names, depth + 1);
    if (rule.kind === "not") return inner && !holdsAlways(inner) ? negated(inner) : undefined;
    const limits = limitsOf(rule, depth);
    return limits && is([], typed(["object"], ...limits));
  });
  return all("all", unsaid.size > 0 ? [...clauses, present(...unsaid)] : clauses);
}

const weightOf = (part: unknown): number =>
  isContainer(part)
    ? Object.values(part)
        .slice(0, MAX_NAMES)
        .reduce((sum: number, each) => sum + weightOf(each), 0)
    : Math.min(String(part).length, 200) + 2;

const ifShort = <Tree>(tree: Tree | undefined): Tree | undefined =>
  weightOf(tree) <= MAX_WEIGHT ? tree : undefined;

function describeOrName(node: SchemaNode): Description | false {
  const title = titleOf(node);
  const description = ifShort(describe(node, 0)) ?? (title ? { kind: "titled", title } : undefined);
  return description !== undefined && !isAnything(description) && description;
}

/** Exactly the values that a schema admits, or else its title. */
export const describeValue = (node: SchemaNode): Description | undefined =>
  node.derive(describeOrName) || undefined;

/** A schema as something that holds of a value. For an object, `names` are its properties. */
export function describeCondition(
  node: SchemaNode,
  names: readonly string[] | undefined,
): Condition | undefined {
  const isAboutObject = names && allRules(node).some(({ kind }) => kind !== "type");
  const clause = isAboutObject ? ifShort(conditionFor(node, names, 0)) : undefined;
  if (clause) return holdsAlways(clause) ? undefined : clause;
  const value = describeValue(node);
  return value && is([], value);
}

function summarize(node: SchemaNode): Description | false {
  const types = typesOf(node);
  const isObjectLike = types !== ANY && types & OBJECT;
  if (!isObjectLike) {
    const exact = describeValue(node);
    const text =
      exact?.kind === "typed" &&
      exact.limits.some(({ kind }) => kind === "pattern") &&
      exampleOf(node);
    if (text) return typed(namesOfTypes(types & ~NULL), { kind: "example", value: text });
    if (exact && exact.kind !== "titled") return exact;
    return types !== ANY && types !== 0 && typed(namesOfTypes(types));
  }
  const required = [...requiredOf(node)];
  const names = required.length > 0 ? required : [...usableNames(node)];
  const kind = required.length > 0 ? "required" : "allowed";
  const object = names.length > 0 ? typed(["object"], { kind, names }) : typed(["object"]);
  return types === OBJECT
    ? object
    : { kind: "either", options: [object, typed(typeNames(types & ~OBJECT))] };
}

/** Enough of a schema to start on a value for it. */
export const summaryOf = (node: SchemaNode): Description | undefined =>
  node.derive(summarize) || undefined;
