/** Edits (insert, delete, replace, swap neighbours) between two strings. */
export function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = [...Array(b.length + 1).keys()];
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const isSwap =
        row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current.push(
        Math.min(
          (last[column] as number) + 1,
          (current[column - 1] as number) + 1,
          (last[column - 1] as number) + (a[row - 1] === b[column - 1] ? 0 : 1),
          isSwap ? (beforeLast[column - 2] as number) + 1 : row + column,
        ),
      );
    }
    beforeLast = last;
    last = current;
  }
  return last[b.length] as number;
}

// Suggestions are a courtesy, so they get a bounded share of the time.
const MAX_LENGTH = 64;
const MAX_CANDIDATES = 1000;

/** Beside the pairs of characters, each comparison costs about this much to prepare. */
const WORK_OF_CANDIDATE = 50;

export const workOfDistance = (a: string, b: string): number =>
  WORK_OF_CANDIDATE + Math.min(a.length, MAX_LENGTH) * Math.min(b.length, MAX_LENGTH);

export const fold = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, "");

const withoutDigits = (text: string): string => text.replace(/\d/g, "0");

export const wordsOf = (name: string): string[] =>
  name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];

const OPPOSITES =
  "inclu exclu,inter exter,impor expor,impli expli,ingre egre,input output,inb outb,min max,enab disab,enc dec,inc dec,upper lower,asc desc,pref suff,pre post,start stop,first last,src dst,get set,req res,on off,in out,up down,left right,x y,gt lt,gte lte,ge le,eq neq,eq ne,east west,north south";
const NEGATION = /^(?:un|non?|not|dis|de|in)$/;

const negates = (word: string): boolean =>
  /^(?:not?$|dont$|never|exclud|ignor|skip|disa[bl]|without|prevent|avoid|omit|deny|forbid|suppress)/.test(
    word,
  );

/** Whether two names that look alike mean the contrary, as `minSize` and `maxSize` do. */
export function isOpposite(a: string, b: string): boolean {
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  const [left, right] = [
    ours.filter((word) => !theirs.includes(word)),
    theirs.filter((word) => !ours.includes(word)),
  ];
  const [one = "", other = ""] = [left.join(""), right.join("")].sort(
    (x, y) => x.length - y.length,
  );
  // One letter more or less is a slip, but a negating prefix is not.
  if (other.endsWith(one) && NEGATION.test(other.slice(0, other.length - one.length))) return true;
  if (left.some(negates) !== right.some(negates) && (one === "" || editDistance(one, other) > 2))
    return true;
  const has = (words: string[], stem: string): boolean =>
    words.some((word) => (stem.length > 2 ? word.startsWith(stem) : word === stem));
  return OPPOSITES.split(",").some((pair) => {
    const [first, second] = pair.split(" ") as [string, string];
    return (has(left, first) && has(right, second)) || (has(left, second) && has(right, first));
  });
}

/** The candidate that `text` is most likely a misspelling of. Case and separators are free. */
export function nearest(
  text: string,
  candidates: Iterable<unknown>,
  budget?: { affords(work: number): boolean },
): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const folded = fold(text);
  let best: string | undefined;
  let bound = folded.length < 3 ? 1 : folded.length < 7 ? 2 : 3;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MAX_CANDIDATES) break;
    if (budget?.affords(WORK_OF_CANDIDATE) === false) return undefined;
    if (typeof candidate !== "string" || candidate.length > MAX_LENGTH) continue;
    const other = fold(candidate);
    if (candidate === text || Math.abs(other.length - folded.length) >= bound) continue;
    // Another number is another version or size, not a slip of the finger.
    if (other !== folded && withoutDigits(other) === withoutDigits(folded)) continue;
    if (budget?.affords(workOfDistance(folded, other)) === false) return undefined;
    const distance = editDistance(folded, other);
    if (distance < bound && !isOpposite(text, candidate)) [best, bound] = [candidate, distance];
  }
  return best;
}
