// What HTTP and OpenAPI change in the meaning of a schema, as it is linked.

import { getOrAdd, unpolluted } from "@json-assay/common";
import {
  type BuiltIn,
  type Host,
  type KeywordOptions,
  type Node,
  type Position,
  patternsFor,
  type Resolver,
  Scope,
} from "@json-assay/core/internal";
import { type Direction, DirectionRules, excusing, type Respell } from "./direction.ts";
import { type DescriptionRules, substituteFor } from "./substitute.ts";

export interface HostRules {
  /** Which way the data travels, for `readOnly` and `writeOnly`. */
  readonly direction?: Direction;
  /** For headers: spells the names of the root's properties as the data does. Patterns on them then ignore case. */
  readonly normalizeHeaderNames?: Respell;
  /** Set for the schemas of an OpenAPI description. */
  readonly description?: DescriptionRules;
}

/** What the schemas that apply to the same value have settled. */
interface Settled {
  /** The properties that are not required, since they do not travel this way. */
  readonly excused: readonly string[];
  /** Of the substitutions that have been made already. */
  readonly marks: readonly string[];
  /** Under `not` and `if`, where excusing a property would turn the test round. */
  readonly isTest: boolean;
  /** Whether the value is a set of headers, or one of their names. */
  readonly ignoresCase: boolean;
}

function surround(
  start: Scope,
  entry: Position,
  resolver: Resolver,
  options: KeywordOptions,
): Scope {
  const host = unpolluted(options.host as Host & HostRules);
  const { description, isForAnyMessage } = host;
  const { direction: way, normalizeHeaderNames } = unpolluted<HostRules>(
    isForAnyMessage ? {} : host,
  );
  const direction = way && new DirectionRules(way, resolver);
  const caseless = patternsFor(options, true);
  const known = new Map<Scope, Map<string, Scope>>();

  const withExcused = (settled: Settled, position: Position): Settled => {
    const names = direction && !settled.isTest ? direction.excusedBy(position) : [];
    return { ...settled, excused: [...new Set([...settled.excused, ...names])].sort() };
  };

  const ofChild = (settled: Settled, child: Position): Settled => {
    const { keyword, holder } = child;
    // What its `allOf` excuses, the parent has counted.
    if (keyword === "allOf") return settled;
    const isTest = Boolean(direction) && (settled.isTest || keyword === "not" || keyword === "if");
    const ignoresCase = settled.ignoresCase && (!holder?.reach || keyword === "propertyNames");
    const isApart = holder?.reach || keyword === "not" || keyword === "if" || isTest;
    return withExcused(isApart ? { excused: [], marks: [], isTest, ignoresCase } : settled, child);
  };

  /** A schema is linked once for each dynamic scope, and for each way that things are settled in it. */
  class HostScope extends Scope {
    readonly #dynamic: Scope;
    readonly #settled: Settled;

    constructor(dynamic: Scope, settled: Settled) {
      super(dynamic.anchors);
      this.#dynamic = dynamic;
      this.#settled = settled;
    }

    override of(position: Position, reference?: BuiltIn["reference"]): Scope {
      const settle = reference ? withExcused : ofChild;
      // What a `$ref` excuses, its schema has counted.
      const settled = reference === "static" ? this.#settled : settle(this.#settled, position);
      return scopeOf(this.#dynamic.of(position), settled);
    }

    override revise(node: Node): ReturnType<Scope["revise"]> {
      const settled = this.#settled;
      const respell = settled.ignoresCase ? normalizeHeaderNames : excusing(settled.excused);
      if (settled.ignoresCase) node.environment = { ...node.environment, pattern: caseless };
      if (respell && (settled.ignoresCase || settled.excused.length > 0)) {
        const values = node.definitions.map(({ name }) => [
          name,
          respell(name, node.keywordValues[name]),
        ]);
        node.keywordValues = Object.fromEntries(values);
      }
      const found = description && substituteFor(node, resolver, description, settled.marks);
      if (!settled.isTest) direction?.refuseIfMarked(node);
      if (!found) return undefined;
      const marks = [...settled.marks, found.mark].sort();
      return [
        found.keyword,
        found.target,
        scopeOf(this.#dynamic.of(found.target), { ...settled, marks }),
      ];
    }
  }

  function scopeOf(dynamic: Scope, settled: Settled): Scope {
    const key = JSON.stringify([
      settled.excused,
      settled.marks,
      settled.isTest,
      settled.ignoresCase,
    ]);
    const scopes = getOrAdd(known, dynamic, () => new Map<string, Scope>());
    return getOrAdd(scopes, key, () => new HostScope(dynamic, settled));
  }

  const ignoresCase = Boolean(normalizeHeaderNames);
  return scopeOf(start, withExcused({ excused: [], marks: [], isTest: false, ignoresCase }, entry));
}

/** The option `host` for some rules. A Validator that is compiled again keeps its earlier ones too. */
export const hostWith = (rules: HostRules): Host => ({ ...rules, surround });
