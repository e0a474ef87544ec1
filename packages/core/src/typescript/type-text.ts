import { printable } from "@json-assay/common";
import { literal } from "../engines/compile/code.ts";

/** A TypeScript type, as text or as a union or intersection that is still to be laid out. */
export type Type = string | { readonly operator: "|" | "&"; readonly members: readonly Type[] };

const LINE_WIDTH = 80;

export const indent = (text: string): string => text.replaceAll("\n", "\n  ");

function combine(operator: "|" | "&", types: readonly Type[]): Type {
  const [neutral, absorbing] = operator === "|" ? ["never", "unknown"] : ["unknown", "never"];
  const all = types.flatMap((type) =>
    typeof type !== "string" && type.operator === operator ? type.members : type,
  );
  const members = [...new Map(all.map((type) => [textOf(type), type])).values()].filter(
    (type) => type !== neutral,
  );
  if (members.includes(absorbing)) return absorbing;
  return members.length > 1 ? { operator, members } : (members.at(0) ?? neutral);
}

export const union = (types: readonly Type[]): Type => combine("|", types);

export const intersection = (types: readonly Type[]): Type => combine("&", types);

/** A long union starts with a line break, and has a line for each member. */
export function textOf(type: Type): string {
  if (typeof type === "string") return type;
  if (type.operator === "&") return type.members.map(asOperand).join(" & ");
  const members = type.members.map(textOf);
  const line = members.join(" | ");
  if (line.length <= LINE_WIDTH && !line.includes("\n")) return line;
  return members.map((member) => `\n  | ${indent(indent(member))}`).join("");
}

export function asOperand(type: Type): string {
  const text = textOf(type);
  return typeof type === "string" ? text : `(${text}${text.startsWith("\n") ? "\n" : ""})`;
}

/** A member or a declaration: its start, such as `name:`, and then the type. */
export const statement = (start: string, type: Type): string =>
  `${start} ${textOf(type)};`.replace(/^(.*) \n/, "$1\n");

export const propertyKey = (name: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(name) ? name : `${literal(name)}`;

/** A doc comment and a line break, or nothing. The text can neither end it nor hold a directive. */
export function docComment(
  text: string,
  tags: readonly (readonly [tag: string, text: string])[],
): string {
  const inert = (line: string): string =>
    printable(line.replaceAll("\t", "  ").trimEnd())
      .replaceAll("*/", "*\\/")
      .replaceAll("@internal", "&#64;internal")
      .replace(/(?<![\w{])@/g, "\\@");
  const lines = [
    ...(text.trim() === ""
      ? []
      : text
          .trim()
          .split(/\r\n?|\n/)
          .map(inert)),
    ...tags.map(([tag, value]) => `@${tag} ${inert(value)}`.trimEnd()),
  ];
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */\n`).join("");
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}
