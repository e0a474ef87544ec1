import { type TypeSet, typeOf } from "../../json/type-set.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { VerdictRun } from "../walk/verdict-run.ts";

export type Test = (value: unknown, run: VerdictRun) => boolean;

/** A schema's test, built on its first call. Calling through it lets schemas refer to themselves. */
export class LazyTest {
  /** Types that pass whatever their value, so that most leaves need no call. */
  passingTypes: TypeSet = 0;
  test: Test;

  constructor(build: (lazy: LazyTest) => Test) {
    this.test = (value, run) => {
      this.test = build(this);
      return this.test(value, run);
    };
  }
}

export type TestOf = (node: SchemaNode) => LazyTest;

/** Containers are left to the test, which would have to ask for their type a second time. */
export const passesByType = ({ passingTypes }: LazyTest, value: unknown): boolean =>
  typeof value !== "object" && (passingTypes & typeOf(value)) !== 0;

export const passes = (lazy: LazyTest, value: unknown, run: VerdictRun): boolean =>
  passesByType(lazy, value) || lazy.test(value, run);

export function testOfAll(nodes: readonly SchemaNode[], testOf: TestOf): LazyTest {
  return nodes.length === 1
    ? testOf(nodes[0] as SchemaNode)
    : new LazyTest(() => allTest(nodes, testOf));
}

export function allTest(nodes: readonly SchemaNode[], testOf: TestOf): Test {
  const parts = nodes.map(testOf);
  return (value, run) => {
    for (const part of parts) if (!part.test(value, run)) return false;
    return true;
  };
}
