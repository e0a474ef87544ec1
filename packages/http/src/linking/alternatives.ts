import {
  type Alternative,
  childrenUnder,
  componentsFor,
  isString,
  type Position,
  problemAt,
  quote,
  type Resolver,
  readDiscriminator,
  referredBy,
  unionKeywordOf,
} from "@json-assay/core/internal";

/** A schema and all that it applies through `$ref` and `allOf`, outermost first. */
export function certainPositions(position: Position, resolver: Resolver): Position[] {
  const found = new Set([position]);
  for (const part of found) {
    const target = referredBy(part, resolver);
    if (target) found.add(target);
    for (const child of childrenUnder(part, "allOf")) found.add(child);
  }
  return [...found];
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

/** What is wrong with the discriminator goes to the resolver's problems. */
export function alternativesOf(position: Position, resolver: Resolver): Alternatives | undefined {
  const report = (reason: string): undefined =>
    void resolver.problems.push(problemAt(position, reason, "discriminator"));
  const union = unionKeywordOf(position);
  const candidates = union
    ? childrenUnder(position, union)
    : [...componentsFor(position, resolver).values()].filter((other) =>
        certainPositions(other, resolver).includes(position),
      );
  const found = readDiscriminator(position, candidates, resolver, (name, target) => {
    if (!target) return report(`a mapping must be a name or a URI, found ${quote(name)}`);
    if (!union) return target;
    return report(`the mapping to ${quote(name, 200)} is to none of the schemas in "${union}"`);
  });
  if (!found)
    return report(
      'a discriminator needs a string as "propertyName", and an object as any "mapping"',
    );

  const { property, list, mapping } = found;
  const allowed = list.map((each) => valuesAllowed(each.position, property, resolver));
  for (const [index, each] of list.entries()) {
    const own = allowed[index];
    const unique = own?.filter(
      (value) =>
        !Object.hasOwn(mapping, value) &&
        allowed.every((other) => other === own || !other?.includes(value)),
    );
    const names = each.implied.filter((name) => own?.includes(name) ?? true);
    each.implied = [...new Set([...names, ...(unique ?? [])])];
  }
  return { ...found, union };
}
