// Reads OpenAPI's `discriminator`: which values of its property stand for which schema.

import { unpolluted } from "@json-assay/common";
import { unjsonp } from "../json/pointer.ts";
import { isObject, isString, type JsonObject } from "../json/types.ts";
import { aliasedPositions } from "../resources/parts.ts";
import type { Position } from "../resources/position.ts";
import { type Problem, problemAt } from "../resources/problem.ts";
import type { Resolver } from "../resources/resolver.ts";

export interface Alternative {
  readonly position: Position;
  /** The values that the mapping gives it. */
  readonly mapped: string[];
  /** Those that stand for it without that, such as its name. */
  implied: string[];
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

export const unionKeywordOf = (position: Position): string | undefined =>
  ["oneOf", "anyOf"].find((keyword) => position.get(keyword) !== undefined);

/** The named schemas of the description that a schema belongs to. */
export const componentsFor = (
  { resource: { index } }: Position,
  resolver: Resolver,
): Map<string, Position> =>
  ([index, ...resolver.allDocuments].find((each) => each.components.size > 0) ?? index).components;

/**
 * What a discriminator says of some candidates, unless it is malformed. `onStray` is told of a
 * mapping to none of them, and may give a further one.
 */
export function readDiscriminator(
  position: Position,
  candidates: readonly Position[],
  resolver: Resolver,
  onStray?: (name: unknown, target?: Position) => Position | undefined,
):
  | {
      property: string;
      mapping: JsonObject;
      list: Alternative[];
      fallback: Alternative | undefined;
    }
  | undefined {
  const given = unpolluted<JsonObject>(Object(position.get("discriminator")));
  const { propertyName: property, mapping = {}, defaultMapping } = given;
  if (!isString(property) || !isObject(mapping)) return undefined;

  const components = componentsFor(position, resolver);
  const toAlternative = (each: Position): Alternative => ({
    position: each,
    mapped: [],
    implied: namesOf(each, components, resolver).filter((name) => !Object.hasOwn(mapping, name)),
  });
  const list = candidates.map(toAlternative);
  const standingFor = (wanted: Position | undefined): Alternative | undefined =>
    list.find((each) => aliasedPositions(each.position, resolver).includes(wanted as Position));
  const find = (name: unknown): Alternative | undefined => {
    if (!isString(name)) return void onStray?.(name);
    const origin = (): Problem => problemAt(position, "", "discriminator");
    const target = components.get(name) ?? resolver.resolve(name, position.resource, origin);
    if (!target) return undefined;
    const known =
      standingFor(target) ??
      (unionKeywordOf(position) && standingFor(aliasedPositions(target, resolver).at(-1)));
    const further = known ? undefined : onStray?.(name, target);
    return further ? list[list.push(toAlternative(further)) - 1] : known || undefined;
  };
  for (const [value, name] of Object.entries(mapping)) find(name)?.mapped.push(value);
  return {
    property,
    mapping,
    list,
    fallback: defaultMapping === undefined ? undefined : find(defaultMapping),
  };
}
