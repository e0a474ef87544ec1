import type { Options } from "../api/options.ts";
import { type KeywordTable, withOwnFieldsOnly } from "../dialects/dialect.ts";
import { jsonpGet, pointerStep } from "../json/pointer.ts";
import type { JsonObject, PathKey } from "../json/types.ts";
import { annotation } from "../keywords/annotations.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import type { Format } from "../keywords/extensions.ts";
import { type Environment, Node } from "../link/node.ts";
import type { Pattern } from "../pattern/pattern.ts";
import { Position, type Resource } from "../resources/position.ts";
import type { KeywordGroup } from "./keyword-groups.ts";

/** The keywords of a dialect that a stored schema uses. */
export interface StoredDialect {
  /** By their names in the groups. */
  readonly asserting: readonly string[];
  readonly annotating: readonly string[];
  /** Those that do nothing by themselves, such as `then`. */
  readonly inert: readonly string[];
  readonly refHidesSiblings: boolean;
}

/**
 * A subschema, by the indices of its parent and its resource. Without a parent (-1) `key` is the
 * index of a document, and without a keyword it is the pointer from the parent.
 */
export type StoredPosition = readonly [
  parent: number,
  resource: number,
  keyword: string,
  key?: PathKey,
];

/** A schema that is already scanned and linked. Version 3 may convert data. Both must stay supported. */
export interface LinkedSchema {
  readonly version: 2 | 3;
  readonly options: Options;
  readonly documents: readonly unknown[];
  readonly dialects: readonly StoredDialect[];
  readonly resources: readonly (readonly [uri: string, dialect: number])[];
  /** Each comes after its parent. */
  readonly positions: readonly StoredPosition[];
  readonly root: number;
  /** For each position with a `$ref`, the one that it leads to. */
  readonly references: Readonly<Record<number, number>>;
  readonly groups: readonly KeywordGroup[];
  readonly formats: readonly (readonly [name: string, format: Format])[];
  readonly patterns: readonly (readonly [source: string, test: (text: string) => boolean])[];
}

function readTable(dialect: StoredDialect, groups: readonly KeywordGroup[]): KeywordTable {
  const known = Object.assign({}, ...groups.map(({ keywords }) => keywords));
  const keywords: BuiltIn[] = [
    ...dialect.asserting.map((name) => known[name]),
    ...dialect.annotating.map((name) => annotation(name)),
    ...dialect.inert.map((name) => ({ name })),
  ];
  const byName = new Map(keywords.map((keyword) => [keyword.name, withOwnFieldsOnly(keyword)]));
  return { keywords: byName, refHidesSiblings: dialect.refHidesSiblings } as never;
}

const isApplied = ({ keyword }: Position): boolean =>
  !["", "$defs", "definitions"].includes(keyword);

function readPositions(stored: LinkedSchema): Position[] {
  const tables = stored.dialects.map((dialect) => readTable(dialect, stored.groups));
  const resources: (Resource | undefined)[] = stored.resources.map(() => undefined);
  const positions: Position[] = [];
  for (const [parentIndex, resourceIndex, name, key] of stored.positions) {
    const parent = parentIndex < 0 ? undefined : positions[parentIndex];
    const step = name ? pointerStep(name) + (key === undefined ? "" : pointerStep(key)) : `${key}`;
    const schema = parent ? jsonpGet(parent.schema, step) : stored.documents[key as number];
    const holder = name ? { name } : undefined;
    const position = new Position(schema as JsonObject, parent, holder, holder && key, step);
    if (isApplied(position)) parent?.children.push(position);

    const [uri, dialect] = stored.resources[resourceIndex] as [string, number];
    const table = tables[dialect] as KeywordTable;
    resources[resourceIndex] ??= { uri, table, root: position } as Resource;
    position.resource = resources[resourceIndex];

    const names = Object.keys(position.schema);
    const inForce = table.refHidesSiblings && names.includes("$ref") ? ["$ref"] : names;
    position.keywordCount = names.length;
    position.keywords.push(...inForce.flatMap((name) => table.keywords.get(name) ?? []));
    if (names.includes("errorMessage")) position.errorMessage = (schema as JsonObject).errorMessage;
    positions.push(position);
  }
  return positions;
}

/** The nodes of a stored schema, one for each position and in their order. */
export function readNodes(stored: LinkedSchema): Node[] {
  const patterns = new Map(stored.patterns.map(([source, test]) => [source, { source, test }]));
  const environment = {
    options: {
      validateFormats: stored.options.validateFormats,
      stringyNumbers: false,
      formats: {},
      standardFormats: Object.fromEntries(stored.formats),
    },
    pattern: (source) => patterns.get(source) as Pattern,
  } as Environment;

  const byPosition = new Map<Position, Node>();
  const child = (position: Position): Node => byPosition.get(position) as Node;
  const nodes = readPositions(stored).map((position, index) => {
    const node = new Node(index, position, environment, child);
    node.hasSubschemas = position.children.length > 0;
    node.readsEvaluated = position.keywords.some((keyword) => keyword.readsEvaluated);
    byPosition.set(position, node);
    return node;
  });

  const used = new Set(
    nodes.filter(({ position }, index) => isApplied(position) || index === stored.root),
  );
  for (const [from, to] of Object.entries(stored.references)) {
    const [node, target] = [nodes[Number(from)], nodes[to]] as [Node, Node];
    node.targets = new Map([["$ref", target]]);
    node.hasSubschemas = true;
    target.isShared = used.has(target);
    used.add(target);
  }
  return nodes;
}
