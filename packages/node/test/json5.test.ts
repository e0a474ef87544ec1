import { parseData } from "json-assay/node";
import JSON5 from "json5";
import { expect, test, vi } from "vitest";

const PIECES = [
  ..."{}[],: \n\r\t\v\u2028\u00a0a$é_\\'\"01.eE+-xF/😀𝒜",
  ..."null true NaN Infinity // /* */ \\u0061 \\x41 \\0 \\v \\\n \\\r\n".split(" "),
];

const outcome = (parse) => {
  try {
    return [parse()];
  } catch (error) {
    return /^(?:Parse|Syntax)Error$/.test(error.name) ? "refused" : error;
  }
};

test("JSON5 is read as its reference implementation reads it", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const texts = PIECES.flatMap((a, index) =>
    PIECES.flatMap((b, other) => [a + b, a + b + PIECES[(index * 7 + other) % PIECES.length]]),
  );
  for (const inner of texts) {
    for (const text of [`[${inner}]`, `{${inner}:1}`, `'${inner}'`, `1${inner}`]) {
      expect(
        outcome(() => parseData(text, { format: "json5" })),
        text,
      ).toEqual(outcome(() => JSON5.parse(text)));
    }
  }
});
