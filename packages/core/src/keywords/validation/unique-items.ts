import { findDuplicate } from "../../json/unique.ts";
import type { BuiltIn } from "../built-in.ts";
import { failureOf } from "../failure.ts";
import { boolean } from "../shapes.ts";

export const uniqueItems: BuiltIn<boolean, unknown[]> = {
  name: "uniqueItems",
  appliesTo: "array",
  shape: boolean,
  link:
    (isOn, { options }) =>
    (items, run) => {
      const indices = isOn && findDuplicate(items, run.levels - 1, options.stringyNumbers);
      return !indices || run.fail(failureOf("uniqueItems", { indices }));
    },
  means: (isOn, { options }) =>
    !isOn ? [] : options.stringyNumbers ? undefined : { kind: "unique" },
};
