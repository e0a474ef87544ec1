/** Some ropes, one after the other, under a JSON pointer. */
class Joined<Item> {
  readonly prefix: string;
  readonly ropes: readonly Rope<Item>[];

  constructor(prefix: string, ropes: readonly Rope<Item>[]) {
    this.prefix = prefix;
    this.ropes = ropes;
  }
}

/**
 * A list of items that each stand under a JSON pointer: none, one, or several joined. Joining and
 * prefixing copy nothing, so folding n Results into one takes linear time.
 */
export type Rope<Item> = undefined | Item | Joined<Item>;

export function joinRopes<Item>(ropes: readonly Rope<Item>[]): Rope<Item> {
  const filled = ropes.filter((rope) => rope !== undefined);
  return filled.length > 1 ? new Joined<Item>("", filled) : filled.at(0);
}

export const prefixRope = <Item>(rope: Rope<Item>, prefix: string): Rope<Item> =>
  rope === undefined || prefix === "" ? rope : new Joined<Item>(prefix, [rope]);

/** Visits each item in order. It keeps its own stack, since a fold makes a rope as deep as it is long. */
export function forEachIn<Item>(
  rope: Rope<Item>,
  visit: (item: Item, prefix: string) => void,
): void {
  if (!(rope instanceof Joined)) {
    if (rope !== undefined) visit(rope, "");
    return;
  }
  const pending: { rope: Rope<Item>; prefix: string }[] = [{ rope, prefix: "" }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.rope instanceof Joined) {
      const { ropes } = next.rope;
      const prefix = next.prefix + next.rope.prefix;
      for (let at = ropes.length - 1; at >= 0; at--) pending.push({ rope: ropes[at], prefix });
    } else visit(next.rope as Item, next.prefix);
  }
}

export function itemsOf<Item>(rope: Rope<Item>): [item: Item, prefix: string][] {
  const items: [Item, string][] = [];
  forEachIn(rope, (item, prefix) => items.push([item, prefix]));
  return items;
}
