import type { Operation } from "../description/model.ts";

/** One segment of a path template. */
export interface Segment {
  /** What stands around its parameters, as a client sends it. A concrete segment has one text. */
  readonly texts: readonly string[];
  /** Those of a server's variables are empty. */
  readonly names: readonly string[];
  /** Whether it is a parameter that may hold slashes. */
  readonly spans: boolean;
}

/** Undoes each escape that can be undone. A parameter's own reader refuses the others. */
export const decoded = (text: string): string =>
  text.includes("%")
    ? text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
        try {
          return decodeURIComponent(escapes);
        } catch {
          return escapes;
        }
      })
    : text;

/**
 * What stands between the texts in a segment, without backtracking. The first value takes all that
 * it can, and each has at least `least` characters.
 */
export function valuesIn(
  segment: string,
  texts: readonly string[],
  least: number,
): string[] | undefined {
  const [first, last] = [texts[0] as string, texts.at(-1) as string];
  if (segment.length < first.length + last.length + least) return undefined;
  if (texts.length === 2 && first === "" && last === "") return [segment];
  if (!segment.startsWith(first) || !segment.endsWith(last)) return undefined;
  let rest = segment.slice(first.length, segment.length - last.length);
  const values: string[] = [];
  for (let index = texts.length - 2; index > 0; index--) {
    const text = texts[index] as string;
    const at = rest.lastIndexOf(text, rest.length - text.length - least);
    if (at < least) return undefined;
    values.unshift(rest.slice(at + text.length));
    rest = rest.slice(0, at);
  }
  return [rest, ...values];
}

/** How a path fits a route. */
export interface Fit {
  /** The path's parameters, still percent-encoded. */
  readonly values: Map<string, string>;
  /** Whether it is spelt as the description spells it, so that every host would match it. */
  readonly isExact: boolean;
}

/** An operation under one base path. */
export class Route {
  readonly operation: Operation;
  readonly segments: readonly Segment[];
  /** The template without its names. Routes that share it cannot be told apart by a path. */
  readonly shape: string;

  constructor(operation: Operation, template: string, spanning: readonly string[]) {
    this.operation = operation;
    this.segments = template.split("/").map((text) => {
      const written = [...text.matchAll(/\{([^{}]*)\}/g)].map(([, name]) => name as string);
      const names = written.map((name) => operation.pathNameOf(name));
      const texts = text.split(/\{[^{}]*\}/).map((each) => each.replace(/[^!-~]+/gu, encodeURI));
      const isWhole = names.length === 1 && texts.join("") === "";
      const spans = isWhole && (written[0] !== names[0] || spanning.includes(names[0] as string));
      return { texts, names, spans };
    });
    this.shape = this.segments
      .map(({ texts, spans }) => texts.map(decoded).join(spans ? "{+}" : "{}"))
      .join("/");
  }

  /** How the segments of a path fit, if they do. Case counts, and a concrete segment may have escapes. */
  fit(given: readonly string[]): Fit | undefined {
    const parts = this.#align(given);
    if (!parts) return undefined;
    const values = new Map<string, string>();
    let isExact = true;
    for (let index = 0; index < parts.length; index++) {
      const { texts, names } = this.segments[index] as Segment;
      const part = parts[index] as string;
      if (names.length === 0) {
        if (part === texts[0]) continue;
        if (decoded(part) !== decoded(texts[0] as string)) return undefined;
        isExact = false;
        continue;
      }
      const found = valuesIn(part, texts, 1);
      if (!found) return undefined;
      for (let at = 0; at < names.length; at++) {
        const [name, value] = [names[at] as string, found[at] as string];
        // A name that a path has twice must have the same value in both places.
        if (name && (values.get(name) ?? value) !== value) return undefined;
        values.set(name, value);
      }
    }
    return { values, isExact };
  }

  /** Whether a host that decodes a path first, and takes empty parameters, would match it. */
  fitsDecoded(given: readonly string[]): boolean {
    const fits = (part: string, index: number): boolean => {
      const texts = (this.segments[index] as Segment).texts.map(decoded);
      return texts.length === 1 ? part === texts[0] : valuesIn(part, texts, 0) !== undefined;
    };
    return this.#align(given)?.map(decoded).every(fits) ?? false;
  }

  /** A path's segments, one for each of this route's. The first that spans takes all that are over. */
  #align(given: readonly string[]): readonly string[] | undefined {
    const surplus = given.length - this.segments.length;
    if (surplus === 0) return given;
    const at = this.segments.findIndex(({ spans }) => spans);
    if (surplus < 0 || at < 0) return undefined;
    const end = at + surplus + 1;
    return [...given.slice(0, at), given.slice(at, end).join("/"), ...given.slice(end)];
  }
}
