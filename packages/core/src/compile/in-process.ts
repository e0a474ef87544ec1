import type { SchemaNode } from "../keywords/rule.ts";
import { type Code, identifier, js } from "./code.ts";
import type { HelperName, Host } from "./emitter.ts";
import { type GeneratorOptions, generate } from "./generate.ts";
import * as helpers from "./helpers.ts";

export type Verdict = (value: unknown) => boolean;

/** Generates a schema's verdict function and loads it. Throws where the platform forbids that. */
export function compileVerdict(
  root: SchemaNode,
  options: GeneratorOptions,
  evaluate: (node: SchemaNode, value: unknown, levels: number) => boolean,
): Verdict {
  const indices = new Map<unknown, number>();
  const values: unknown[] = [];
  const external = (key: unknown, value = key): Code => {
    if (!indices.has(key)) indices.set(key, values.push(value) - 1);
    return js`values[${indices.get(key) as number}]`;
  };
  const used = new Set<HelperName>();
  const host: Host = {
    helper: (name) => used.add(name) && identifier(name),
    value: (value) => external(value),
    pattern: ({ test }) => external(test),
    format: ({ validate }) => external(validate),
    evaluator: (node) =>
      external(node, (value: unknown, levels: number) => evaluate(node, value, levels)),
  };
  const { declarations, verdict } = generate(root, host, options);
  const source = `"use strict";const{${[...used]}}=helpers;${declarations}\nreturn ${verdict}`;
  return new Function("helpers", "values", source)(helpers, values);
}
