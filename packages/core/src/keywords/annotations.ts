import { isObject, isString } from "../json/types.ts";
import type { BuiltIn } from "./built-in.ts";
import { array, boolean, expecting, type Shape, string, whenStrict } from "./shapes.ts";

const annotate: BuiltIn["link"] = (value) => (_, run) => run.annotate(value);

/** A keyword whose value is its annotation. Unknown keywords behave like this too. */
export const annotation = (name: string, shape?: Shape): BuiltIn => ({
  name,
  shape: shape && whenStrict(shape),
  link: annotate,
  means: () => [],
});

export const isAnnotation = (keyword: BuiltIn): boolean => keyword.link === annotate;

export const title = annotation("title", string);
export const description = annotation("description", string);
export const defaultValue = annotation("default");
export const examples = annotation("examples", array);
export const readOnly = annotation("readOnly", boolean);
export const writeOnly = annotation("writeOnly", boolean);
export const deprecated = annotation("deprecated", boolean);

/** Read when errors are worded. Every dialect has it. */
export const errorMessage = annotation(
  "errorMessage",
  expecting("a string or an object", (value) => isString(value) || isObject(value)),
);
