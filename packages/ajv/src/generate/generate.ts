// Generated code passes valid data several times as fast as the steps do. It judges JSON, though, so
// it gives up on a value that Ajv sees otherwise, and leaves that to the steps.

import {
  ANY,
  type Code,
  type CodeHost,
  EMPTY,
  Generator,
  type Guards,
  helpers,
  js,
  type Node,
  type Subject,
} from "@json-assay/core/internal";
import { hasDuplicate } from "../walk/arrays.ts";
import type { SchemaCompiler } from "../walk/compiler.ts";
import { isInstance } from "../walk/values.ts";
import { ConverterWriter } from "./converter.ts";

/** Thrown often enough that a stack trace would be felt. */
const UNDECIDED = Symbol("undecided");

function giveUp(): never {
  throw UNDECIDED;
}

const isNonFinite = (value: unknown): boolean =>
  typeof value === "number" && !Number.isFinite(value);

/** Takes the place of `Number` where NaN and Infinity count as numbers. */
const WARY_NUMBER = {
  isFinite: (value: unknown) => Number.isFinite(value) || (isNonFinite(value) && giveUp()),
  isInteger: (value: unknown) => Number.isInteger(value) || (isNonFinite(value) && giveUp()),
};

/** Takes the place of `Object.prototype.toString`, by which the code tells plain objects from others. */
function waryTagOf(this: object | null): string {
  if (this === null || Array.isArray(this)) return "";
  return isInstance(this) ? giveUp() : "[object Object]";
}

/** Makes a check for having nothing to inherit, as the objects of JSON and of query parsers have not. */
function plainnessCheck(): (prototype: object | null) => void {
  let lastEmpty: object | null = null;
  return (prototype) => {
    if (prototype === null || prototype === lastEmpty) return;
    if (Object.getPrototypeOf(prototype) !== null || Object.keys(prototype).length > 0) giveUp();
    lastEmpty = prototype;
  };
}

/** Converts data in place, and gives our own verdict on it. It throws where it cannot tell. */
export type Generated = (data: unknown) => boolean;

/**
 * There is none where code is forbidden, or a keyword has none. With `skipped`, it converts by all
 * schemas but those.
 */
export function generate(
  compiler: SchemaCompiler,
  guards: Guards,
  maxDepth: number,
  skipped: ReadonlySet<Node> | undefined,
): Generated | undefined {
  const values: unknown[] = [];
  const indices = new Map<unknown, number>();
  const external = (value: unknown): Code => {
    if (!indices.has(value)) indices.set(value, values.push(value) - 1);
    return js`values[${indices.get(value) as number}]`;
  };
  const constant = (value: unknown): Code => generator.constant(external(value));
  const host: CodeHost = {
    helper: (name) => constant(name === "findDuplicate" ? hasDuplicate : helpers[name]),
    value: external,
    pattern: ({ test }) => external(test),
    format: ({ validate }) => external(validate),
    evaluator: giveUp,
    generated: () => undefined,
  };
  const number = compiler.strictNumbers ? js`` : js`,Number=${external(WARY_NUMBER)}`;
  const prelude = js`const hasOwn=Object.prototype.hasOwnProperty,tagOf=${external(waryTagOf)},looksPlain=()=>false${number},
giveUp=${external(giveUp)},checkPrototype=${external(plainnessCheck())},
checkPlain=(v)=>{const p=Object.getPrototypeOf(v);if(p!==Object.prototype)checkPrototype(p)};`;
  const generator: Generator = new Generator(host, guards.canRepeat, prelude);
  const writer = skipped && new ConverterWriter(compiler, skipped, constant);
  const { node } = compiler.root;
  try {
    const subject: Subject = { value: js`v`, levels: js`${maxDepth}`, types: ANY };
    const body = js`${writer?.root(node, maxDepth) ?? EMPTY}return ${generator.test(node, subject)}`;
    const converters = writer?.finish() ?? EMPTY;
    // V8 would keep the source for good, were it not for the tagged template.
    const source = `"use strict";String.raw\`\`;${generator.finish()}\n${converters}\nreturn(v)=>{${body}}`;
    const generated: Generated = new Function("values", "guard", source)(values, guards.repeats);
    return generator.usesGuard ? (data) => guards.duringVerdict(data, generated) : generated;
  } catch {
    return undefined;
  }
}
