import { compilePattern } from "./pattern.ts";

/** A matcher for a pattern that may backtrack badly. It is analysed on its first call. */
export function safePattern(source: string): (text: string) => boolean {
  let test: ((text: string) => boolean) | undefined;
  return (text) => {
    test ??= compilePattern(source).test;
    return test(text);
  };
}
