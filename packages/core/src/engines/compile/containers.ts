import { addToGroup } from "@json-assay/common";
import { ANY, STRING } from "../../json/type-set.ts";
import type { Primitive } from "../../json/types.ts";
import { MAX_PAIRWISE } from "../../json/unique.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { isLeafDictionary } from "../../plan/key-loop.ts";
import { asksFirst } from "../../plan/probe.ts";
import type { KeyLoop, Probe, StepOf, UniqueBy } from "../../plan/steps.ts";
import { patternTest } from "./assertions.ts";
import {
  allOf,
  anyOf,
  type Code,
  demand,
  EMPTY,
  isEmpty,
  join,
  js,
  literal,
  not,
  or,
  TRUE,
} from "./code.ts";
import type { Emitter, Subject } from "./emitter.ts";

export const depthCheck = ({ levels }: Subject, { host }: Emitter): Code =>
  js`if(${levels}<1)${host.helper("refuseDepth")}();`;

/** A member of a subject, held in `x`. */
export const memberOf = ({ levels }: Subject): Subject => ({
  value: js`x`,
  levels: js`${levels}-1`,
  types: ANY,
});

/** Runs `body` for each member of an object, with its name in `k` and its value in `x`. */
export const forEachProperty = ({ value }: Subject, body: Code): Code =>
  js`for(const k in ${value}){if(!hasOwn.call(${value},k))continue;const x=${value}[k];if(x===undefined)continue;${body}}`;

/** Runs `body` for each item of an array, with its index in `i` and its value in `x`. */
export const forEachItem = ({ value }: Subject, from: number, body: Code): Code =>
  isEmpty(body) ? EMPTY : js`for(let i=${from};i<${value}.length;i++){const x=${value}[i];${body}}`;

/** A `switch` on strings compares one by one, so longer ones first go by length. */
const MAX_FLAT_CASES = 8;
const MAX_CASES_PER_LENGTH = 40;

type Cases = Iterable<readonly [value: unknown, statements: Code]>;

/** A `switch` in which values with the same statements share them. `looksUp` is for very many values. */
export function switchOn(subject: Code, cases: Cases, emitter: Emitter, looksUp: boolean): Code {
  const groups = new Map<string, (readonly [unknown, Code])[]>();
  for (const each of cases) addToGroup(groups, each[1].toString(), each);
  const numbered = [...groups.values()].flatMap((group, number) =>
    group.map(([value]) => [value, number]),
  );
  const arms = [...groups.values()].map((group, number) => {
    const labels = looksUp ? [number] : group.map(([value]) => value as Primitive);
    return js`${join(labels.map((label) => js`case ${literal(label)}:`))}${group[0]?.[1] as Code}`;
  });
  const key = looksUp
    ? js`${emitter.constant(js`new Map(${emitter.host.value(numbered)})`)}.get(${subject})`
    : subject;
  return js`switch(${key}){${join(arms)}}`;
}

/** Runs the statements for the name in `k`. Each must end in `continue`, `break` or `return`. */
export function switchOnName(cases: ReadonlyMap<string, Code>, emitter: Emitter): Code {
  if (cases.size === 0) return EMPTY;
  const byLength = new Map<number, [string, Code][]>();
  for (const each of cases) addToGroup(byLength, each[0].length, each);
  const isWide = [...byLength.values()].some((group) => group.length > MAX_CASES_PER_LENGTH);
  if (isWide || cases.size <= MAX_FLAT_CASES) return switchOn(js`k`, cases, emitter, isWide);
  const groups = [...byLength].map(
    ([size, group]) => js`case ${size}:${switchOn(js`k`, group, emitter, false)}break;`,
  );
  return js`switch(k.length){${join(groups)}}`;
}

/**
 * Whether the property `k` passes, or is no member. `hasOwn` is slow on dictionaries, so it is
 * called only for a value that fails its test.
 */
export const dictionaryTest = (node: SchemaNode, subject: Subject, emitter: Emitter): Code =>
  or(
    emitter.test(node, memberOf(subject)),
    js`(x===undefined)`,
    js`!hasOwn.call(${subject.value},k)`,
  );

export function keyLoop(step: KeyLoop, subject: Subject, emitter: Emitter): Code {
  const { named, requiredCount, patterned, rest, nameNodes } = step;
  const member = memberOf(subject);
  const demandAll = (nodes: readonly SchemaNode[], of = member): Code =>
    demand(allOf(nodes.map((node) => emitter.test(node, of))));

  if (isLeafDictionary(step)) {
    const test = dictionaryTest(rest as SchemaNode, subject, emitter);
    const { value } = subject;
    return js`${depthCheck(subject, emitter)}for(const k in ${value}){const x=${value}[k];${demand(test)}}`;
  }

  const key = js`k`;
  const covers = rest && patterned.some(({ covers }) => covers);
  const others = join([
    covers ? js`let m=false;` : EMPTY,
    ...patterned.map(({ pattern, nodes, covers }) => {
      const matched = js`${demandAll(nodes)}${covers ? js`m=true;` : EMPTY}`;
      return js`if(${patternTest(pattern, key, emitter)}){${matched}}`;
    }),
    covers ? js`if(m)continue;` : EMPTY,
    demandAll(rest ? [rest] : []),
  ]);

  const counter = emitter.variable();
  const cases = new Map<string, Code>();
  for (const [name, { nodes, required }] of named) {
    const body = js`${demandAll(nodes)}${required ? js`${counter}++;` : EMPTY}`;
    if (!isEmpty(body) || !isEmpty(others)) cases.set(name, js`${body}continue;`);
  }
  const names = demandAll(nameNodes, { ...member, value: key, types: STRING });
  const body = js`${names}${switchOnName(cases, emitter)}${others}`;
  const loop = isEmpty(body) ? EMPTY : forEachProperty(subject, body);
  return requiredCount === 0
    ? js`${depthCheck(subject, emitter)}${loop}`
    : js`${depthCheck(subject, emitter)}let ${counter}=0;${loop}if(${counter}!==${requiredCount})return false;`;
}

export function probe({ named }: Probe, subject: Subject, emitter: Emitter): Code {
  const { value } = subject;
  const probes = [...named].map(([name, member]) => {
    const passes = allOf(member.nodes.map((node) => emitter.test(node, memberOf(subject))));
    const isMember = js`${emitter.host.helper("hasMember")}(${value},${literal(name)})`;
    const isAbsent = js`(x===undefined)`;
    const test = member.required
      ? allOf([not(isAbsent), isMember, passes])
      : anyOf(
          asksFirst(member) ? [isAbsent, not(isMember), passes] : [isAbsent, passes, not(isMember)],
        );
    return test === TRUE ? EMPTY : js`{const x=${value}[${literal(name)}];${demand(test)}}`;
  });
  return js`${depthCheck(subject, emitter)}${join(probes)}`;
}

export function uniqueBy({ key }: UniqueBy, { value, levels }: Subject, { host }: Emitter): Code {
  const name = literal(key);
  const pairs = js`for(let i=1;i<${value}.length&&!m;i++){const x=${value}[i][${name}];for(let j=0;j<i;j++)if(${value}[j][${name}]===x)m=true}`;
  return js`{let m=${value}.length>${MAX_PAIRWISE};${pairs}if(m&&${host.helper("findDuplicate")}(${value},${levels}-1))return false}`;
}

export function otherItems(step: StepOf<"otherItems">, subject: Subject, emitter: Emitter): Code {
  const body = demand(emitter.test(step.node, memberOf(subject)));
  return js`${depthCheck(subject, emitter)}${forEachItem(subject, step.from, body)}`;
}

export function tuple({ nodes }: StepOf<"tuple">, subject: Subject, emitter: Emitter): Code {
  const { value } = subject;
  const items = nodes.map((node, index) => {
    const test = emitter.test(node, memberOf(subject));
    return test === TRUE
      ? EMPTY
      : js`if(${value}.length>${index}){const x=${value}[${index}];${demand(test)}}`;
  });
  return js`${depthCheck(subject, emitter)}${join(items)}`;
}

export function contains(step: StepOf<"contains">, subject: Subject, emitter: Emitter): Code {
  const { node, min, max } = step;
  const found = emitter.variable();
  const loop = forEachItem(subject, 0, js`if(${emitter.test(node, memberOf(subject))})${found}++;`);
  return js`${depthCheck(subject, emitter)}let ${found}=0;${loop}if(${found}<${min}||${found}>${max})return false;`;
}

export function dependencies(
  step: StepOf<"dependencies">,
  subject: Subject,
  emitter: Emitter,
): Code {
  return join(
    step.dependents.map(({ name, requires, node }) => {
      const needs = requires.map((other) => hasMember(subject, other, emitter));
      const test = allOf([...needs, node ? emitter.test(node, subject) : TRUE]);
      return test === TRUE ? EMPTY : js`if(${hasMember(subject, name, emitter)}){${demand(test)}}`;
    }),
  );
}

/** Reading the property is much faster than `hasMember`, and enough to show that it is absent. */
export const hasMember = ({ value }: Subject, name: string, { host }: Emitter): Code =>
  js`(${value}[${literal(name)}]!==undefined&&${host.helper("hasMember")}(${value},${literal(name)}))`;
