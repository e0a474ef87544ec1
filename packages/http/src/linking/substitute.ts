// In OpenAPI, some schemas mean something other than their keywords say. A schema that the library
// writes then takes the place of those keywords. It leads back to the original, which is then left as it is.

import { getMember } from "@json-assay/common";
import {
  $ref,
  type Alternative,
  childrenUnder,
  isAnnotation,
  type JsonObject,
  type Node,
  type Position,
  type Resolver,
  Scanner,
} from "@json-assay/core/internal";
import { type Alternatives, alternativesOf, certainPositions } from "./alternatives.ts";
import { replaceKeyword } from "./replace-keyword.ts";

/** The settings of a description that change what its schemas mean. */
export interface DescriptionRules {
  /** A `discriminator` picks the one alternative that counts. */
  readonly discriminatorDecides: boolean;
  /** `nullable: true` admits `null` whatever stands beside it. */
  readonly nullableOverrides: boolean;
}

export interface Substitute {
  /** The keyword that now applies the target. */
  readonly keyword: string;
  readonly target: Position;
  /** Tells the original, when it is reached again on the same value, that this has been done. */
  readonly mark: string;
}

const silence = (node: Node, name: string): void => replaceKeyword(node, { name });

function applyInstead(node: Node, keyword: string, schema: JsonObject, mark: string): Substitute {
  const { position } = node;
  const { index, document } = position.resource;
  replaceKeyword(node, { ...$ref, name: keyword, reference: undefined });
  const target = new Scanner(index, document, false).scanDetached(schema, position, `/${keyword}`);
  return { keyword, target, mark };
}

const IGNORING_NULLABLE = ["$ref", "allOf", "anyOf", "oneOf", "not", "enum", "const"];

/** Lets `nullable: true` admit `null` whatever stands beside it, as generators mean it. */
function admitNull(node: Node, marks: readonly string[]): Substitute | undefined {
  const { position } = node;
  if (getMember(position.schema as JsonObject, "nullable") !== true) return undefined;
  const names = position.keywords
    .filter((keyword) => keyword.link && !isAnnotation(keyword))
    .map(({ name }) => name);
  const isHeeded =
    position.get("nullable") === true && !names.some((name) => IGNORING_NULLABLE.includes(name));
  const [first] = names;
  const mark = `null ${position.uri}`;
  if (isHeeded || first === undefined || marks.includes(mark)) return undefined;
  for (const name of names) silence(node, name);
  return applyInstead(node, first, { anyOf: [{ $ref: position.uri }, { enum: [null] }] }, mark);
}

const valuesOf = ({ mapped, implied }: Alternative): string[] => [...mapped, ...implied];

/** A union in which each alternative demands its own values of the property. */
function decidingSchema({ property, list, fallback }: Alternatives): JsonObject {
  const anyOf = list.map((each) => {
    const allOf = [{ $ref: each.position.uri }];
    if (each === fallback) {
      const taken = list.filter((other) => other !== each).flatMap(valuesOf);
      return { allOf, properties: { [property]: { not: { enum: taken } } } };
    }
    const values = valuesOf(each);
    return values.length > 0
      ? { allOf, required: [property], properties: { [property]: { enum: values } } }
      : { allOf, not: { type: "object" } };
  });
  return anyOf.length > 0 ? { anyOf } : {};
}

/** The keyword of a union in which an alternative builds on the very schema that holds it. */
function unionOfChildren(position: Position, resolver: Resolver): string | undefined {
  const child = position.children.find(
    (each) => each.holder?.isUnion && certainPositions(each, resolver).includes(position),
  );
  return child?.keyword;
}

/** Has a discriminator take the place of its union, or keeps a parent from listing its children for ever. */
function chooseOnce(
  node: Node,
  resolver: Resolver,
  { discriminatorDecides }: DescriptionRules,
  marks: readonly string[],
): Substitute | undefined {
  const { position } = node;
  const hasDiscriminator = position.keywords.some(
    (keyword) => keyword.name === "discriminator" && isAnnotation(keyword),
  );
  const circular = unionOfChildren(position, resolver);
  const decides = hasDiscriminator && (discriminatorDecides || circular !== undefined);
  const found = decides ? alternativesOf(position, resolver) : undefined;
  const union = found ? found.union : circular;
  if (union) silence(node, union);
  if (!(found || union) || marks.includes(position.uri)) return undefined;
  if (found) return applyInstead(node, "discriminator", decidingSchema(found), position.uri);
  const branches = childrenUnder(position, union as string).map(({ uri }) => ({ $ref: uri }));
  return applyInstead(node, union as string, { [union as string]: branches }, position.uri);
}

/** Replaces the keywords of a node that OpenAPI gives another meaning, and gives what to apply instead. */
export function substituteFor(
  node: Node,
  resolver: Resolver,
  options: DescriptionRules,
  marks: readonly string[],
): Substitute | undefined {
  if (typeof node.schema === "boolean") return undefined;
  return (
    (options.nullableOverrides ? admitNull(node, marks) : undefined) ??
    chooseOnce(node, resolver, options, marks)
  );
}
