import { defaultOf } from "../convert/defaults.ts";
import { ARRAY, OBJECT } from "../json/type-set.ts";
import { isContainer } from "../json/types.ts";
import type { Patterned, SchemaNode } from "../keywords/rule.ts";
import { commentOn } from "./comment.ts";
import { rulesOf } from "./shape.ts";
import {
  asOperand,
  indent,
  propertyKey,
  statement,
  type Type,
  textOf,
  union,
} from "./type-text.ts";

export interface Members {
  typeOf(node: SchemaNode): Type;
  /** Whether an object with properties also gets an index signature for the others that it allows. */
  readonly listsOthers: boolean;
  readonly withDefaults: boolean;
}

/** The schema for the members that a schema's own keywords leave over, if it has one. */
function restOf(node: SchemaNode, on: typeof ARRAY | typeof OBJECT): SchemaNode | undefined {
  const [rest] = rulesOf(node, on === ARRAY ? "otherItems" : "otherProperties");
  const mayEvaluateMore = node.rules.some(({ kind }) =>
    /^(?:all|union|condition|dependencies|contains|opaque)$/.test(kind),
  );
  return (
    rest ??
    (mayEvaluateMore ? undefined : rulesOf(node, "unevaluated").find((rule) => rule.on === on))
  )?.node;
}

export function arrayType(node: SchemaNode, { typeOf }: Members): Type {
  const prefix = rulesOf(node, "tuple").at(0)?.nodes ?? [];
  const rest = restOf(node, ARRAY);
  const others = rest ? typeOf(rest) : "unknown";
  const list = `${asOperand(others)}[]`;
  if (prefix.length === 0) return list;
  const bounds = rulesOf(node, "bound").filter(({ on }) => on === ARRAY);
  const min = bounds.find(({ comparison }) => comparison === ">=")?.limit ?? 0;
  const max = bounds.find(({ comparison }) => comparison === "<=")?.limit ?? Infinity;
  const items = prefix.map((item, index) =>
    index < min ? textOf(typeOf(item)) : `${asOperand(typeOf(item))}?`,
  );
  if (others !== "never" && max > prefix.length) items.push(`...${list}`);
  return `[${items.join(", ")}]`;
}

/** A default that is an object may contain itself, and is then left out. */
function isFilled(node: SchemaNode): boolean {
  const value = defaultOf([node]);
  return (
    value !== undefined && (!isContainer(value) || (Array.isArray(value) && value.length === 0))
  );
}

/** The start of the names that a pattern matches, where it is as plain as `^x-`. */
const startOf = ({ pattern }: Patterned): string | undefined =>
  /^\^([\w-]+)(?:\.\*)?$/.exec(pattern.source)?.[1];

/** Beyond this, a union that only has to cover the declared properties tells the reader nothing. */
const MAX_COVERING_TEXT = 80;

function indexSignatures(
  node: SchemaNode,
  declared: ReadonlyMap<string, Type>,
  hasOptional: boolean,
  { typeOf }: Members,
): [key: string, Type][] {
  const patterned = rulesOf(node, "patternProperties").flatMap((rule) => rule.patterned);
  const rest = restOf(node, OBJECT);
  const others = rest ? typeOf(rest) : "unknown";
  const starts = patterned.map(startOf);
  const names = [...declared.keys(), ...starts];
  const isPlain = (start: string | undefined): boolean =>
    start !== undefined && names.filter((name) => name?.startsWith(start)).length === 1;
  if ((others === "never" || others === "unknown") && starts.every(isPlain)) {
    const byStart = patterned.map((each, index): [string, Type] => [
      `\`${starts[index]}\${string}\``,
      typeOf(each.node),
    ]);
    return others === "never" && names.length > 0 ? byStart : [...byStart, ["string", others]];
  }
  const covering = union([...declared.values()]);
  if (others === "unknown" || textOf(covering).length > MAX_COVERING_TEXT)
    return [["string", "unknown"]];
  return [
    [
      "string",
      union([
        others,
        ...patterned.map((each) => typeOf(each.node)),
        covering,
        hasOptional ? "undefined" : "never",
      ]),
    ],
  ];
}

/**
 * In a combination, a name that is only required gets a type that takes `undefined` out of the one
 * that another part gives it. `isOpenAlready` says that another part has an index signature.
 */
export function objectType(
  node: SchemaNode,
  members: Members,
  isCombined: boolean,
  isOpenAlready: boolean,
): Type {
  const named = new Map(rulesOf(node, "properties").flatMap((rule) => [...rule.named]));
  const present = new Set(rulesOf(node, "required").flatMap((rule) => rule.names));
  for (const [name, member] of members.withDefaults ? named : [])
    if (isFilled(member)) present.add(name);

  const declared = new Map<string, Type>();
  for (const [name, member] of named) {
    // Where an object lacks a name such as `constructor`, reading it gives the inherited function.
    declared.set(
      name,
      !present.has(name) && name in Object.prototype ? "unknown" : members.typeOf(member),
    );
  }
  for (const name of present)
    if (!named.has(name)) declared.set(name, isCombined ? union(["{}", "null"]) : "unknown");

  const lines = [...declared].map(
    ([name, type]) =>
      commentOn(named.get(name)) +
      statement(`${propertyKey(name)}${present.has(name) ? "" : "?"}:`, type),
  );
  if (members.listsOthers || declared.size === 0) {
    for (const [key, type] of indexSignatures(
      node,
      declared,
      declared.size > present.size,
      members,
    )) {
      const isNeedless =
        isOpenAlready && declared.size > 0 && key === "string" && type === "unknown";
      if (!isNeedless) lines.push(statement(`[name: ${key}]:`, type));
    }
  }
  const [only = ""] = lines;
  return lines.length === 1 && !only.includes("\n")
    ? `{ ${only.slice(0, -1)} }`
    : `{\n  ${indent(lines.join("\n"))}\n}`;
}
