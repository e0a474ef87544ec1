import { literal } from "../compile/code.ts";
import {
  ANY,
  ARRAY,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type TypeSet,
} from "../json/type-set.ts";
import { isContainer, type Primitive } from "../json/types.ts";
import type { Rule, SchemaNode } from "../keywords/rule.ts";
import { typesOf } from "../plan/facts.ts";
import { unalias } from "../plan/plan.ts";

const MAX_LITERALS = 1000;

const combine = (parts: readonly string[], operator: "|" | "&"): string => {
  const [neutral, absorbing] = operator === "|" ? ["never", "unknown"] : ["unknown", "never"];
  const distinct = [...new Set(parts)].filter((part) => part !== neutral);
  if (distinct.includes(absorbing)) return absorbing;
  return distinct.length > 1 ? `(${distinct.join(` ${operator} `)})` : (distinct.at(0) ?? neutral);
};

/** Declares the type of a schema's data as `name`, with a private alias for each nested schema. */
export function typeDeclarations(root: SchemaNode, name: string): string {
  const aliases = new Map<SchemaNode, Map<TypeSet, string>>();
  const pending: [alias: string, node: SchemaNode, types: TypeSet][] = [];

  /** `known` is what an enclosing schema says of the same value's type. */
  const typeOf = (given: SchemaNode, known = ANY): string => {
    const node = unalias(given);
    const types = known & typesOf(node);
    if (!node.hasSubschemas) return describe(node, types);
    const byTypes = aliases.get(node) ?? new Map<TypeSet, string>();
    aliases.set(node, byTypes);
    if (!byTypes.has(types)) {
      byTypes.set(types, `${name}_${pending.length}`);
      pending.push([`${name}_${pending.length}`, node, types]);
    }
    return byTypes.get(types) as string;
  };

  const objectType = (rules: readonly Rule[]): string => {
    const required = new Set(rules.flatMap((rule) => (rule.kind === "required" ? rule.names : [])));
    const named = new Map(
      rules.flatMap((rule) => (rule.kind === "properties" ? [...rule.named] : [])),
    );
    const members = [...new Set([...named.keys(), ...required])].map((key) => {
      const node = named.get(key);
      return `${literal(key)}${required.has(key) ? "" : "?"}: ${node ? typeOf(node) : "unknown"}`;
    });
    if (members.length > 0) return `{ ${members.join("; ")} }`;
    if (rules.some(({ kind }) => kind === "all" || kind === "union")) return "object";
    const rest = rules.find((rule) => rule.kind === "otherProperties");
    return `{ [name: string]: ${rest && rest.patterns.length === 0 ? typeOf(rest.node) : "unknown"} }`;
  };

  const arrayType = (rules: readonly Rule[]): string => {
    const prefix = rules.find((rule) => rule.kind === "tuple")?.nodes ?? [];
    const rest = rules.find((rule) => rule.kind === "otherItems");
    const bound = rules.find(
      (rule) => rule.kind === "bound" && rule.on === ARRAY && rule.comparison === ">=",
    );
    const min = bound?.kind === "bound" ? bound.limit : 0;
    const others = `${rest ? typeOf(rest.node) : "unknown"}[]`;
    const items = prefix.map((node, index) => typeOf(node) + (index < min ? "" : "?"));
    return items.length > 0 ? `[${items.join(", ")}, ...${others}]` : others;
  };

  const describe = ({ rules }: SchemaNode, types: TypeSet): string => {
    const listed = rules.find((rule) => rule.kind === "values")?.values;
    if (listed && listed.length <= MAX_LITERALS && !listed.some(isContainer)) {
      return combine(
        listed.map((value) => `${literal(value as Primitive)}`),
        "|",
      );
    }
    const own = [
      types & STRING && "string",
      types & NUMBER && "number",
      types & BOOLEAN && "boolean",
      types & NULL && "null",
      types & ARRAY && arrayType(rules),
      types & OBJECT && objectType(rules),
    ].filter((type) => type !== 0) as string[];
    const parts = rules.flatMap((rule) => {
      if (rule.kind === "all") return rule.nodes.map((node) => typeOf(node, types));
      if (rule.kind !== "union") return [];
      return combine(
        rule.nodes.map((node) => typeOf(node, types)),
        "|",
      );
    });
    return combine([types === ANY ? "unknown" : combine(own, "|"), ...parts], "&");
  };

  const lines = [`export type ${name} = ${describe(unalias(root), typesOf(root))};`];
  for (const [alias, node, types] of pending)
    lines.push(`type ${alias} = ${describe(node, types)};`);
  return lines.join("\n");
}
