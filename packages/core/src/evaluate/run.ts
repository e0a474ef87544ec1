import { refuseDepth } from "../json/limits.ts";
import { typeOf } from "../json/type-set.ts";
import type { PathKey } from "../json/types.ts";
import type { Run } from "../keywords/built-in.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { SchemaError } from "../result/errors.ts";
import type { Node } from "./node.ts";
import { Work } from "./work.ts";

export type Test = (value: unknown, run: QuietRun) => boolean;

/** What a schema evaluated in a valid instance. Nothing, for an invalid one. */
type Walked = ReadonlySet<PathKey> | undefined;

const NOTHING: ReadonlySet<PathKey> = /* @__PURE__ */ new Set();

/** An evaluation that wants only the verdict. */
export class QuietRun extends Work implements Run {
  levels = 0;
  evaluated: Set<PathKey> | undefined;
  /** Set where the verdict is reached apart, so a loop here is in a branch that does not matter. */
  toleratesLoops = false;
  readonly done = true;
  readonly annotating = false;
  /** The schemas with a loop that are being applied, and to what. */
  #looping: [Node, unknown, levels: number][] | undefined;
  readonly #testOf: (node: SchemaNode) => Test;

  constructor(forks: number, testOf: (node: SchemaNode) => Test) {
    super(forks);
    this.#testOf = testOf;
  }

  start(root: unknown, levels: number): void {
    this.reset(root);
    this.levels = levels;
    this.evaluated = undefined;
    this.toleratesLoops = false;
    this.#looping = undefined;
  }

  apply(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    const { evaluated } = this;
    if (key === undefined)
      return evaluated ? this.walk(node, value) : this.#testOf(node)(value, this);
    this.enterMember();
    const valid = this.#testOf(node)(value, this);
    this.leaveMember(evaluated);
    return valid;
  }

  test(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    return this.apply(node, value, key);
  }

  applyToName(node: SchemaNode, name: string): boolean {
    return this.apply(node, name, name);
  }

  enterMember(): void {
    if (--this.levels < 0) refuseDepth();
    this.evaluated = undefined;
  }

  leaveMember(evaluated: Set<PathKey> | undefined): void {
    this.levels++;
    this.evaluated = evaluated;
  }

  walk(schema: SchemaNode, value: unknown): boolean {
    const node = schema as Node;
    const outer = this.evaluated;
    const walked =
      node.isShared && --this.fuel < 0
        ? this.recall(() => this.#walk(node, value, true), value, 0, node)
        : this.#walk(node, value, outer !== undefined);
    this.evaluated = outer;
    if (outer) for (const key of walked ?? []) outer.add(key);
    return walked !== undefined;
  }

  #walk(node: Node, value: unknown, tracks: boolean): Walked {
    const evaluated = tracks || node.readsEvaluated ? new Set<PathKey>() : undefined;
    const type = typeOf(value);
    this.evaluated = evaluated;
    if (!this.enterLoop(node, value)) return NOTHING;
    const valid =
      node.schema !== false &&
      node.asserting.every((keyword) => {
        if (!(keyword.on & type)) return true;
        if (this.levels <= 0 && keyword.descends) refuseDepth();
        return keyword.check(value, this);
      });
    this.leaveLoop(node);
    return valid ? (evaluated ?? NOTHING) : undefined;
  }

  /** False when the node is being applied to this value already, and that is tolerated. */
  enterLoop(node: Node, value: unknown): boolean {
    if (!node.loop) return true;
    this.#looping ??= [];
    const isRepeat = ([other, instance, levels]: [Node, unknown, number]): boolean =>
      other === node && levels === this.levels && Object.is(instance, value);
    if (!this.#looping.some(isRepeat)) return this.#looping.push([node, value, this.levels]) > 0;
    if (this.toleratesLoops) return false;
    const { position } = node;
    const { document } = position.resource;
    throw new SchemaError([{ reason: node.loop, document, pointer: position.pointerFrom() }]);
  }

  leaveLoop(node: Node): void {
    if (node.loop) this.#looping?.pop();
  }

  matching(branches: readonly SchemaNode[], instance: unknown, enough: number): number[] {
    return matchingIn(this, branches, instance, this.evaluated ? Infinity : enough);
  }

  markEvaluated(key: PathKey): void {
    this.evaluated?.add(key);
  }

  fail(): false {
    return false;
  }

  failBranches(): false {
    return false;
  }

  annotate(): true {
    return true;
  }

  within(): void {}
}

export function matchingIn(
  run: Run,
  branches: readonly SchemaNode[],
  instance: unknown,
  enough: number,
): number[] {
  const matches: number[] = [];
  for (let index = 0; index < branches.length && matches.length < enough; index++) {
    if (run.test(branches[index] as SchemaNode, instance)) matches.push(index);
  }
  return matches;
}
