import { getOrAdd } from "@json-assay/common";
import { OBJECT, type TypeSet } from "../../json/type-set.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { Guards } from "../guards/guards.ts";
import { type Code, identifier, join, js } from "./code.ts";
import type { CodeHost, HelperName } from "./emitter.ts";
import { Generator } from "./generator.ts";
import {
  countCodePoints,
  countMembers,
  findDuplicate,
  getMember,
  guardWork,
  hasMember,
  multipleOf,
  oneOfValues,
  refuseDepth,
} from "./helpers.ts";

/** Spelt out, since an object for the whole module would make the build load one more file. */
export const helpers: Record<HelperName, unknown> = {
  countCodePoints,
  countMembers,
  findDuplicate,
  getMember,
  guardWork,
  hasMember,
  multipleOf,
  oneOfValues,
  refuseDepth,
};

/** A schema's verdict on a value, looking at most `levels` deep. */
export type VerdictFunction = (value: unknown, levels: number) => boolean;

/** V8 caches evaluated source, and so outlives dropped schemas, unless it has a tagged template. */
const UNCACHED = "String.raw``;";

/** Generates code in this process, a piece at a time. Later pieces call the earlier ones' functions. */
export class CodeLoader {
  /** Whether any code so far counts steps or calls the fallback, and so must run under the guards. */
  needsGuards = false;
  readonly #guards: Guards;
  readonly #fallback: (node: SchemaNode) => VerdictFunction;
  readonly #forAnyValue = new Map<SchemaNode, VerdictFunction>();
  readonly #forObjects = new Map<SchemaNode, VerdictFunction>();

  /** `fallback` judges what no code can be generated for. */
  constructor(guards: Guards, fallback: (node: SchemaNode) => VerdictFunction) {
    this.#guards = guards;
    this.#fallback = fallback;
  }

  /** The function for a schema, on any value, if some piece has one. */
  functionOf(node: SchemaNode): VerdictFunction | undefined {
    return this.#forAnyValue.get(node);
  }

  /** The value of a generated expression. Throws where the platform forbids generating code. */
  load<Value>(write: (generator: Generator) => Code): Value {
    const indices = new Map<unknown, number>();
    const values: unknown[] = [];
    const external = (key: unknown, value = key): Code =>
      js`values[${getOrAdd(indices, key, () => values.push(value) - 1)}]`;

    const used = new Set<HelperName>();
    const host: CodeHost = {
      helper: (name) => used.add(name) && identifier(name),
      value: (value) => external(value),
      pattern: ({ test }) => external(test),
      format: ({ validate }) => external(validate),
      evaluator: (node) => {
        this.needsGuards = true;
        return external(node.rules, this.#fallback(node));
      },
      generated: (node, types) => {
        const earlier = this.#tableFor(types).get(node);
        return earlier && external(earlier);
      },
    };

    const generator = new Generator(host, this.#guards.canRepeat);
    const expression = write(generator);
    const declarations = generator.finish();
    const names = join(
      generator.functions.map(({ name }) => name),
      js`,`,
    );
    const source = `"use strict";${UNCACHED}const{${[...used]}}=helpers,guard=repeats;${declarations}\nreturn[${expression},[${names}]]`;
    const run = new Function("helpers", "values", "repeats", source);
    const [value, functions]: [Value, VerdictFunction[]] = run(
      helpers,
      values,
      this.#guards.repeats,
    );

    this.needsGuards ||= generator.usesGuard;
    for (const [index, { node, types }] of generator.functions.entries()) {
      this.#tableFor(types).set(node, functions[index] as VerdictFunction);
    }
    return value;
  }

  #tableFor(types: TypeSet): Map<SchemaNode, VerdictFunction> {
    return types === OBJECT ? this.#forObjects : this.#forAnyValue;
  }
}
