import { getType } from "@json-assay/core";
import {
  ARRAY,
  canonicalText,
  findDuplicate,
  isContainer,
  OBJECT,
  type TypeSet,
} from "@json-assay/core/internal";
import { tooManyItems } from "./assertions.ts";
import type { CompiledSchema, Step } from "./compiled-schema.ts";
import type { KeywordUse, StepMaker } from "./keyword-use.ts";
import { ownRules } from "./nodes.ts";
import { all } from "./objects.ts";
import type { Run } from "./run.ts";
import { ajvTypeOf } from "./values.ts";

const onArrays = (apply: Step<unknown[]>["apply"]): Step<unknown[]> => ({ on: ARRAY, apply });

export const tuple: StepMaker<"tuple"> = ({ nodes }, use) => {
  const schemas = nodes.map((node) => use.compile(node));
  return onArrays((array, run) =>
    all(run, schemas, (schema, index) => {
      run.evaluated?.add(index);
      return index >= array.length || run.member(schema, array, index, array[index]);
    }),
  );
};

function applyFrom(schema: CompiledSchema, array: unknown[], from: number, run: Run): boolean {
  let valid = true;
  for (let index = from; index < array.length; index++) {
    run.evaluated?.add(index);
    if (run.member(schema, array, index, array[index])) continue;
    if (!run.allErrors) return false;
    valid = false;
  }
  return valid;
}

export const otherItems: StepMaker<"otherItems"> = ({ node, from }, use) => {
  const schema = use.compile(node);
  if (node.schema !== false || from === 0)
    return onArrays((array, run) => applyFrom(schema, array, from, run));
  return onArrays((array, run) => {
    if (run.evaluated) for (const index of array.keys()) run.evaluated.add(index);
    return array.length <= from || use.fail(run, ...tooManyItems(from));
  });
};

export const unevaluatedItems: StepMaker<"unevaluated"> = ({ node }, use) => {
  const schema = use.compile(node);
  return onArrays((array, run) => {
    const others = [...array.keys()].filter((index) => !run.evaluated?.has(index));
    for (const index of others) run.evaluated?.add(index);
    return node.schema === false
      ? others.length === 0 || use.fail(run, ...tooManyItems(others[0]))
      : all(run, others, (index) => run.member(schema, array, index, array[index]));
  });
};

export const contains: StepMaker<"contains"> = ({ node, min, max, evaluates }, use) => {
  const schema = use.compile(node);
  const hasMax = max !== Infinity;
  const params = hasMax ? { minContains: min, maxContains: max } : { minContains: min };
  const most = hasMax ? ` and no more than ${max}` : "";
  const message = `must contain at least ${min}${most} valid item(s)`;
  const hasEnough = (array: unknown[], run: Run): boolean => {
    const marks = evaluates ? run.evaluated : undefined;
    let count = 0;
    for (let index = 0; index < array.length && count <= max; index++) {
      if (count >= min && !hasMax && !marks) break;
      if (!run.attempt(() => run.member(schema, array, index, array[index]))) continue;
      marks?.add(index);
      count++;
    }
    return count >= min && count <= max;
  };
  return onArrays((array, run) => {
    const start = run.errors.length;
    const prefersAsIs = run.conversion === "full" && use.compiler.isPure(node);
    const valid =
      min <= max &&
      ((prefersAsIs && run.quietly("none", () => hasEnough(array, run))) || hasEnough(array, run));
    if (valid || !(run.allErrors || run.isComposite)) run.dropErrorsFrom(start);
    return valid || use.fail(run, { ...params }, message);
  });
};

const isBuiltInObject = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !isContainer(value);

/** A text for each item that is equal where the items are. Ajv compares Dates and Buffers by value. */
function textsOf(items: readonly unknown[], levels: number): string[] {
  const identities = new Map<unknown, string>();
  const nameForeign = (value: unknown): string => {
    const type = getType(value);
    if (type === "Date") return `Date ${Number(value)}`;
    if (type === "RegExp") return `RegExp ${value}`;
    if (type === "Uint8Array") return `bytes ${(value as Uint8Array).join()}`;
    if (!identities.has(value)) identities.set(value, String(identities.size));
    return identities.get(value) as string;
  };
  return items.map((item) => canonicalText(item, levels, false, nameForeign));
}

export const hasDuplicate = (items: readonly unknown[], levels: number): boolean =>
  findDuplicate(items.some(isBuiltInObject) ? textsOf(items, levels) : items, levels) !== undefined;

/** The types of the items, if `items` names only scalar ones. Ajv then looks for twins in another order. */
function scalarItemTypes({ node }: KeywordUse): TypeSet | undefined {
  const items = ownRules(node, "otherItems").find(({ from }) => from === 0);
  const types = items && ownRules(items.node, "type").at(0)?.types;
  return types && !(types & (ARRAY | OBJECT)) ? types : undefined;
}

export const unique: StepMaker<"unique"> = (_, use) => {
  const scalars = scalarItemTypes(use);
  const { strictNumbers } = use.compiler;
  /** The two indices that Ajv reports. */
  const twinsIn = (array: unknown[], levels: number): [i: number, j: number] | undefined => {
    const entries = [...textsOf(array, levels).entries()].filter(
      ([index]) => !scalars || ajvTypeOf(array[index], strictNumbers) & scalars,
    );
    const seen = new Map<string, number>();
    let twins: [number, number] | undefined;
    for (const [index, text] of scalars ? entries.reverse() : entries) {
      if (seen.has(text) && !(scalars && twins)) twins = [index, seen.get(text) as number];
      seen.set(text, index);
    }
    return twins;
  };
  return onArrays((array, run) => {
    const levels = run.settings.maxDepth - run.depth - 1;
    const [i, j] = (hasDuplicate(array, levels) && twinsIn(array, levels)) || [];
    const message = `must NOT have duplicate items (items ## ${j} and ${i} are identical)`;
    return i === undefined || use.fail(run, { i, j }, message);
  });
};
