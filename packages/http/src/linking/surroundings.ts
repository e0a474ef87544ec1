// What HTTP and OpenAPI change in the meaning of a schema, as it is linked.

import { unpolluted } from "@json-assay/common";
import type {
  Host,
  Node,
  Position,
  Resolver,
  Respell,
  Surroundings,
} from "@json-assay/core/internal";
import { type Direction, DirectionRules, excusing } from "./direction.ts";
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

function surround(resolver: Resolver, host: Host & HostRules): Surroundings {
  const { description, isForAnyMessage } = unpolluted(host);
  const { direction: way, normalizeHeaderNames } = unpolluted<HostRules>(
    isForAnyMessage ? {} : host,
  );
  const direction = way && new DirectionRules(way, resolver);
  const known = new Map<string, Surroundings>();

  const withExcused = (settled: Settled, position: Position): Surroundings => {
    const names = direction && !settled.isTest ? direction.excusedBy(position) : [];
    return of({ ...settled, excused: [...new Set([...settled.excused, ...names])].sort() });
  };

  const ofChild = (settled: Settled, child: Position): Surroundings => {
    const { keyword, holder } = child;
    // What its `allOf` excuses, the parent has counted.
    if (keyword === "allOf") return of(settled);
    const isTest = Boolean(direction) && (settled.isTest || keyword === "not" || keyword === "if");
    const ignoresCase = settled.ignoresCase && (!holder?.reach || keyword === "propertyNames");
    const isApart = holder?.reach || keyword === "not" || keyword === "if" || isTest;
    return withExcused(isApart ? { excused: [], marks: [], isTest, ignoresCase } : settled, child);
  };

  const revise = (settled: Settled, node: Node): ReturnType<Surroundings["revise"]> => {
    const found = description && substituteFor(node, resolver, description, settled.marks);
    if (!settled.isTest) direction?.refuseIfMarked(node);
    if (!found) return undefined;
    const marks = [...settled.marks, found.mark].sort();
    return [found.keyword, found.target, of({ ...settled, marks })];
  };

  function of(settled: Settled): Surroundings {
    const { excused, marks, isTest, ignoresCase } = settled;
    const key = JSON.stringify([excused, marks, isTest, ignoresCase]);
    const surroundings = known.get(key) ?? {
      ignoresCase,
      respell: ignoresCase ? normalizeHeaderNames : excusing(excused),
      ofChild: (child) => ofChild(settled, child),
      ofTarget: (target) => withExcused(settled, target),
      revise: (node) => revise(settled, node),
    };
    known.set(key, surroundings);
    return surroundings;
  }

  return of({ excused: [], marks: [], isTest: false, ignoresCase: Boolean(normalizeHeaderNames) });
}

/** The option `host` for some rules. A Validator that is compiled again keeps its earlier ones too. */
export const hostWith = (rules: HostRules): Host => ({ ...rules, surround });
