import type { QuietRun, Test } from "../evaluate/run.ts";
import { type TypeSet, typeOf } from "../json/type-set.ts";
import type { SchemaNode } from "../keywords/rule.ts";

/** A node's test, linked on first call. Calling through it lets schemas refer to themselves. */
export class Cell {
  /** Types that pass whatever their value, so that most leaves need no call. */
  free: TypeSet = 0;
  test: Test;

  constructor(link: (cell: Cell) => Test) {
    this.test = (value, run) => {
      this.test = link(this);
      return this.test(value, run);
    };
  }
}

export type CellOf = (node: SchemaNode) => Cell;

export const passes = (cell: Cell, value: unknown, run: QuietRun): boolean =>
  (cell.free !== 0 && (cell.free & typeOf(value)) !== 0) || cell.test(value, run);

export function cellOfAll(nodes: readonly SchemaNode[], cellOf: CellOf): Cell {
  return nodes.length === 1
    ? cellOf(nodes[0] as SchemaNode)
    : new Cell(() => allTest(nodes, cellOf));
}

export function allTest(nodes: readonly SchemaNode[], cellOf: CellOf): Test {
  const cells = nodes.map(cellOf);
  return (value, run) => {
    for (const cell of cells) if (!cell.test(value, run)) return false;
    return true;
  };
}
