import { LimitError } from "../json/limits.ts";

/** The steps that our own matchers may take on a text. Short texts get fewer, since there can be many. */
export const stepsAllowed = ({ length }: string): number =>
  Math.min(1_000_000 + 2000 * length, 20_000_000 + 20 * length);

export function refuseSteps(text: string): never {
  throw new LimitError(`needs more than ${stepsAllowed(text)} steps for this string`);
}
