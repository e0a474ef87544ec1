// Ajv converts keyword by keyword, so a later one can undo what an earlier one has judged. Where
// that can happen, the result is judged again, so that what is handed on is valid.

import {
  certainParts,
  certainRules,
  isContainer,
  type JsonObject,
  type Node,
  OBJECT,
  type Rule,
  rulesOfKind,
  type SchemaNode,
} from "@json-assay/core/internal";
import { coercionFor, ownTypesOf } from "./coercion.ts";
import type { CompiledSchema, Step } from "./compiled-schema.ts";
import type { SchemaCompiler } from "./compiler.ts";
import { defaultSteps } from "./defaults.ts";
import type { Run } from "./run.ts";
import { ajvTypeOf, propertyOf } from "./values.ts";

const isAlias = ({ rules }: SchemaNode): boolean =>
  rules.length === 1 && rules[0]?.kind === "all" && rules[0].nodes.length === 1;

const appliesInPlace = ({ kind }: Rule): boolean =>
  kind === "all" || kind === "union" || kind === "not" || kind === "condition";

/** Whether a schema could judge something that it, or a part of it, later changes. */
export function judgesBeforeConverting(node: Node, removes: boolean): boolean {
  const named = rulesOfKind(node, "properties").at(0)?.named;
  const isAtRisk = (rule: Rule): boolean => {
    switch (rule.kind) {
      case "values":
        return rule.values.some(isContainer);
      case "bound":
        return removes && rule.on === OBJECT;
      case "propertyNames":
        return removes;
      case "required":
        return removes && !rule.names.every((name) => named?.has(name));
      case "patternProperties":
        return rule.patterned.length > 1 || named !== undefined;
      case "contains":
      case "dependencies":
      case "unevaluated":
        return true;
      default:
        return appliesInPlace(rule);
    }
  };
  return node.loop !== undefined || (!isAlias(node) && node.rules.some(isAtRisk));
}

/** Gives an object's properties their types and defaults before any union or condition looks at them. */
export function preparingSteps(node: Node, compiler: SchemaCompiler): Step<JsonObject>[] {
  if (isAlias(node) || !node.rules.some(appliesInPlace)) return [];
  const fills = certainParts(node)
    .flatMap((part) => defaultSteps(part, compiler))
    .filter(({ on }) => on === OBJECT);
  const members = certainRules(node, "properties").flatMap(({ named }) => [...named]);
  const coercions = members.flatMap(([name, member]) => {
    const typed = certainParts(member as Node).find(ownTypesOf);
    const coerce = typed && coercionFor(typed, compiler);
    return coerce ? [{ name, types: ownTypesOf(typed) as number, coerce }] : [];
  });
  const apply = (object: JsonObject, run: Run): true => {
    if (run.conversion !== "full") return true;
    for (const fill of fills) fill.apply(object, run);
    for (const { name, types, coerce } of coercions) {
      const value = propertyOf(object, name);
      const coerced = ajvTypeOf(value, compiler.strictNumbers) & types ? undefined : coerce(value);
      if (coerced !== undefined) run.change("coercion", object, name, coerced);
    }
    return true;
  };
  return fills.length + coercions.length > 0 ? [{ on: OBJECT, apply }] : [];
}

/** Converts and judges the root, for a schema that could judge before it converts. */
export function convertAndConfirm(root: CompiledSchema, run: Run): boolean {
  const holds = (): boolean => !run.journal?.wasUsed || run.passes(root);
  // A second pass lets the conditions see what the first has made of nested values.
  for (let pass = 0; pass < 2 && run.errors.length === 0; pass++) {
    if (root.apply(run) && holds()) return true;
  }
  if (run.errors.length === 0) {
    run.conversion = "none";
    root.apply(run);
    run.conversion = "full";
  }
  // What Ajv can convert to valid data is not refused, even if it gets there through a failed branch.
  const changes = run.undo(0);
  const { errors } = run;
  Object.assign(run, { errors: [], conversion: "literal" });
  const passesLiterally = root.apply(run);
  Object.assign(run, { errors, conversion: "full", value: run.root });
  if (passesLiterally && run.passes(root)) return true;
  run.undo(0);
  run.redo(changes);
  return false;
}
