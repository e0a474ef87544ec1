import { ReadBudget } from "./read-budget.ts";

/** Some ropes, one after the other, under a JSON pointer. No item is an array. */
type Joined<Item> = readonly [prefix: string, ropes: readonly Rope<Item>[]];

/**
 * A list of items that each stand under a JSON pointer: none, one, or several joined. Joining and
 * prefixing copy nothing, so folding n Results into one takes linear time.
 */
export type Rope<Item> = undefined | Item | Joined<Item>;

const isJoined = <Item>(rope: Rope<Item>): rope is Joined<Item> => Array.isArray(rope);

export function joinRopes<Item>(ropes: readonly Rope<Item>[]): Rope<Item> {
  const filled = ropes.filter((rope) => rope !== undefined);
  return filled.length > 1 ? ["", filled] : filled.at(0);
}

export const prefixRope = <Item>(rope: Rope<Item>, prefix: string): Rope<Item> =>
  rope === undefined || prefix === "" ? rope : [prefix, [rope]];

/** Each item with its prefix. It keeps its own stack, since a fold makes a rope as deep as it is long. */
export function itemsOf<Item>(rope: Rope<Item>): { item: Item; prefix: string }[] {
  const items: { item: Item; prefix: string }[] = [];
  const pending: { item: Rope<Item>; prefix: string }[] =
    rope === undefined ? [] : [{ item: rope, prefix: "" }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (isJoined(next.item)) {
      const ropes = next.item[1];
      const prefix = next.prefix + next.item[0];
      for (let at = ropes.length - 1; at >= 0; at--) pending.push({ item: ropes[at], prefix });
    } else items.push(next as (typeof items)[number]);
  }
  return items;
}

/** The lists that `list` makes of the items, as one. They share one budget. */
export function collect<Item, Context, Shown>(
  rope: Rope<Item>,
  list: (item: Item, prefix: string, budget: ReadBudget, context: Context) => Shown[],
  context: Context,
): Shown[] {
  if (rope === undefined) return [];
  const budget = new ReadBudget();
  // One evaluation, perhaps under a prefix, is by far the most common.
  if (!isJoined(rope)) return list(rope, "", budget, context);
  const only = rope[1].length === 1 ? rope[1][0] : rope;
  if (!isJoined(only)) return list(only as Item, rope[0], budget, context);

  const all: Shown[] = [];
  for (const { item, prefix } of itemsOf<Item>(rope)) {
    if (!budget.hasText) break;
    for (const shown of list(item, prefix, budget, context)) all.push(shown);
  }
  return all;
}
