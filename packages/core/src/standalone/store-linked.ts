import type { Options } from "../api/options.ts";
import type { Program } from "../api/program.ts";
import { type KeywordTable, withOwnFieldsOnly } from "../dialects/dialect.ts";
import { type Code, join, js, literal } from "../engines/compile/code.ts";
import { isAnnotation } from "../keywords/annotations.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import type { Node } from "../link/node.ts";

import { rulesOfKind } from "../plan/in-place.ts";
import type { Position, Resource } from "../resources/position.ts";
import { type ImportingHost, valueLiteral } from "./host.ts";
import { basicKeywords, logicKeywords, nestingKeywords } from "./keyword-groups.ts";
import type { LinkedSchema, StoredDialect, StoredPosition } from "./linked-schema.ts";

const GROUPS = { basicKeywords, nestingKeywords, logicKeywords };

/** The group that has a keyword, and its name there. A dialect's table holds only a copy. */
function findInGroups(keyword: BuiltIn): { group: string; name: string } | undefined {
  const isOriginal = (other: BuiltIn): boolean =>
    Object.entries(withOwnFieldsOnly(other)).every(
      ([field, value]) => keyword[field as keyof BuiltIn] === value,
    );
  for (const [group, { keywords }] of Object.entries(GROUPS)) {
    const name = Object.keys(keywords).find((name) => isOriginal(keywords[name] as BuiltIn));
    if (name) return { group, name };
  }
  return undefined;
}

const asserts = (keyword: BuiltIn): boolean => keyword.link !== undefined && !isAnnotation(keyword);

const keywordsIn = (nodes: readonly Node[]): BuiltIn[] => [
  ...new Set(nodes.flatMap(({ position }) => position.keywords)),
];

/** Whether the groups have all of a program's keywords, and it has no loop and no discriminator. */
export const canStoreLinked = ({ nodes }: Program): boolean =>
  nodes.every(({ loop, position }) => !loop && position.get("discriminator") === undefined) &&
  keywordsIn(nodes).filter(asserts).every(findInGroups);

export const usesLogic = (nodes: readonly Node[]): boolean =>
  keywordsIn(nodes).some((keyword) => findInGroups(keyword)?.group === "logicKeywords");

/** Numbers things in the order that they are first met. */
class Numbering<Item> extends Map<Item, number> {
  of(item: Item): number {
    if (!this.has(item)) this.set(item, this.size);
    return this.get(item) as number;
  }
}

const depthOf = ({ parent }: Position): number => (parent ? depthOf(parent) + 1 : 0);

/** The linked positions and their ancestors: parents first, and siblings as they are written. */
function positionsOf(nodes: readonly Node[]): Position[] {
  const found = new Set(nodes.map(({ position }) => position));
  for (const { parent } of found) if (parent) found.add(parent);
  return [...found].sort((a, b) => depthOf(a) - depthOf(b) || a.index - b.index);
}

function storeDialect(table: KeywordTable, nodes: readonly Node[]): StoredDialect {
  const users = nodes.filter(({ position }) => position.resource.table === table);
  const written = new Set(users.flatMap(({ schema }) => Object.keys(schema)));
  const keywords = [...table.keywords.values()].filter(({ name }) => written.has(name));
  const inForce = keywordsIn(users);
  return {
    asserting: inForce.filter(asserts).map((keyword) => findInGroups(keyword)?.name as string),
    annotating: keywords.filter(isAnnotation).map(({ name }) => name),
    inert: keywords.filter(({ link }) => !link).map(({ name }) => name),
    refHidesSiblings: table.refHidesSiblings,
  };
}

const list = (items: Iterable<Code>): Code => js`[${join([...items], js`,`)}]`;

/** Expressions for the functions that a schema's keywords need. */
function storeFunctions(nodes: readonly Node[], host: ImportingHost): Code {
  const formats = new Map<string, Code>();
  const patterns = new Map<string, Code>();
  for (const node of nodes) {
    for (const { name, format } of rulesOfKind(node, "format")) {
      // A draft's own meaning of a name has a prefix.
      for (const [key, other] of Object.entries(node.environment.options.standardFormats)) {
        if (other !== format || key.split(":").at(-1) !== name) continue;
        formats.set(key, js`[${literal(key)},${host.formatExport(other)}]`);
      }
    }
    const patterned = rulesOfKind(node, "patternProperties").flatMap((rule) => rule.patterned);
    for (const { pattern } of [...rulesOfKind(node, "pattern"), ...patterned]) {
      patterns.set(pattern.source, js`[${literal(pattern.source)},${host.pattern(pattern)}]`);
    }
  }
  const names = keywordsIn(nodes)
    .filter(asserts)
    .map((keyword) => findInGroups(keyword)?.group as string);
  const groups = [...new Set(names)].map((name) => host.helper(name));
  return js`groups:${list(groups)},formats:${list(formats.values())},patterns:${list(patterns.values())}`;
}

/** A program in format version 3, as an expression, and the number of each node's position in it. */
export function storeLinked(
  { root, nodes }: Program,
  options: Options,
  host: ImportingHost,
): { stored: Code; numberOf(node: Node): number } {
  const numbers = new Numbering<Position>();
  const documents = new Numbering<unknown>();
  const resources = new Numbering<Resource>();
  const tables = new Numbering<KeywordTable>();
  const numberOf = ({ position }: Node): number => numbers.of(position);

  const positions = positionsOf(nodes).map((position): StoredPosition => {
    const { parent, holder, keyword, key } = position;
    const resource = resources.of(position.resource);
    numbers.of(position);
    if (!parent) return [-1, resource, "", documents.of(position.schema)];
    if (!holder) return [numbers.of(parent), resource, "", position.step];
    return key === undefined
      ? [numbers.of(parent), resource, keyword]
      : [numbers.of(parent), resource, keyword, key];
  });
  const references = nodes.flatMap((node) => {
    const target = node.targets?.get("$ref");
    return target ? [[numberOf(node), numberOf(target)]] : [];
  });
  const data: Omit<LinkedSchema, "groups" | "formats" | "patterns"> = {
    version: 3,
    options,
    documents: [...documents.keys()],
    resources: [...resources.keys()].map(({ uri, table }) => [uri, tables.of(table)]),
    dialects: [...tables.keys()].map((table) => storeDialect(table, nodes)),
    positions,
    root: numberOf(root),
    references: Object.fromEntries(references),
  };
  return { stored: js`{...${valueLiteral(data)},${storeFunctions(nodes, host)}}`, numberOf };
}
