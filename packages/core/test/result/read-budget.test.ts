import { compile, Result } from "json-assay";
import { expect, test } from "vitest";

const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const textOf = (items, field) => items.reduce((sum, item) => sum + item[field].length, 0);
const BUDGET = 2 ** 22 + 600_000;

const line = { type: "object", properties: { quantity: { default: 1 } } };
const carts = compile({ additionalProperties: { items: line } }, { withDefaults: true });

test("defaults under a long name are cut, and issues do not depend on them", () => {
  const name = "k".repeat(20_000);
  const result = carts.evaluate({ [name]: [...list(3000, () => ({})), 7] });
  expect(result.issues.map(({ path }) => path)).toEqual([[name, 3000]]);
  expect(Object.keys(result.defaults).join("").length).toBeLessThan(BUDGET);
  expect([result.truncated, result.data[name][2999]]).toEqual([true, { quantity: 1 }]);
});

test("ordinary defaults are all listed", () => {
  const result = carts.evaluate({ mine: list(50_000, () => ({})) });
  expect([Object.keys(result.defaults).length, result.truncated]).toEqual([50_000, false]);
});

test("combined Results share one budget", () => {
  const one = carts.evaluate({ ["k".repeat(10_000)]: list(300, () => 7) });
  expect([one.issues.length, one.truncated]).toEqual([300, false]);
  const all = Result.all(list(20, () => one));
  expect(textOf(all.issues, "pointer")).toBeLessThan(BUDGET);
  expect(textOf(all.errors, "instanceLocation")).toBeLessThan(BUDGET);
  expect(JSON.stringify(all.format("detailed")).length).toBeLessThan(2 * BUDGET);
  expect(all.truncated).toBe(true);
});

test("advice stops when its budget is spent, and every issue stays", () => {
  const zones = list(600, (n) => `Region/Some_City_${n}`);
  const { issues } = compile({ items: { enum: zones } }).evaluate(
    list(100, () => "Region/Some_Citty_599"),
  );
  expect(issues).toHaveLength(100);
  expect(issues[0].params.listed[0]).toBe(zones[599]);
  expect(issues[99].params.listed[0]).toBe(zones[0]);
});
