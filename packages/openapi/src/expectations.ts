import { getMember } from "@json-assay/common";

/** What an option must be: in words, and as a test. */
export type Expectation = readonly [expected: string, accepts: (value: unknown) => boolean];

export const FUNCTION: Expectation = ["a function", (value) => typeof value === "function"];

export const oneOf = (...values: unknown[]): Expectation => [
  values.map((value) => JSON.stringify(value)).join(" or "),
  (value) => values.includes(value),
];

export function checkOptions(
  given: readonly (readonly [string, unknown])[],
  expectations: Readonly<Record<string, Expectation>>,
): void {
  for (const [name, value] of given) {
    const [expected, accepts] = getMember(expectations, name) ?? [];
    if (accepts && value !== undefined && !accepts(value))
      throw new TypeError(`the option "${name}" must be ${expected}`);
  }
}
