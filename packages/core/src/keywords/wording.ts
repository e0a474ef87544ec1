import { escapeControls } from "@json-assay/common";
import { clip, plural, quote } from "../json/text.ts";

// Phrases that the messages of several keywords share.

const MAX_LISTED = 12;

/** The first items in words, and then how many others there are. */
export function listed<Item>(
  items: readonly Item[],
  word: (item: Item) => string = quote,
  most = MAX_LISTED,
): string[] {
  const shown = items.slice(0, most).map((item) => word(item));
  return items.length > most ? [...shown, plural(items.length - most, "other")] : shown;
}

export const didYouMean = (suggestion: string | undefined): string =>
  suggestion === undefined ? "" : `; did you mean ${quote(suggestion)}?`;

export const slashed = (pattern: string): string => `/${escapeControls(clip(pattern, 200))}/`;
