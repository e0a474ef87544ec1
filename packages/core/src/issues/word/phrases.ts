// Words lists, descriptions and conditions from a catalog.

import { quote } from "../../json/text.ts";
import { slashed } from "../../keywords/wording.ts";
import type { Condition, Description, Limit } from "../description.ts";
import { MAX_NAMES } from "../schemas/describe.ts";
import type { Catalog } from "./catalog.ts";

/** The first items in words, and then how many of the `total` are left. */
export function wordList<Item>(
  say: Catalog,
  items: readonly Item[],
  word: (item: Item) => string = quote,
  most = MAX_NAMES,
  total = items.length,
): string[] {
  const shown = items.slice(0, most).map((item) => word(item));
  return total > shown.length ? [...shown, say.amount(total - shown.length, "other")] : shown;
}

export const allOf = (say: Catalog, names: readonly unknown[]): string =>
  say.and(wordList(say, names));

export const anyOf = (say: Catalog, values: readonly unknown[]): string =>
  say.or(wordList(say, values));

export function wordValue(say: Catalog, description: Description): string {
  switch (description.kind) {
    case "values":
      return anyOf(say, description.values);
    case "either":
      return say.or(description.options.map((option) => wordValue(say, option)));
    case "object":
      return say.objectWhere(wordCondition(say, description.condition));
    case "titled":
      return description.title;
    case "typed": {
      const { types, limits } = description;
      const noun = say.or(types.map((type) => say.nouns[type])) || say.anything;
      return limits.length > 0
        ? say.limited(
            noun,
            limits.map((limit) => wordLimit(say, limit)),
          )
        : noun;
    }
  }
}

function wordLimit(say: Catalog, limit: Limit): string {
  switch (limit.kind) {
    case "bound": {
      const { comparison, unit } = limit;
      const bound = say.bounds[comparison](
        unit ? say.amount(limit.limit, unit) : String(limit.limit),
      );
      return unit ? say.sized(bound) : say.valued(bound, comparison.endsWith("="));
    }
    case "unique":
      return say.limits.unique("");
    case "pattern":
      return say.limits.pattern(slashed(limit.value));
    case "multipleOf":
    case "format":
    case "example":
      return say.limits[limit.kind](quote(limit.value, 100));
    case "required":
      return say.limits.required(allOf(say, limit.names));
    case "allowed":
      return say.limits.allowed(say.or(wordList(say, limit.names, quote, 6)));
    default:
      return say.limits[limit.kind](wordValue(say, limit.of));
  }
}

export function wordCondition(say: Catalog, given: Condition, isNested = false): string {
  const isNegated = given.kind === "not";
  const condition = isNegated ? given.of : given;
  if (condition.kind === "is" && !(isNegated && condition.orAbsent)) {
    const { path, value, orAbsent } = condition;
    const word = isNegated ? say.isNot : orAbsent ? say.isOrAbsent : say.is;
    return word(path.length > 0 ? quote(path.join("."), 130) : say.theValue, wordValue(say, value));
  }
  if (condition.kind === "present" && !(isNegated && condition.names.length > 1))
    return (isNegated ? say.absent : say.present)(
      allOf(say, condition.names),
      condition.names.length,
    );
  if (isNegated) return say.untrue(wordCondition(say, condition));
  const parts = (condition as { of: readonly Condition[] }).of.map((part) =>
    wordCondition(say, part, true),
  );
  const text = condition.kind === "all" ? say.and(parts) : say.or(parts);
  return isNested ? `(${text})` : text;
}
