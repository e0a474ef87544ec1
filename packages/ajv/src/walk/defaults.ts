import { defaultOf, ownDefault } from "../../../core/src/convert/defaults.ts";
import type { Node } from "../../../core/src/evaluate/node.ts";
import { ARRAY, OBJECT } from "../../../core/src/json/type-set.ts";
import type { JsonObject, PathKey } from "../../../core/src/json/types.ts";
import type { SchemaNode } from "../../../core/src/keywords/rule.ts";
import { certainRules } from "../../../core/src/plan/in-place.ts";
import type { Step } from "./compiled-schema.ts";
import type { SchemaCompiler } from "./compiler.ts";
import { ownRules } from "./nodes.ts";
import type { Run } from "./run.ts";

/** Whether filling in a schema's default would lead to filling it in again, inside itself. */
function containsItself(start: SchemaNode): boolean {
  const reached = new Set([start]);
  for (const node of reached) {
    for (const { named } of certainRules(node, "properties")) {
      const filled = [...named.values()].filter((each) => defaultOf([each]) !== undefined);
      if (filled.includes(start)) return true;
      for (const each of filled) reached.add(each);
    }
  }
  return false;
}

/** Makes a new copy of a member's default, which Ajv keeps as JSON text. */
function defaultMaker(node: SchemaNode, compiler: SchemaCompiler): (() => unknown) | undefined {
  const looksFurther = compiler.convertsAsAssay && ownDefault(node) === undefined;
  const value = looksFurther ? defaultOf([node]) : ownDefault(node);
  if (value === undefined || typeof value === "function") return undefined;
  if (typeof value !== "object") return () => value;
  if (looksFurther && containsItself(node)) return undefined;
  const text = JSON.stringify(value);
  return () => JSON.parse(text);
}

function fillStep(
  on: number,
  members: Iterable<readonly [PathKey, SchemaNode]>,
  compiler: SchemaCompiler,
): Step<JsonObject>[] {
  const defaults = [...members].flatMap(([key, node]) => {
    const make = defaultMaker(node, compiler);
    return make ? [{ key, make }] : [];
  });
  const fillsEmpty = compiler.options.useDefaults === "empty";
  const apply = (container: JsonObject, run: Run): true => {
    const fillsBranches = compiler.convertsAsAssay && run.conversion === "full";
    if (!run.reshapes || (run.isComposite && !fillsBranches)) return true;
    for (const { key, make } of defaults) {
      const value = Object.hasOwn(container, key) ? container[key] : undefined;
      const isAbsent = value === undefined || (fillsEmpty && (value === null || value === ""));
      if (isAbsent && !run.journal?.isWithheld(container, key))
        run.change("default", container, key, make());
    }
    return true;
  };
  return defaults.length > 0 ? [{ on, apply }] : [];
}

/** The steps that fill in the defaults of a schema's own properties and items. */
export function defaultSteps(node: Node, compiler: SchemaCompiler): Step<JsonObject>[] {
  if (!compiler.options.useDefaults || compiler.isMeta(node)) return [];
  const fillsTuples = compiler.convertsAsAssay || Array.isArray((node.schema as JsonObject).items);
  return [
    ...ownRules(node, "properties").flatMap(({ named }) => fillStep(OBJECT, named, compiler)),
    ...ownRules(node, "tuple").flatMap(({ nodes }) =>
      fillsTuples ? fillStep(ARRAY, nodes.entries(), compiler) : [],
    ),
  ];
}

/** Each that is tried costs a verdict on the whole value, so any beyond these stay out. */
const MAX_RESTORED = 100;

/** Whether a check passes once some of the defaults in the current value are taken out again. */
export function passesWithoutDefaults(run: Run, passes: () => boolean): boolean {
  const { journal } = run;
  const filled = run.conversion === "full" ? journal?.defaultsWithin(run.value) : undefined;
  if (!journal || !filled?.length) return false;
  for (const change of filled.toReversed()) journal.setWithheld(change, true);
  const helps = passes();
  for (const change of helps ? filled.slice(0, MAX_RESTORED) : filled) {
    journal.setWithheld(change, false);
    if (helps && !passes()) journal.setWithheld(change, true);
  }
  return helps;
}
