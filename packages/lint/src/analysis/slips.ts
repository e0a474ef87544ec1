import { editDistance, fold, nearest } from "@json-assay/core/internal";

const lettersOf = (name: string): string => [...name].sort().join("");

/** The name that another is a slip of the finger for. One wrong letter in a short word makes another word, as `mime` is to `time`. */
export function slipFor(
  ...[name, candidates, budget]: Parameters<typeof nearest>
): string | undefined {
  const meant = nearest(name, candidates, budget);
  if (meant === undefined) return undefined;
  const [a, b] = [fold(name), fold(meant)];
  const isSlip =
    editDistance(a, b) > 1
      ? b.length >= 9
      : a.length === b.length
        ? b.length >= 7 || lettersOf(a) === lettersOf(b)
        : b.length >= 5 || a.startsWith(b) || b.startsWith(a);
  return isSlip ? meant : undefined;
}
