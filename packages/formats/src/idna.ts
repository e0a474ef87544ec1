// IDNA2008 for one label. The engine's Unicode properties stand in for the RFCs' tables, and
// short lists cover the properties that RegExp does not expose: joining type and bidi class.

import { lazyRegExp } from "./lazy-reg-exp.ts";

/** RFC 5892, section 2: letters and digits that are stable, less some blocks, plus exceptions. */
const VALID = lazyRegExp(
  "^(?:[-ßς\\u06fd\\u06fe\\u0f0b\\u3007\\u00b7\\u0375\\u05f3\\u05f4\\u30fb]|\\u200c|\\u200d|(?![\\p{CWKCF}\\u0640\\u07fa\\u1100-\\u11ff\\u3031-\\u3035\\u303b\\ua960-\\ua97f\\ud7b0-\\ud7ff]|[\\u20d0-\\u20ff\\u{1d100}-\\u{1d24f}]|[\\u302e-\\u302f])[\\p{Ll}\\p{Lo}\\p{Nd}\\p{Lm}\\p{Mn}\\p{Mc}])+$",
);

/** RFC 5891, section 4.2.3: where hyphens and combining marks cannot stand. */
const MISPLACED = lazyRegExp("^[-\\p{M}]|-$|^..--");

/** RFC 5892, appendix A: characters that are out of their context. */
const OUT_OF_CONTEXT = lazyRegExp(
  "(?<!l)\\u00b7|\\u00b7(?!l)|\\u0375(?!\\p{sc=Grek})|(?<!\\p{sc=Hebr})[\\u05f3\\u05f4]|^(?!.*[\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hani}]).*\\u30fb|^(?=.*[\\u0660-\\u0669]).*[\\u06f0-\\u06f9]",
);

const CURSIVE = lazyRegExp(
  "(?=\\p{Lo})(?![\\u0621\\u0674\\u0861\\u0866\\u0883-\\u0885\\u0887\\u08ad\\u1880-\\u1884\\ua873\\ufe73\\u{10ac6}\\u{10acb}\\u{10acc}\\u{10ae2}\\u{10ae3}\\u{10f45}\\u{10fb1}\\u{10fb7}\\u{10fc0}])[\\p{sc=Arab}\\p{sc=Syrc}\\p{sc=Nkoo}\\p{sc=Mand}\\p{sc=Mong}\\p{sc=Phag}\\p{sc=Mani}\\p{sc=Phlp}\\p{sc=Rohg}\\p{sc=Sogd}\\p{sc=Chrs}\\u{10f70}-\\u{10f81}]|[\\u1843\\u{1e922}-\\u{1e943}]",
);
const JOINS_ONLY_BACKWARD =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0673\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06d5\u06ee\u06ef\u0710\u0715-\u0719\u071e\u0728\u072a\u072c\u072f\u074d\u0759-\u075b\u076b\u076c\u0771\u0773\u0774\u0778\u0779\u0840\u0846\u0847\u0849\u0854\u0856-\u0858\u0867\u0869-\u0882\u088e\u08aa-\u08ac\u08ae\u08b1\u08b2\u08b9\u{10ac5}\u{10ac7}-\u{10aca}\u{10ace}-\u{10ad2}\u{10add}\u{10ae1}\u{10ae4}\u{10b81}\u{10b83}-\u{10b85}\u{10b89}\u{10b8c}\u{10b8e}\u{10b8f}\u{10b91}\u{10d22}\u{10f33}\u{10f74}\u{10f75}\u{10fb4}-\u{10fb6}\u{10fb9}\u{10fba}\u{10fbd}\u{10fc2}\u{10fc3}]/u;
const JOINS_ONLY_FORWARD = /[\ua872\u{10acd}\u{10ad7}\u{10d00}]/u;

const NONSPACING_MARK = lazyRegExp("\\p{Mn}");

const has = (expression: () => RegExp, text: string): boolean => text.search(expression()) >= 0;

/** A virama has combining class 9, so normalisation sorts it between marks of classes 8 and 10. */
function isVirama(mark: string): boolean {
  const isReordered = (pair: string): boolean => pair.normalize("NFD") !== pair;
  return !isReordered(mark) && isReordered(`${mark}\u3099`) && isReordered(`\u05b0${mark}`);
}

function areJoinersInContext(label: string): boolean {
  const characters = [...label];
  const isOpaque = (character: string): boolean => !has(NONSPACING_MARK, character);
  return characters.every((character, index) => {
    if (character !== "\u200c" && character !== "\u200d") return true;
    if (isVirama(index > 0 ? (characters[index - 1] as string) : "")) return true;
    const before = characters.slice(0, index).findLast(isOpaque) ?? "";
    const after = characters.slice(index + 1).find(isOpaque) ?? "";
    return (
      character === "\u200c" &&
      has(CURSIVE, before) &&
      has(CURSIVE, after) &&
      !JOINS_ONLY_BACKWARD.test(before) &&
      !JOINS_ONLY_FORWARD.test(after)
    );
  });
}

export const isULabel = (label: string): boolean =>
  label === label.normalize("NFC") &&
  has(VALID, label) &&
  !has(MISPLACED, label) &&
  !has(OUT_OF_CONTEXT, label) &&
  areJoinersInContext(label);

/** One letter for each bidi class that a valid label can hold, with N for all the neutral ones. Marks are M. */
const BIDI_CLASSES: readonly [string, RegExp][] = [
  ["E", /[\d\u06f0-\u06f9]/],
  ["A", /[\u0660-\u0669\u{10d30}-\u{10d39}]/u],
  ["R", /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u],
  [
    "N",
    /[-\u00b7\u02b9\u02ba\u02c6-\u02cf\u02ec\u0375\u2e2f\u30fb\ua67f\ua717-\ua71f\ua788]|\u200c|\u200d/,
  ],
];

/** RFC 5893: once a name has a right-to-left label, every label must keep to one direction. */
export function meetsBidiRule(labels: readonly string[]): boolean {
  const classOf = (character: string): string =>
    has(NONSPACING_MARK, character)
      ? "M"
      : (BIDI_CLASSES.find(([, members]) => members.test(character))?.[0] ?? "L");
  const spelt = labels.map((label) => [...label].map(classOf).join(""));
  return (
    !spelt.some((classes) => /[RA]/.test(classes)) ||
    spelt.every(
      (classes) => /^(?:L[LENM]*|R[RANM]*|R[RENM]*)$/.test(classes) && !/NM*$/.test(classes),
    )
  );
}
