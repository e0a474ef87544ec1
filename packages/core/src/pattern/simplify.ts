/** A pattern that only looks for fixed text. */
export interface SimplePattern {
  readonly atStart: boolean;
  readonly atEnd: boolean;
  readonly alternatives: readonly string[];
}

const TEXT = String.raw`(?:[\w !"#%&',/:;<=>@~-]|\\[^\w\x80-\uffff])*`;
const MAX_LENGTH = 200;

/** Recognises patterns such as `^x-`, `\.json$`, `^(a|b)$` and `.*`, which need no matcher. */
export function simplify(source: string): SimplePattern | undefined {
  const shape = `^(\\^|\\.\\*)?(?:(${TEXT})|\\((?:\\?:)?(${TEXT}(?:\\|${TEXT})*)\\))(\\$|\\.\\*)?$`;
  const match =
    source.length <= MAX_LENGTH && !source.includes("\\|") && new RegExp(shape).exec(source);
  if (!match) return undefined;
  const [, start, text, group = "", end] = match;
  const alternatives = (text ?? group).split("|").map((part) => part.replace(/\\(.)/gs, "$1"));
  return { atStart: start === "^", atEnd: end === "$", alternatives };
}
