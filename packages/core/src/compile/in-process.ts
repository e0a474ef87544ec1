import type { Test } from "../evaluate/run.ts";
import { replaceTest } from "../interpret/interpret.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { type Code, identifier, join, js } from "./code.ts";
import type { HelperName, Host } from "./emitter.ts";
import { type GeneratorOptions, generate } from "./generate.ts";
import * as helpers from "./helpers.ts";

export type Verdict = (value: unknown) => boolean;

/** V8 caches evaluated source, and so outlives dropped schemas, unless it has a tagged template. */
const UNCACHED = "String.raw``;";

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
  const { declarations, verdict, functions, usesWork } = generate(root, host, options);
  const asTest = usesWork
    ? js`(f)=>(v,run)=>{const outer=work;work=run;try{return f(v,run.levels)}finally{work=outer}}`
    : js`(f)=>(v,run)=>f(v,run.levels)`;
  const tests = js`[${join([...functions.values()], js`,`)}].map(${asTest})`;
  const source = `"use strict";${UNCACHED}const{${[...used]}}=helpers;${declarations}\nreturn[${verdict},${tests}]`;
  const [compiled, parts]: [Verdict, Test[]] = new Function("helpers", "values", source)(
    helpers,
    values,
  );
  for (const [index, node] of [...functions.keys()].entries())
    replaceTest(node, parts[index] as Test);
  return compiled;
}
