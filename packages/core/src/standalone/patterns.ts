import { compilePattern } from "../pattern/pattern.ts";

/** A matcher for a pattern that may backtrack badly. It is analysed on its first call. */
export function safePattern(source: string): (text: string) => boolean {
  let test: ((text: string) => boolean) | undefined;
  return (text) => {
    test ??= compilePattern(source).test;
    return test(text);
  };
}

/** A matcher for a pattern that was shown to take linear time. */
export function nativePattern(source: string, flags: string): (text: string) => boolean {
  const native = new RegExp(source, flags);
  return (text) => native.test(text);
}
