/** A phrase for one of something, and for any other number. `#` stands for the number. */
export type Plural = readonly [one: string, other?: string];

/** Gives a function that words a count by a language's rules. Intl is slow to start, so it waits for the first. */
export function counting(language: string): (count: number | bigint, plural: Plural) => string {
  let rules: Intl.PluralRules | undefined;
  return (count, [one, other = one]) => {
    rules ??= new Intl.PluralRules(language);
    // Thousands are not grouped, since a limit is often a year.
    const number = count.toLocaleString(language, {
      useGrouping: false,
      maximumFractionDigits: 20,
    });
    return (rules.select(Number(count)) === "one" ? one : other).replace("#", number);
  };
}
