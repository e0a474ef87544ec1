import { isIPv4, isIPv6 } from "node:net";
import fc from "fast-check";
import {
  checksum,
  compile,
  evaluate,
  isElementsUnique,
  isEqual,
  jsonp,
  jsonpGet,
  jsonpSet,
} from "json-assay";
import * as formats from "json-assay/formats";
import { ParseError, parseData } from "json-assay/node";
import { stringify as toToml } from "smol-toml";
import { expect, test } from "vitest";
import { stringify as toYaml } from "yaml";
import { linesOf, readBlocks } from "../packages/cli/src/lines/blocks.ts";
import { backtrack } from "../packages/core/src/pattern/backtrack.ts";
import { toRegExp } from "../packages/core/src/pattern/pattern.ts";
import { simulate } from "../packages/core/src/pattern/simulate.ts";
import { isRegular, parsePattern } from "../packages/core/src/pattern/syntax.ts";
import { readDocuments } from "../packages/node/src/read/documents.ts";
import { instance } from "./fuzz-schemas.ts";
import { runs } from "./fuzz-settings.ts";

const textOf = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(""));
const fuzz = (name, count, property) =>
  test(name, async () => void (await fc.assert(property, runs(count))));

const ATOMS =
  String.raw`a a b . \d \w \W \s [ab] [^a] [] [^] [\]-] \. \- - ] { } \x61 \u0061 \u{61} \p{L} \cJ \c \0 \8 \k \1 \1 \2 \12 \k<n> 💩 \ud83d\udca9 \ud83d é ^ $ \b \B`.split(
    " ",
  );
const QUANTIFIERS = [
  "",
  "",
  "",
  "*",
  "+",
  "?",
  "*?",
  "{2}",
  "{0,2}",
  "{1,}",
  "{,1}",
  "{2,3}?",
  "{2,}",
  "??",
];
const pattern = fc.letrec((tie) => ({
  choice: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((parts) => parts.join("|")),
  sequence: fc
    .array(fc.tuple(tie("atom"), fc.constantFrom(...QUANTIFIERS)), { maxLength: 3 })
    .map((parts) => parts.flat().join("")),
  atom: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: fc.constantFrom(...ATOMS) },
    fc
      .tuple(fc.constantFrom("(", "(", "(?<n>", "(?:", "(?=", "(?!", "(?<=", "(?<!"), tie("choice"))
      .map(([open, inner]) => `${open}${inner})`),
  ),
})).choice;
const subject = textOf(
  ["a", "a", "b", "1", " ", "\n", "-", ".", "]", "{", "é", "💩", "\ud83d", "\\", "c", "k"],
  6,
);

function compiles(source: string): boolean {
  try {
    return Boolean(toRegExp(source));
  } catch {
    return false;
  }
}

/** V8 also tries a match in the middle of a surrogate pair, which ECMA-262 does not. */
function nativeTest(native: RegExp, text: string): boolean {
  const sticky = new RegExp(native, `${native.flags}y`);
  const units = native.unicode ? [...text] : text.split("");
  return [...units, ""].some((_, count) => {
    sticky.lastIndex = units.slice(0, count).join("").length;
    return sticky.test(text);
  });
}

fuzz(
  "our matchers match what RegExp matches",
  2000,
  fc.property(pattern.filter(compiles), fc.array(subject, { minLength: 10 }), (source, texts) => {
    const native = toRegExp(source);
    const term = parsePattern(source, native.flags);
    const expected = texts.map((text) => nativeTest(native, text));
    if (isRegular(term)) expect(texts.map(simulate(term, native.flags))).toEqual(expected);
    try {
      expect(texts.map(backtrack(term, native.flags))).toEqual(expected);
    } catch (error) {
      // Some generated patterns take exponential time even on six characters.
      if (error.name !== "LimitError") throw error;
    }
  }),
);

fuzz(
  "trivial patterns match what RegExp matches",
  1000,
  fc.property(
    textOf(["^", "$", ".*", "a", "b", "\\.", "-", "(", "(?:", "|", ")", "\\\\", "\\|"], 6).filter(
      compiles,
    ),
    fc.array(subject, { minLength: 10 }),
    (source, texts) => {
      const { check } = compile({ pattern: source }, { engine: "compiled" });
      expect(texts.map((text) => check(text))).toEqual(
        texts.map((text) => toRegExp(source).test(text)),
      );
    },
  ),
);

const JSON_PIECES = [
  '"',
  '"a"',
  '"a":',
  '"\\u00e9"',
  "\\",
  "{",
  "}",
  "[",
  "]",
  ",",
  ":",
  "1",
  "-",
  ".5",
  "e2",
  "0",
  "true",
  "null",
  " ",
  "\n",
];
const { evaluateJson } = compile(true);

function parsed(text: string) {
  try {
    return [JSON.parse(text)];
  } catch {
    return undefined;
  }
}

fuzz(
  "the exact JSON parser accepts what JSON.parse accepts",
  3000,
  fc.property(fc.oneof(textOf(JSON_PIECES, 8), fc.json()), (text) => {
    // The big integer sends the text to the exact parser.
    const result = evaluateJson(`[${text},12345678901234567890]`);
    const [expected] = parsed(`[${text},0]`) ?? [];
    expect(result.valid).toBe(expected !== undefined);
    if (!expected) {
      expect(result.errors[0].code).toBe("syntax");
      return;
    }
    expect(result.data.at(-1)).toBe(12345678901234567890n);
    const rounded = (_, value) => (typeof value === "bigint" ? Number(value) : value);
    expect(JSON.stringify(result.data.slice(0, -1), rounded)).toBe(
      JSON.stringify(expected.slice(0, -1)),
    );
  }),
);

fuzz(
  "a big integer is found wherever it stands",
  500,
  fc.property(
    fc.nat(40),
    fc.bigInt({ min: 2n ** 53n, max: 10n ** 30n }),
    fc.boolean(),
    (padding, digits, isNegative) => {
      const number = isNegative ? -digits : digits;
      expect(evaluateJson(`${" ".repeat(padding)}${number}`).data).toBe(number);
    },
  ),
);

fuzz(
  "multipleOf agrees with integer arithmetic",
  2000,
  fc.property(
    fc.integer(),
    fc.integer({ min: 1, max: 50 }),
    fc.nat(25),
    (value, divisor, places) => {
      const schema = { multipleOf: Number(`${divisor}e-${places}`) };
      expect(evaluate(Number(`${value}e-${places}`), schema).valid).toBe(value % divisor === 0);
    },
  ),
);

fuzz(
  "hashing and checksums agree with equality",
  500,
  fc.property(instance, instance, (a, b) => {
    const fillers = Array.from({ length: 30 }, (_, index) => index + 100);
    expect(isElementsUnique([a, ...fillers, b])).toBe(!isEqual(a, b));
    expect(checksum(a) === checksum(b)).toBe(isEqual(a, b));
    expect(isEqual(a, structuredClone(a), {})).toBe(true);
  }),
);

fuzz(
  "jsonpGet reads what jsonpSet wrote",
  500,
  fc.property(
    instance,
    fc.array(fc.constantFrom("a", "0", "2", "__proto__", "", "a/b~"), { maxLength: 4 }),
    (data, tokens) => {
      const pointer = jsonp("", ...tokens);
      expect(jsonpGet(jsonpSet(structuredClone(data), pointer, "new"), pointer)).toBe("new");
    },
  ),
);

fuzz(
  "dates agree with the calendar",
  2000,
  fc.property(fc.integer({ min: 1000, max: 2400 }), fc.nat(13), fc.nat(32), (year, month, day) => {
    const text = [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
    const isReal = new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(text);
    expect([formats.date(text), formats.dateTime(`${text}T00:00:00Z`)]).toEqual([isReal, isReal]);
  }),
);

fuzz(
  "IP addresses agree with Node",
  2000,
  fc.property(textOf(["1", "ff", "0", ":", "::", "1:2:3:", "1.2.3.4", ".", "256"], 7), (text) => {
    expect([formats.ipv4(text), formats.ipv6(text)]).toEqual([isIPv4(text), isIPv6(text)]);
  }),
);

// RFC 3986 and RFC 5321, rule by rule, as slow patterns for short strings.
const plain = "[\\w.~!$&'()*+,;=-]|%[0-9a-fA-F]{2}";
const pchar = `(?:${plain}|[:@])`;
const authority = `(?:(?:${plain}|:)*@)?(?:\\[::1\\]|(?:${plain})*)(?::\\d*)?`;
const rooted = `//${authority}(?:/${pchar}*)*|/(?:${pchar}+(?:/${pchar}*)*)?|`;
const tail = `(?:\\?(?:${pchar}|[/?])*)?(?:#(?:${pchar}|[/?])*)?`;
const URI = new RegExp(`^[a-z][a-z\\d+.-]*:(?:${rooted}|${pchar}+(?:/${pchar}*)*)${tail}$`);
const RELATIVE = new RegExp(`^(?:${rooted}|(?:${plain}|@)+(?:/${pchar}*)*)${tail}$`);
const label = "[a-z\\d](?:[a-z\\d-]*[a-z\\d])?";
const MAILBOX = new RegExp(
  `^(?:[\\w+-]+(?:\\.[\\w+-]+)*|"(?:[ !#-[\\]-~]|\\\\[ -~])*")@${label}(?:\\.${label})*$`,
);

fuzz(
  "URIs agree with their grammar",
  5000,
  fc.property(
    textOf(["a", "a:", "//", "/", ":", "@", "?", "#", "%", "%41", "[::1]", "]", "1", " ", "."], 7),
    (text) => {
      const isReference = URI.test(text) || RELATIVE.test(text);
      expect([formats.uri(text), formats.uriReference(text), formats.iriReference(text)]).toEqual([
        URI.test(text),
        isReference,
        isReference,
      ]);
    },
  ),
);

fuzz(
  "email addresses agree with their grammar",
  5000,
  fc.property(
    textOf(["a", "a", "1", ".", "@", "a@a", "-", "_", "+", '"', "\\", " "], 7),
    (text) => {
      expect([formats.email(text), formats.idnEmail(text)]).toEqual([
        MAILBOX.test(text),
        MAILBOX.test(text),
      ]);
    },
  ),
);

fuzz(
  "no format throws",
  1000,
  fc.property(
    fc.oneof(
      fc.string({ unit: "binary" }),
      textOf(["xn--", "a", "9", "-", ".", "\u200c", "\u0628", "\ud800", "{", "}"], 9),
    ),
    (text) => {
      for (const format of Object.values(formats.formats).filter(
        (format) => typeof format === "function",
      )) {
        expect(format(text)).toBeTypeOf("boolean");
      }
    },
  ),
);

const withoutNull = (value) =>
  JSON.parse(JSON.stringify({ top: value }, (_, member) => member ?? "null"));

fuzz(
  "files are read back as they were written, and their leaves are found",
  300,
  fc.property(
    instance.map(withoutNull),
    fc.constantFrom("json", "yaml", "toml"),
    (data, format) => {
      const text = { json: JSON.stringify, yaml: toYaml, toml: toToml }[format](data);
      const [document] = readDocuments(text, { format }).documents;
      expect(document.value).toEqual(data);
      const visit = (value, path) => {
        if (typeof value === "number")
          expect(Number.parseFloat(text.slice(document.locate(path, "value")))).toBe(value);
        if (typeof value !== "object") return;
        for (const [key, member] of Object.entries(value))
          visit(member, [...path, Array.isArray(value) ? Number(key) : key]);
      };
      visit(data, []);
    },
  ),
);

fuzz(
  "parseData gives a value or a ParseError",
  2000,
  fc.property(
    textOf(
      [...JSON_PIECES, "a", "a: ", "- ", "&x ", "*x", "<<: ", "=", "#", "//", "---\n", "? "],
      9,
    ),
    (text) => {
      try {
        expect(parseData(text)).not.toBeUndefined();
      } catch (error) {
        expect(error).toBeInstanceOf(ParseError);
      }
    },
  ),
);

fuzz(
  "lines do not depend on how a stream is cut",
  500,
  fc.asyncProperty(
    textOf(["a", "é", "💩", "\n"], 20),
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom("utf8", "utf16le"),
    async (body, size, encoding) => {
      const bytes = Buffer.from(`{}${body}\n`, encoding);
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      const lines = [];
      for await (const block of readBlocks(chunks, "file")) lines.push(...linesOf(block));
      expect(lines).toEqual(`{}${body}`.split("\n"));
    },
  ),
);
