import { isObject } from "@json-assay/core/internal";

/** Whether a keyword's value would ask nothing, even where the keyword has effect. */
export function isVacuous(name: string, value: unknown): boolean {
  if (name === "const" || name === "not" || name === "contains") return false;
  if (name === "uniqueItems") return value === false;
  if (Array.isArray(value)) return value.length === 0;
  if (isObject(value)) return Object.keys(value).length === 0;
  return /^min[A-Z]/.test(name)
    ? value === 0
    : value === true && /Items$|Properties$|^items$/.test(name);
}
