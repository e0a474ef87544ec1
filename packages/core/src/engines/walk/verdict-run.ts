import { levelsBelow, refuseDepth } from "../../json/limits.ts";
import { typeOf } from "../../json/type-set.ts";
import type { PathKey } from "../../json/types.ts";
import type { Run } from "../../keywords/built-in.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { Node } from "../../link/node.ts";
import type { Engine } from "../engine.ts";
import type { Guards } from "../guards/guards.ts";

/** The members that a schema evaluated in a valid instance. For an invalid one, `undefined`. */
type Evaluated = ReadonlySet<PathKey> | undefined;

const NONE: ReadonlySet<PathKey> = /* @__PURE__ */ new Set();

/** What keywords' checks are given when only the verdict is wanted. It records nothing. */
export class VerdictRun implements Run {
  levels: number;
  readonly guards: Guards;
  readonly #engine: Engine;
  #evaluated: Set<PathKey> | undefined;

  /** Subschemas are left to `engine`, except while evaluated members are being tracked. */
  constructor(engine: Engine, guards: Guards, levels: number, evaluated?: Set<PathKey>) {
    this.levels = levels;
    this.guards = guards;
    this.#engine = engine;
    this.#evaluated = evaluated;
  }

  get done(): boolean {
    return true;
  }

  get isAnnotating(): boolean {
    return false;
  }

  get evaluated(): ReadonlySet<PathKey> | undefined {
    return this.#evaluated;
  }

  get triesAllBranches(): boolean {
    return this.#evaluated !== undefined;
  }

  apply(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    if (key !== undefined)
      return this.#engine.passes(node as Node, value, levelsBelow(this.levels));
    return this.#evaluated
      ? this.walk(node, value)
      : this.#engine.passes(node as Node, value, this.levels);
  }

  test(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    return this.apply(node, value, key);
  }

  applyToName(node: SchemaNode, name: string): boolean {
    return this.apply(node, name, name);
  }

  /** Runs a schema's keywords in turn, which needs no plan. */
  walk(node: SchemaNode, value: unknown): boolean {
    const outer = this.#evaluated;
    const evaluated = this.evaluatedBy(node as Node, value, outer !== undefined);
    if (outer && evaluated) for (const key of evaluated) outer.add(key);
    return evaluated !== undefined;
  }

  /** Like `walk`, but gives the evaluated members. Without `tracks` it may leave them out. */
  evaluatedBy(node: Node, value: unknown, tracks: boolean): Evaluated {
    const { repeats } = this.guards;
    return node.isShared && --repeats.stepsBeforeMemo < 0
      ? repeats.recall(() => this.#runKeywords(node, value, true), value, 0, node)
      : this.#runKeywords(node, value, tracks);
  }

  #runKeywords(node: Node, value: unknown, tracks: boolean): Evaluated {
    const { loops } = this.guards;
    if (!loops.enter(node, value, this.levels)) return NONE;
    const outer = this.#evaluated;
    const evaluated = tracks || node.readsEvaluated ? new Set<PathKey>() : undefined;
    const type = typeOf(value);
    this.#evaluated = evaluated;
    let valid = node.schema !== false;
    for (const keyword of node.assertions) {
      if (!(keyword.on & type)) continue;
      if (this.levels <= 0 && keyword.descends) refuseDepth();
      if (keyword.check(value, this)) continue;
      valid = false;
      if (this.done) break;
    }
    this.#evaluated = outer;
    loops.leave(node);
    return valid ? (evaluated ?? NONE) : undefined;
  }

  markEvaluated(key: PathKey): void {
    this.#evaluated?.add(key);
  }

  fail(_failure: unknown): false {
    return false;
  }

  failBranches(_branches: unknown): false {
    return false;
  }

  annotate(): true {
    return true;
  }

  within(_keyword: string): void {}
}
