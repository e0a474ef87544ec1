// Reads OpenAPI's `discriminator`: which values of its property stand for which schema.

import { getMember } from "@json-assay/common";
import { unjsonp } from "../json/pointer.ts";
import { quote } from "../json/text.ts";
import { isObject, isString } from "../json/types.ts";
import { aliasedPositions, certainPositions, childrenUnder } from "../resources/parts.ts";
import type { Position } from "../resources/position.ts";
import type { Resolver } from "../resources/resolver.ts";

export interface Alternative {
  readonly position: Position;
  /** The values that the mapping gives it. */
  readonly mapped: string[];
  /** Those that stand for it without that: its name, or the values that only it allows. */
  implied: string[];
}

export interface Alternatives {
  readonly property: string;
  /** The keyword of the union. Without one, they are the schemas that build on this one. */
  readonly union: string | undefined;
  readonly list: readonly Alternative[];
  readonly fallback: Alternative | undefined;
}

/** The strings that a schema limits a property to, if it does. */
function valuesAllowed(
  position: Position,
  property: string,
  resolver: Resolver,
): string[] | undefined {
  const lists = certainPositions(position, resolver)
    .flatMap((part) => childrenUnder(part, "properties").filter(({ key }) => key === property))
    .flatMap((member) => certainPositions(member, resolver))
    .map((part) => (part.get("const") === undefined ? part.get("enum") : [part.get("const")]))
    .filter(Array.isArray);
  return lists
    .at(0)
    ?.filter((value) => isString(value) && lists.every((list) => list.includes(value)));
}

/** The names of the components that a schema stands for. One in another file that is none goes by its key or file. */
function namesOf(
  position: Position,
  components: ReadonlyMap<string, Position>,
  resolver: Resolver,
): string[] {
  const aliased = aliasedPositions(position, resolver);
  const direct = aliased.find(
    ({ resource, step }) => resource.index.isContainer && /^\/components\/schemas\//.test(step),
  );
  const named = [...(direct?.resource.index.components ?? components)];
  const names = named
    .filter(([, other]) =>
      direct ? other === direct : aliasedPositions(other, resolver).at(-1) === aliased.at(-1),
    )
    .map(([name]) => name);
  const target = aliased.at(1);
  if (names.length > 0 || !target || target.resource.index === position.resource.index)
    return names;
  return [
    target.parent
      ? (unjsonp(target.pointerFrom()).at(-1) as string)
      : target.resource.document.replace(/.*\/|\.\w+$/g, ""),
  ];
}

/** What is wrong with the discriminator goes to the resolver's problems. */
export function alternativesOf(position: Position, resolver: Resolver): Alternatives | undefined {
  const given = position.get("discriminator");
  const origin = () => ({
    document: position.resource.document,
    pointer: `${position.pointerFrom()}/discriminator`,
  });
  const report = (reason: string): undefined =>
    void resolver.problems.push({ ...origin(), reason });
  const [property, mapping = {}, defaultMapping] = [
    "propertyName",
    "mapping",
    "defaultMapping",
  ].map((name) => (isObject(given) ? getMember(given, name) : undefined));
  if (!isString(property) || !isObject(mapping)) {
    return report(
      'a discriminator needs a string as "propertyName", and an object as any "mapping"',
    );
  }

  const descriptions = [position.resource.index, ...resolver.allDocuments];
  const { components } =
    descriptions.find((index) => index.components.size > 0) ?? position.resource.index;
  const union = ["oneOf", "anyOf"].find((keyword) => position.get(keyword) !== undefined);
  const positions = union
    ? childrenUnder(position, union)
    : [...components.values()].filter((other) =>
        certainPositions(other, resolver).includes(position),
      );
  const list = positions.map((each): Alternative => ({ position: each, mapped: [], implied: [] }));

  const find = (name: unknown): Alternative | undefined => {
    if (!isString(name)) return report(`a mapping must be a name or a URI, found ${quote(name)}`);
    const target = components.get(name) ?? resolver.resolve(name, position.resource, origin);
    if (!target) return undefined;
    const standingFor = (wanted: Position | undefined): Alternative | undefined =>
      list.find((each) => aliasedPositions(each.position, resolver).includes(wanted as Position));
    const known =
      standingFor(target) ?? (union && standingFor(aliasedPositions(target, resolver).at(-1)));
    if (known) return known;
    if (union)
      return report(`the mapping to ${quote(name, 200)} is to none of the schemas in "${union}"`);
    list.push({ position: target, mapped: [], implied: [] });
    return list.at(-1);
  };
  for (const [value, name] of Object.entries(mapping)) find(name)?.mapped.push(value);
  const fallback = defaultMapping === undefined ? undefined : find(defaultMapping);

  const allowed = list.map((each) => valuesAllowed(each.position, property, resolver));
  for (const [index, each] of list.entries()) {
    const own = allowed[index];
    const unique = own?.filter((value) =>
      allowed.every((other) => other === own || !other?.includes(value)),
    );
    const names = namesOf(each.position, components, resolver).filter(
      (name) => own?.includes(name) ?? true,
    );
    each.implied = [...new Set([...names, ...(unique ?? [])])].filter(
      (value) => !Object.hasOwn(mapping, value),
    );
  }
  return { property, union, list, fallback };
}
