import type { PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import type { Child, Outcome, Unit } from "../result/outcome.ts";
import type { Node } from "./node.ts";

const NONE: never[] = [];

/** Most lists here have one item, and a literal of one is far smaller than an array that grew. */
function append<Item>(list: Item[], item: Item): Item[] {
  if (list === NONE) return [item];
  list.push(item);
  return list;
}

/** An outcome while it is being recorded, and what its parent needs to know of it afterwards. */
export class Recording implements Outcome {
  readonly node: Node;
  valid = true;
  units: Unit[] = NONE;
  errorCount = 0;
  sample: Outcome["sample"] = undefined;
  evaluated: Set<PathKey> | undefined = undefined;
  /** How many errors it counts for against `maxErrors`: for a union, only its nearest branch's. */
  weight = 0;
  /** How many outcomes it holds, counting a repeated one every time. */
  extent = 1;
  /** Set while only its verdict is known. */
  isPostponed = false;

  // The keyword that is running, and what it has found since its last unit.
  keyword = "";
  children: Child[] = NONE;
  annotation: unknown = undefined;

  constructor(node: Node) {
    this.node = node;
  }

  addChild(outcome: Recording, key: PathKey | undefined, isCause: boolean): void {
    const { position } = outcome.node;
    const isReference = position.keyword !== this.keyword || position.parent !== this.node.position;
    const step = isReference ? this.node.placeOf(this.keyword).step : position.step;
    this.children = append(this.children, { step, key, outcome, isCause, isReference });
  }

  /** Closes what the keyword has found so far. */
  addUnit(valid: boolean, failure?: Failure): void {
    const { keyword, annotation, children } = this;
    let isSummary = false;
    for (let index = 0; index < children.length; index++) {
      const { isCause, outcome } = children[index] as Child;
      this.extent += (outcome as Recording).extent;
      if (valid) continue;
      if (isCause) this.errorCount += outcome.errorCount;
      isSummary ||= isCause;
    }
    if (failure) this.errorCount++;
    this.units = append(this.units, { keyword, valid, failure, isSummary, annotation, children });
    this.dropFindings();
  }

  /** Brings its counts up to date with its children's, after some were filled in late. */
  recount(): this {
    [this.errorCount, this.extent] = [0, 1];
    for (const { failure, children, valid } of this.units) {
      if (failure) this.errorCount++;
      for (const { outcome, isCause } of children) {
        if (isCause && !valid) this.errorCount += outcome.errorCount;
        this.extent += (outcome as Recording).extent;
      }
    }
    return this;
  }

  dropFindings(): void {
    this.children = NONE;
    this.annotation = undefined;
  }

  /** Whether any output but `verbose` would show something of it. */
  get isTelling(): boolean {
    return (
      !this.valid ||
      this.isPostponed ||
      this.units.some((unit) => unit.annotation !== undefined || unit.children.length > 0)
    );
  }
}
