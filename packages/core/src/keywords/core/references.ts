import type { BuiltIn } from "../built-in.ts";
import { string } from "../shapes.ts";

/** Linking has already chosen the target, dynamic scope included, so all three just apply it. */
const referenceKeyword = (name: string, reference: BuiltIn["reference"]): BuiltIn<string> => ({
  name,
  reference,
  shape: string,
  link(_, site) {
    const target = site.target();
    return (instance, run) => run.apply(target, instance);
  },
  means: (_, site) => ({ kind: "all", nodes: [site.target()] }),
});

export const $ref = referenceKeyword("$ref", "static");
export const $dynamicRef = referenceKeyword("$dynamicRef", "dynamic");
export const $recursiveRef = referenceKeyword("$recursiveRef", "recursive");
