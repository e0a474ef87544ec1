import { hasMember } from "@json-assay/common";
import type { JsonObject } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { every } from "../every.ts";
import { failureOf } from "../failure.ts";
import { names } from "../shapes.ts";

export const required = {
  name: "required",
  appliesTo: "object",
  shape: names,
  link(listed) {
    const failures = [...new Set(listed)].map((property) => failureOf("required", { property }));
    return (object, run) =>
      every(
        run,
        failures,
        (failure) => hasMember(object, failure.params.property) || run.fail(failure),
      );
  },
  means: (names) => ({ kind: "required", names }),
} satisfies BuiltIn<readonly string[], JsonObject>;
