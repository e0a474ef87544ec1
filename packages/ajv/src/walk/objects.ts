import { isOwn, memberNames, nameTable } from "@json-assay/common";
import { type JsonObject, OBJECT } from "@json-assay/core/internal";
import type { CompiledSchema, Step } from "./compiled-schema.ts";
import type { KeywordUse, StepMaker } from "./keyword-use.ts";
import { ownRules } from "./nodes.ts";
import type { Run } from "./run.ts";
import { propertyOf } from "./values.ts";

/** Whether all pass. Without `allErrors` it stops at the first that does not. */
export function all<Item>(
  run: Run,
  items: readonly Item[],
  passes: (item: Item, index: number) => boolean,
): boolean {
  let valid = true;
  for (let index = 0; index < items.length; index++) {
    if (passes(items[index] as Item, index)) continue;
    if (!run.allErrors) return false;
    valid = false;
  }
  return valid;
}

const onObjects = (apply: Step<JsonObject>["apply"]): Step<JsonObject> => ({ on: OBJECT, apply });

const has = (object: JsonObject, name: string): boolean => propertyOf(object, name) !== undefined;

export const required: StepMaker<"required"> = ({ names }, use) =>
  onObjects((object, run) =>
    all(
      run,
      names,
      (missingProperty) =>
        has(object, missingProperty) ||
        use.fail(run, { missingProperty }, `must have required property '${missingProperty}'`),
    ),
  );

/** Applies a schema to the properties that no keyword before has taken, or removes them. */
function othersStep(
  use: KeywordUse,
  isOther: (name: string, run: Run) => boolean,
  schema: CompiledSchema | undefined,
  removes: boolean,
): Step<JsonObject> {
  const kind = use.name.replace("Properties", "");
  const mayRemove = removes && !use.compiler.isMeta(use.node);
  const isForbidden = schema?.node.schema === false;
  return onObjects((object, run) => {
    const treatment = mayRemove && run.reshapes ? "remove" : schema;
    if (!treatment) return true;
    let valid = true;
    let hasRemoved = false;
    for (const name in object) {
      if (!isOwn(object, name) || !isOther(name, run)) continue;
      if (treatment === "remove") {
        const order = run.journal && !hasRemoved ? Object.keys(object) : undefined;
        run.change("removal", object, name, undefined, order);
        hasRemoved = true;
      } else if (object[name] !== undefined) {
        run.evaluated?.add(name);
        const passes = isForbidden
          ? use.fail(run, { [`${kind}Property`]: name }, `must NOT have ${kind} properties`)
          : run.member(treatment, object, name, object[name]);
        if (!passes && !run.allErrors) return false;
        valid &&= passes;
      }
    }
    return valid;
  });
}

/** A test for the names that neither `properties` nor `patternProperties` takes. */
function undeclaredIn({ node }: KeywordUse): (name: string) => boolean {
  const names = ownRules(node, "properties").flatMap(({ named }) => [...named.keys()]);
  const declared = nameTable(names.map((name) => [name, true]));
  const patterned = ownRules(node, "patternProperties").flatMap((rule) => rule.patterned);
  if (patterned.length === 0) return (name) => !declared[name];
  return (name) => !declared[name] && !patterned.some(({ pattern }) => pattern.test(name));
}

export const otherProperties: StepMaker<"otherProperties"> = ({ node }, use) => {
  const { removeAdditional } = use.compiler.options;
  const removes = removeAdditional === "all" || (!!removeAdditional && node.schema === false);
  return othersStep(use, undeclaredIn(use), use.compile(node), removes);
};

export const unevaluatedProperties: StepMaker<"unevaluated"> = ({ node }, use) => {
  const { options, convertsAsAssay } = use.compiler;
  const removes = convertsAsAssay && !!options.removeAdditional && node.schema === false;
  return othersStep(use, (name, run) => !run.evaluated?.has(name), use.compile(node), removes);
};

export const properties: StepMaker<"properties"> = ({ named }, use) => {
  const names = [...named.keys()];
  const schemas = [...named.values()].map((node) => use.compile(node));
  const step = onObjects((object, run) => {
    let valid = true;
    // To Ajv they count as evaluated even where one fails.
    if (run.evaluated) for (const name of names) run.evaluated.add(name);
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string;
      const value = propertyOf(object, name);
      if (value === undefined || run.member(schemas[index] as CompiledSchema, object, name, value))
        continue;
      if (!run.allErrors) return false;
      valid = false;
    }
    return valid;
  });
  const removesAll =
    use.compiler.options.removeAdditional === "all" &&
    ownRules(use.node, "otherProperties").length === 0;
  return removesAll ? [othersStep(use, undeclaredIn(use), undefined, true), step] : step;
};

export const patternProperties: StepMaker<"patternProperties"> = ({ patterned }, use) =>
  patterned.map(({ pattern, node }) => {
    const schema = use.compile(node);
    return onObjects((object, run) =>
      all(run, memberNames(object), (name) => {
        if (!pattern.test(name)) return true;
        run.evaluated?.add(name);
        return run.member(schema, object, name, object[name]);
      }),
    );
  });

export const propertyNames: StepMaker<"propertyNames"> = ({ node }, use) => {
  const schema = use.compile(node);
  const passes = (name: string, run: Run): boolean => {
    const { value, conversion, propertyName } = run;
    Object.assign(run, { value: name, conversion: "none", propertyName: name });
    const valid = run.attempt(() => schema.apply(run));
    Object.assign(run, { value, conversion, propertyName });
    return valid;
  };
  return onObjects((object, run) =>
    all(
      run,
      memberNames(object),
      (propertyName) =>
        schema.plainlyAccepts(propertyName) ||
        passes(propertyName, run) ||
        use.fail(run, { propertyName }, "property name must be valid"),
    ),
  );
};

export const dependencies: StepMaker<"dependencies"> = ({ dependents }, use) => {
  const onNames = dependents.flatMap(({ name: property, requires }) => {
    const [deps, depsCount] = [requires.join(", "), requires.length];
    const noun = depsCount === 1 ? "property" : "properties";
    const message = `must have ${noun} ${deps} when property ${property} is present`;
    return requires.map((missingProperty) =>
      onObjects(
        (object, run) =>
          !has(object, property) ||
          has(object, missingProperty) ||
          use.fail(run, { property, missingProperty, depsCount, deps }, message),
      ),
    );
  });
  const onSchemas = dependents.flatMap(({ name, node }) => {
    const schema = node && use.compile(node);
    return schema ? onObjects((object, run) => !has(object, name) || run.consequence(schema)) : [];
  });
  return [...onNames, ...onSchemas];
};
