// Finds bounds on a number or a size that leave no room between them.

import { ARRAY, FRACTION, NUMBER, OBJECT, type TypeSet } from "@json-assay/core/internal";
import { type Constraint, type Constraints, isNever, ofKind } from "./constraints.ts";

export interface Limit {
  readonly by: Constraint;
  readonly value: number;
  readonly isLower: boolean;
  readonly isStrict: boolean;
}

/** The limits that a constraint sets, even one that is no bound: three required names are at least three properties. */
export function limitsOf(by: Constraint): Limit[] {
  const limit = (value: number, isLower: boolean, isStrict = false): Limit[] =>
    // Beyond this, doubles would take limits that differ for the same.
    Math.abs(value) <= Number.MAX_SAFE_INTEGER ? [{ by, value, isLower, isStrict }] : [];
  switch (by.kind) {
    case "bound":
      return limit(Number(by.limit), by.comparison[0] === ">", by.comparison.length === 1);
    case "required":
      return limit(new Set(by.names).size, true);
    case "contains":
      return limit(by.min, true);
    case "otherItems":
      return isNever(by.node) ? limit(by.from, false) : [];
    case "otherProperties":
      return by.patterns.length === 0 && isNever(by.node) ? limit(by.names.size, false) : [];
    default:
      return [];
  }
}

/** Whether a limit leaves no more room than another on the same side. */
export const isAsTight = (a: Limit, b: Limit): boolean =>
  a.value === b.value ? a.isStrict || !b.isStrict : a.value > b.value === a.isLower;

const tightest = (limits: Limit[]): Limit | undefined =>
  limits.find((each) => limits.every((other) => isAsTight(each, other)));

/** Whether a multiple of a whole `step` lies within two limits. Without a step, whether any number does. */
function hasRoom(lower: Limit, upper: Limit, step: number | undefined): boolean {
  if (step === undefined)
    return (
      lower.value < upper.value ||
      (lower.value === upper.value && !lower.isStrict && !upper.isStrict)
    );
  const least =
    (lower.isStrict ? Math.floor(lower.value / step) + 1 : Math.ceil(lower.value / step)) * step;
  return upper.isStrict ? least < upper.value : least <= upper.value;
}

/** The constraints that leave no value of some types, all of which are numbers or are one other type. */
export function limitsInConflict(all: Constraints, types: TypeSet): Constraint[] | undefined {
  const crossed = types === ARRAY && ofKind(all, "contains").find(({ min, max }) => min > max);
  if (crossed) return [crossed];
  const limits = all.filter(({ on }) => on & types).flatMap(limitsOf);
  const [lower, upper] = [true, false].map((side) =>
    tightest(limits.filter(({ isLower }) => isLower === side)),
  );
  if (!lower || !upper) return undefined;
  // A name that is required and forbidden says more than a count does.
  if (types === OBJECT && lower.by.kind === "required" && upper.by.kind !== "bound")
    return undefined;
  if (!hasRoom(lower, upper, types & FRACTION ? undefined : 1)) return [lower.by, upper.by];
  const multiple = ofKind(types & NUMBER ? all : [], "multipleOf").find(
    ({ divisor }) => Number.isSafeInteger(divisor) && !hasRoom(lower, upper, divisor as number),
  );
  return multiple && [lower.by, upper.by, multiple];
}
