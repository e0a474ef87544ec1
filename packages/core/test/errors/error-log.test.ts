import { afterEach, expect, test, vi } from "vitest";
import { compile } from "../../src/api/shortcuts.ts";
import { Recorder } from "../../src/errors/tree/recorder.ts";

// The Recorder gives the same errors, several times as slowly, so no other test would miss the log.

afterEach(() => vi.restoreAllMocks());

const line = {
  required: ["sku"],
  properties: { size: { anyOf: [{ enum: ["S"] }, { minimum: 1 }] } },
};

test.each(["interpreted", "compiled"])("the log explains ordinary mistakes, when %s", (engine) => {
  const recording = vi.spyOn(Recorder.prototype, "recordRoot");
  const { evaluate } = compile({ properties: { lines: { items: line } } }, { engine });
  for (let call = 0; call < 40; call++) {
    expect(evaluate({ lines: [{ size: 0 }] }).issues.map(({ pointer }) => pointer)).toEqual([
      "/lines/0/sku",
      "/lines/0/size",
    ]);
  }
  expect(recording).not.toHaveBeenCalled();
});

test("the Recorder takes over where the log gives up", () => {
  const recording = vi.spyOn(Recorder.prototype, "recordRoot");
  expect(compile({ unevaluatedProperties: false }).evaluate({ a: 1 }).issues).toHaveLength(1);
  expect(recording).toHaveBeenCalledOnce();
});
