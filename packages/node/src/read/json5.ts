import type { Node } from "jsonc-parser";
import { locateIn, toValue } from "./json.ts";
import { largeNumber } from "./numbers.ts";
import { errorAt, type SourceDocument } from "./source.ts";

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const NUMBER =
  /[+-]?(?:Infinity|NaN|0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)(?![\w.])/y;
const KEYWORD = /(?:null|true|false)\b/y;
const NAME = /(?:[$_\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]|\u200c|\u200d|\\u[\da-fA-F]{4})+/uy;
const IDENTIFIER = /^[$_\p{L}\p{Nl}](?:[$\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]|\u200c|\u200d)*$/u;
const PLAIN_TEXT = /[^"'\\\n\r]*/y;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|0(?!\d)|\r\n|[^xu\d])/y;

const ESCAPED = new Map(
  Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" }),
);

function unescaped(sequence: string): string {
  const letter = sequence.charAt(1);
  if (letter === "x" || letter === "u")
    return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
  return /[\n\r\u2028\u2029]/.test(letter) ? "" : (ESCAPED.get(letter) ?? letter);
}

/** Gives a tree in the shape that the reader of JSON has, so that values and places come from one code. */
class Parser {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  whole(): Node {
    const tree = this.#value();
    return this.#next() === "" ? tree : this.#fail("expected the end of the text, after one value");
  }

  #fail(reason: string, offset = this.#at): never {
    const isInComment = this.#text.startsWith("/*", offset);
    throw errorAt(
      `invalid JSON5: ${isInComment ? "a comment is not closed" : reason}`,
      this.#text,
      offset,
    );
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  /** The next character that is neither space nor comment. */
  #next(): string {
    while (this.#match(SPACE_OR_COMMENT));
    return this.#text.charAt(this.#at);
  }

  #take(character: string): boolean {
    const isNext = this.#next() === character;
    if (isNext) this.#at++;
    return isNext;
  }

  #leaf(read: () => unknown): Node {
    const offset = this.#at;
    const value = read();
    return { type: "string", offset, length: this.#at - offset, value };
  }

  #value(): Node {
    const first = this.#next();
    if (first === "{") return this.#container("object", "}", () => this.#property());
    if (first === "[") return this.#container("array", "]", () => this.#value());
    return this.#leaf(() => {
      if (first === '"' || first === "'") return this.#string(first);
      const keyword = this.#match(KEYWORD);
      return keyword ? JSON.parse(keyword) : this.#number(first);
    });
  }

  #container(type: Node["type"], close: string, member: () => Node): Node {
    const offset = this.#at++;
    const children: Node[] = [];
    while (!this.#take(close)) {
      children.push(member());
      if (!this.#take(",") && this.#next() !== close) this.#fail(`expected ',' or '${close}'`);
    }
    return { type, offset, length: this.#at - offset, children };
  }

  #property(): Node {
    const first = this.#next();
    const name = this.#leaf(() =>
      first === '"' || first === "'" ? this.#string(first) : this.#identifier(),
    );
    if (!this.#take(":")) this.#fail("expected ':'");
    return { type: "property", offset: name.offset, length: 0, children: [name, this.#value()] };
  }

  #identifier(): string {
    const offset = this.#at;
    const name = this.#match(NAME)?.replace(/\\u..../g, unescaped) ?? "";
    return IDENTIFIER.test(name) ? name : this.#fail("expected a property name", offset);
  }

  #string(quote: string): string {
    const offset = this.#at++;
    for (let value = ""; ; ) {
      value += this.#match(PLAIN_TEXT);
      const character = this.#text.charAt(this.#at);
      if (character === "\\") {
        value += unescaped(
          this.#match(ESCAPE) ?? this.#fail("a string holds an invalid escape sequence"),
        );
        continue;
      }
      if (character !== '"' && character !== "'") this.#fail("a string is not closed", offset);
      this.#at++;
      if (character === quote) return value;
      value += character;
    }
  }

  #number(first: string): unknown {
    const offset = this.#at;
    const literal =
      this.#match(NUMBER) ??
      this.#fail(/[-+.\d]/.test(first) ? "a number is malformed" : "expected a value");
    const [sign, digits] = [first === "-" ? "-" : "", literal.replace(/^[+-]/, "")];
    const number = Number(`${sign}1`) * Number(digits);
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || /^[IN]/.test(digits)) return number;
    if (!Number.isFinite(number))
      throw errorAt("a number is too large to hold", this.#text, offset);
    const decimal = /^0x/i.test(digits)
      ? String(BigInt(digits))
      : digits.replace(/\.(?!\d)/, "").replace(/^\./, "0.");
    return largeNumber(sign + decimal) ?? number;
  }
}

/** The `json5` package gives no positions, and rounds large integers. */
export function readJson5(text: string): SourceDocument {
  const tree = new Parser(text).whole();
  return {
    value: toValue(tree, text),
    offset: 0,
    locate: (path, part) => locateIn(tree, path, part),
  };
}
