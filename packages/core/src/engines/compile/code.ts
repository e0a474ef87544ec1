import { escapeUnit } from "@json-assay/common";
import type { Primitive } from "../../json/types.ts";

/**
 * A fragment of JavaScript. Only this module makes one, from a template in our own source or by
 * escaping a value, so a schema's text cannot become code.
 */
class Code {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }
}

export type { Code };

export function js(template: TemplateStringsArray, ...parts: readonly (Code | number)[]): Code {
  let text = template[0] as string;
  for (let index = 0; index < parts.length; index++) {
    text += (parts[index] as Code | number).toString() + template[index + 1];
  }
  return new Code(text);
}

/** A scalar as a literal. `<` is escaped too, in case the code ends up inside a script element. */
export function literal(value: Primitive): Code {
  if (typeof value === "bigint") return new Code(`${value}n`);
  if (typeof value !== "string") return new Code(String(value));
  return new Code(JSON.stringify(value).replace(/[^ -;=-~]/g, escapeUnit));
}

/** A name from our own source, such as a helper's. */
export const identifier = <Name extends string>(name: string extends Name ? never : Name): Code =>
  new Code(name);

export const join = (parts: readonly Code[], separator: Code = js``): Code =>
  new Code(parts.join(separator.toString()));

export const TRUE = /* @__PURE__ */ js`true`;
export const FALSE = /* @__PURE__ */ js`false`;
export const EMPTY = /* @__PURE__ */ js``;

function combine(parts: readonly Code[], operator: Code, neutral: Code): Code {
  const needed = parts.filter((part) => part !== neutral);
  return needed.length > 1 ? js`(${join(needed, operator)})` : (needed.at(0) ?? neutral);
}

// Every expression that these take and give is safe as an operand of `!`, `&&` and `||`.

export const and = (...parts: readonly Code[]): Code => allOf(parts);
export const or = (...parts: readonly Code[]): Code => anyOf(parts);
export const allOf = (parts: readonly Code[]): Code => combine(parts, js`&&`, TRUE);
export const anyOf = (parts: readonly Code[]): Code => combine(parts, js`||`, FALSE);
export const not = (test: Code): Code =>
  test === TRUE ? FALSE : test === FALSE ? TRUE : js`!${test}`;

/** A statement that fails the enclosing function unless the test holds. */
export const demand = (test: Code): Code =>
  test === TRUE ? EMPTY : test === FALSE ? js`return false;` : js`if(!${test})return false;`;

export const isEmpty = (code: Code): boolean => code.toString() === "";
