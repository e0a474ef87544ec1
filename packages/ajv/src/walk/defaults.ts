import {
  ARRAY,
  certainRules,
  defaultOf,
  type JsonObject,
  type Node,
  OBJECT,
  ownDefault,
  type PathKey,
  type SchemaNode,
  type TypeSet,
} from "@json-assay/core/internal";
import type { Step } from "./compiled-schema.ts";
import type { SchemaCompiler } from "./compiler.ts";
import { ownRules } from "./nodes.ts";
import type { Run } from "./run.ts";
import { propertyOf } from "./values.ts";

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

/** A member's default. */
export interface Default {
  readonly key: PathKey;
  readonly make: () => unknown;
}

/** The defaults of a schema's own properties, or of the items of its tuple. */
export function defaultsOf(
  node: Node,
  kind: "properties" | "tuple",
  compiler: SchemaCompiler,
): Default[] {
  if (!compiler.options.useDefaults || compiler.isMeta(node)) return [];
  // Ajv fills nothing in from `prefixItems`.
  if (kind === "tuple" && !compiler.convertsAsAssay && !Array.isArray(node.position.get("items")))
    return [];
  const rule = ownRules(node, kind).at(0);
  const members = !rule ? [] : rule.kind === "tuple" ? [...rule.nodes.entries()] : [...rule.named];
  return members.flatMap(([key, member]) => {
    const make = defaultMaker(member, compiler);
    return make ? [{ key, make }] : [];
  });
}

function fillStep(
  on: TypeSet,
  defaults: readonly Default[],
  compiler: SchemaCompiler,
): Step<JsonObject>[] {
  const fillsEmpty = compiler.options.useDefaults === "empty";
  const apply = (container: JsonObject, run: Run): true => {
    const fillsBranches = compiler.convertsAsAssay && run.conversion === "full";
    if (!run.reshapes || (run.isComposite && !fillsBranches)) return true;
    // Ajv's code is not strict, so what it writes to a frozen value is lost without an error.
    if (!Object.isExtensible(container)) return true;
    for (const { key, make } of defaults) {
      const value = propertyOf(container, key as string);
      const isAbsent = value === undefined || (fillsEmpty && (value === null || value === ""));
      if (isAbsent && !run.journal?.isWithheld(container, key))
        run.change("default", container, key, make());
    }
    return true;
  };
  return defaults.length > 0 ? [{ on, apply }] : [];
}

/** The steps that fill in the defaults of a schema's own properties and items. */
export const defaultSteps = (node: Node, compiler: SchemaCompiler): Step<JsonObject>[] => [
  ...fillStep(OBJECT, defaultsOf(node, "properties", compiler), compiler),
  ...fillStep(ARRAY, defaultsOf(node, "tuple", compiler), compiler),
];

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
