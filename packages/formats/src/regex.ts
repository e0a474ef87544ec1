/** `regex`: an ECMA-262 pattern, in the strict grammar of the `u` flag. It is parsed, never run. */
export function regex(text: string): boolean {
  try {
    new RegExp(withLightClasses(text), "u");
    return true;
  } catch {
    return false;
  }
}

/** Engines build a large set for each property escape, so all but the first of a kind become `\d`. */
function withLightClasses(text: string): string {
  const seen = new Set<string>();
  return text.replace(/\\[pP]\{[\w=]{1,80}\}|\\./gs, (sequence) => {
    if (sequence.length === 2 || !seen.has(sequence)) return seen.add(sequence) && sequence;
    return "\\d";
  });
}
