import type { TypeSet } from "../../json/type-set.ts";
import type { RuleOf, SchemaNode } from "../../keywords/rule.ts";
import type { Pattern } from "../../pattern/pattern.ts";
import type { Code } from "./code.ts";
import type * as helpers from "./helpers.ts";

export type HelperName = keyof typeof helpers;

/** How generated code reaches what is not code: at hand in this process, or by import. */
export interface CodeHost {
  helper(name: HelperName): Code;
  /** A schema's value, as an expression. */
  value(value: unknown): Code;
  /** A function from a string to whether it matches. */
  pattern(pattern: Pattern): Code;
  format(rule: RuleOf<"format">): Code;
  /** A function from a value, and the levels left, to the evaluator's verdict on it. */
  evaluator(node: SchemaNode): Code;
  /** A function that earlier code has for a schema, on values among these types. */
  generated(node: SchemaNode, types: TypeSet): Code | undefined;
}

/** The value that code is judging. */
export interface Subject {
  readonly value: Code;
  /** How many more levels of nesting the depth limit allows. */
  readonly levels: Code;
  /** The types that it is already known to be among. */
  readonly types: TypeSet;
}

/** What the emitters of steps can ask of the generator. */
export interface Emitter {
  readonly host: CodeHost;
  /** An expression for whether a subject passes a schema. */
  test(node: SchemaNode, subject: Subject): Code;
  /** Evaluates an expression once, and gives the name that holds its value. */
  constant(expression: Code): Code;
  /** A variable name that is used nowhere else. */
  variable(): Code;
}
