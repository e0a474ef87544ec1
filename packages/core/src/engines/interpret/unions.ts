import { getMember } from "@json-assay/common";
import { OBJECT, type TypeSet, typeOf } from "../../json/type-set.ts";
import { isObject, type JsonObject } from "../../json/types.ts";
import type { Branch, Dispatch, TagSwitch } from "../../plan/steps.ts";
import type { VerdictRun } from "../walk/verdict-run.ts";
import type { Test } from "./lazy-test.ts";
import { allTest, type LazyTest, type TestOf, testOfAll } from "./lazy-test.ts";

type Candidate = Pick<Branch, "types" | "witness"> & { readonly subschema: LazyTest };

export function dispatchTest(dispatch: Dispatch, testOf: TestOf): Test {
  const { branches, exclusive, tag, byTag, isTagRequired } = dispatch;
  const candidates = (list: readonly Branch[]): Candidate[] =>
    list.map(({ node, types, witness }) => ({ subschema: testOf(node), types, witness }));
  const all = candidates(branches);
  const untagged = candidates(branches.filter(({ tags }) => !tags));
  const tagged = new Map([...byTag].map(([value, list]) => [value, candidates(list)]));
  const enough = exclusive ? 2 : 1;

  const count = (
    list: Candidate[],
    type: TypeSet,
    value: unknown,
    run: VerdictRun,
    before = 0,
  ): number => {
    let found = before;
    for (let index = 0; index < list.length && found < enough; index++) {
      const { subschema, types, witness } = list[index] as Candidate;
      if (!(types & type)) continue;
      const needsWitness = type === OBJECT && witness !== undefined;
      if (needsWitness && (value as JsonObject)[witness] === undefined) continue;
      if (subschema.passingTypes & type || subschema.test(value, run)) found++;
    }
    return found;
  };

  return (value, run) => {
    const type = typeOf(value);
    const hasTag = type === OBJECT && tag !== undefined;
    const object = value as JsonObject;
    // An inherited tag rules out only branches that would fail for lack of an own one.
    const key = !hasTag ? undefined : isTagRequired ? object[tag] : getMember(object, tag);
    if (key === undefined)
      return count(hasTag && isTagRequired ? untagged : all, type, value, run) === 1;
    const list = tagged.get(key);
    return count(untagged, type, value, run, list && count(list, type, value, run)) === 1;
  };
}

export function switchTest({ tag, byTag, nodes }: TagSwitch, testOf: TestOf): Test {
  const all = allTest(nodes, testOf);
  const cases = new Map([...byTag].map(([value, group]) => [value, testOfAll(group, testOf)]));
  return (value, run) => {
    const key = isObject(value) ? getMember(value, tag) : undefined;
    return key === undefined ? all(value, run) : (cases.get(key)?.test(value, run) ?? true);
  };
}
