import { ANY, OBJECT, typeOf } from "../json/type-set.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { KEYWORD_TYPES, planOf, unalias } from "../plan/plan.ts";
import { RuleSet } from "../plan/rule-set.ts";
import type { Plan, Step } from "../plan/steps.ts";
import { ASSERTIONS, assertion } from "./assertions.ts";
import {
  allOf,
  and,
  type Code,
  demand,
  EMPTY,
  FALSE,
  isEmpty,
  join,
  js,
  not,
  or,
  TRUE,
} from "./code.ts";
import { contains, dependencies, keyLoop, otherItems, tuple } from "./containers.ts";
import type { Emitter, Host, Subject } from "./emitter.ts";
import { tracked } from "./tracked.ts";
import { typeTest } from "./types.ts";
import { dispatch, isPlainUnion, tagSwitch, unionExpression } from "./unions.ts";

export interface Generated {
  /** Declarations, which do nothing until they are called. */
  readonly declarations: Code;
  /** An expression for a function from a value to its verdict. It throws at a limit. */
  readonly verdict: Code;
  /** The name of each node's function of any value and the levels left. */
  readonly functions: ReadonlyMap<SchemaNode, Code>;
  /** Whether those need a Work in the variable `work`. */
  readonly usesWork: boolean;
}

export interface GeneratorOptions {
  readonly maxDepth: number;
  /** How many nodes have subschemas, or zero when none of them is shared and work cannot repeat. */
  readonly forks: number;
}

/** Leaves and small unions of leaves are inlined. Everything else gets a small function. */
const MAX_INLINED_STEPS = 6;

const isLeaf = (plan: Plan | undefined): plan is Plan =>
  plan !== undefined &&
  plan.steps.length <= MAX_INLINED_STEPS &&
  plan.steps.every(({ kind }) => ASSERTIONS.includes(kind));

const isInlined = (plan: Plan | undefined): plan is Plan => {
  const [step, other] = plan?.steps ?? [];
  if (step?.kind !== "dispatch" || other) return isLeaf(plan);
  const { branches } = step;
  return (
    branches.length <= MAX_INLINED_STEPS &&
    isPlainUnion(step) &&
    branches.every(({ node }) => isLeaf(planOf(node)))
  );
};

/** Turns the plans of everything that a schema reaches into JavaScript. */
export function generate(root: SchemaNode, host: Host, options: GeneratorOptions): Generated {
  const constants = new Map<string, Code>();
  const declarations: Code[] = [];
  // A function that is only given objects need not ask again, so a node can have one of each.
  const forAnyValue = new Map<SchemaNode, Code>();
  const forObjects = new Map<SchemaNode, Code>();
  const pending: [name: Code, plan: Plan, known: number][] = [];
  let variables = 0;
  let usesWork = false;

  const emitter: Emitter = {
    host,
    variable: () => js`t${variables++}`,
    constant(expression) {
      let name = constants.get(expression.toString());
      if (!name) {
        name = js`c${constants.size}`;
        constants.set(expression.toString(), name);
        declarations.push(js`const ${name}=/* @__PURE__ */${expression};`);
      }
      return name;
    },
    test(given, subject) {
      const node = unalias(given);
      const plan = planOf(node);
      const { value, levels, types } = subject;
      if (!plan) return js`${emitter.constant(host.evaluator(node))}(${value},${levels})`;
      if (!(plan.types & types)) return FALSE;
      if (!plan.steps.some(({ on }) => on & types)) return typeTest(plan.types, subject);
      if (isInlined(plan)) return expression(plan, subject);

      const functions = types === OBJECT ? forObjects : forAnyValue;
      let name = functions.get(node);
      if (!name) {
        name = js`f${pending.length}`;
        functions.set(node, name);
        pending.push([name, plan, types === OBJECT ? OBJECT : ANY]);
      }
      return js`${name}(${value},${levels})`;
    },
  };

  const expression = ({ types, steps }: Plan, subject: Subject): Code => {
    const admitted = { ...subject, types: subject.types & types };
    const tests = steps
      .filter(({ on }) => on & admitted.types)
      .map((step) => {
        const narrowed = { ...admitted, types: admitted.types & step.on };
        const test =
          step.kind === "dispatch"
            ? unionExpression(step, narrowed, emitter)
            : (assertion(step, narrowed, emitter) as Code);
        return or(not(typeTest(step.on, admitted)), test);
      });
    // Being one of some values already settles the type.
    const isListed =
      steps.length === 1 &&
      steps[0]?.kind === "values" &&
      steps[0].values.every((value) => typeOf(value) & types);
    return and(isListed ? TRUE : typeTest(types, subject), allOf(tests));
  };

  const statements = (step: Step, subject: Subject): Code => {
    const test = (node: SchemaNode | undefined): Code =>
      node ? emitter.test(node, subject) : TRUE;
    switch (step.kind) {
      case "keys":
        return keyLoop(step, subject, emitter);
      case "otherItems":
        return otherItems(step, subject, emitter);
      case "tuple":
        return tuple(step, subject, emitter);
      case "contains":
        return contains(step, subject, emitter);
      case "dependencies":
        return dependencies(step, subject, emitter);
      case "dispatch":
        return dispatch(step, subject, emitter);
      case "switch":
        return tagSwitch(step, subject, emitter);
      case "tracked":
        return tracked(step, subject, emitter);
      case "all":
        return demand(allOf(step.nodes.map(test)));
      case "not":
        return demand(not(test(step.node)));
      case "condition":
        return demand(js`(${test(step.test)}?${test(step.then)}:${test(step.else)})`);
      default: {
        const specialised = assertion(step, subject, emitter);
        if (specialised) return demand(specialised);
        const evaluator = emitter.constant(host.evaluator(new RuleSet([step])));
        return demand(js`${evaluator}(${subject.value},${subject.levels})`);
      }
    }
  };

  const body = ({ types, steps }: Plan, subject: Subject): Code => {
    const admitted = subject.types & types;
    const all = (list: readonly Step[], known: number): Code =>
      join(
        list.map((step) => {
          const narrowed = { ...subject, types: known & step.on };
          const code = narrowed.types ? statements(step, narrowed) : EMPTY;
          const guard = typeTest(step.on, { ...subject, types: known });
          return guard === TRUE || isEmpty(code) ? code : js`if(${guard}){${code}}`;
        }),
      );

    // Each type with steps of its own is asked for once, and what is left over last.
    let chain = EMPTY;
    let left = subject.types;
    for (const type of KEYWORD_TYPES) {
      const own = type & admitted ? steps.filter(({ on }) => on === type) : [];
      if (own.length === 0) continue;
      const test = typeTest(type & admitted, { ...subject, types: left });
      chain = js`${chain}if(${test}){${all(own, type & admitted)}}else `;
      left &= ~(type & admitted);
    }
    const rest = left ? demand(typeTest(admitted, { ...subject, types: left })) : EMPTY;
    const general = steps.filter(({ on }) => !KEYWORD_TYPES.includes(on));
    return js`${chain}{${rest}}${all(general, admitted)}return true;`;
  };

  const entry = emitter.test(root, { value: js`v`, levels: js`${options.maxDepth}`, types: ANY });
  // `pending` grows as it is worked through, so generating recurses no deeper than one plan.
  for (const [name, plan, types] of pending) {
    variables = 0;
    const code = body(plan, { value: js`v`, levels: js`d`, types });
    if (plan.forks && options.forks > 0) {
      usesWork = true;
      declarations.push(
        js`function ${name}(v,d){return --work.fuel<0?work.recall(${name}_,v,d):${name}_(v,d)}`,
        js`function ${name}_(v,d){${code}}`,
      );
    } else declarations.push(js`function ${name}(v,d){${code}}`);
  }

  const preamble = js`const{hasOwnProperty:hasOwn,toString:tagOf}=Object.prototype;${usesWork ? js`let work;` : EMPTY}`;
  const direct = js`(v)=>${entry}`;
  return {
    declarations: join([preamble, ...declarations], js`\n`),
    verdict: usesWork
      ? js`${host.helper("guardWork")}(${options.forks},(next)=>{work=next},${direct})`
      : direct,
    functions: forAnyValue,
    usesWork,
  };
}
