// Generated code passes valid data several times as fast as the steps do. It judges JSON, though, so
// it gives up on a value that Ajv sees otherwise, and leaves that to the steps.

import { type Code, js } from "../../core/src/compile/code.ts";
import { helpers } from "../../core/src/compile/code-loader.ts";
import type { Host } from "../../core/src/compile/emitter.ts";
import { Generator } from "../../core/src/compile/generator.ts";
import type { Guards } from "../../core/src/evaluate/guards.ts";
import type { Node } from "../../core/src/evaluate/node.ts";
import { hasDuplicate } from "./walk/arrays.ts";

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
function waryTagOf(this: unknown): string {
  const tag = Object.prototype.toString.call(this);
  return tag === "[object Object]" || this === null || Array.isArray(this) ? tag : giveUp();
}

export type Verdict = (data: unknown) => boolean;

/** A function that gives `true` only for valid data. There is none where code is forbidden, or a keyword has none. */
export function generateVerdict(
  root: Node,
  guards: Guards,
  maxDepth: number,
  strictNumbers: boolean,
): Verdict | undefined {
  const values: unknown[] = [];
  const indices = new Map<unknown, number>();
  const external = (value: unknown): Code => {
    if (!indices.has(value)) indices.set(value, values.push(value) - 1);
    return js`values[${indices.get(value) as number}]`;
  };
  const host: Host = {
    helper: (name) =>
      generator.constant(external(name === "findDuplicate" ? hasDuplicate : helpers[name])),
    value: external,
    pattern: ({ test }) => external(test),
    format: ({ validate }) => external(validate),
    evaluator: giveUp,
    generated: () => undefined,
  };
  const number = strictNumbers ? js`` : js`,Number=${external(WARY_NUMBER)}`;
  const prelude = js`const hasOwn=Object.prototype.hasOwnProperty,tagOf=${external(waryTagOf)},looksPlain=()=>false${number};`;
  const generator: Generator = new Generator(host, guards.canRepeat, prelude);
  try {
    const expression = generator.verdict(root, maxDepth);
    // V8 would keep the source for good, were it not for the tagged template.
    const source = `"use strict";String.raw\`\`;${generator.finish()}\nreturn ${expression}`;
    const verdict: Verdict = new Function("values", "guard", source)(values, guards.repeats);
    return generator.usesGuard ? (data) => guards.duringVerdict(data, verdict) : verdict;
  } catch {
    return undefined;
  }
}
