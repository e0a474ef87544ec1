import { compile } from "json-assay";
import { expect, test } from "vitest";

const schema = { properties: { declared: { type: "string" } }, additionalProperties: false };

for (const engine of ["auto", "compiled", "interpreted"] as const) {
  test.each(["declared", "other"])(
    `${engine}: a closed object leaves an inherited %s unread`,
    (name) => {
      const get = () => {
        throw new Error("it was read");
      };
      const data = Object.create(Object.defineProperty({}, name, { enumerable: true, get }));
      const { check } = compile(schema, { engine });
      // Enough calls for `auto` to pass through each of its tiers.
      expect(Array.from({ length: 20 }, () => check(data))).toEqual(Array(20).fill(true));
    },
  );
}
