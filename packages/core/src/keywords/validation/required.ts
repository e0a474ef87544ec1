import { hasMember } from "../../json/members.ts";
import type { JsonObject } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { every } from "../every.ts";
import { names } from "../shapes.ts";

export const required = {
  name: "required",
  appliesTo: "object",
  shape: names,
  link(listed) {
    const distinct = new Set(listed);
    return (object, run) =>
      every(
        run,
        distinct,
        (property) =>
          hasMember(object, property) || run.fail({ code: "required", params: { property } }),
      );
  },
  means: (names) => ({ kind: "required", names }),
} satisfies BuiltIn<readonly string[], JsonObject>;
