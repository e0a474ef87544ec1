import { getOrAdd } from "@json-assay/common";
import { ANY, OBJECT, type TypeSet } from "../../json/type-set.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { planOf, unalias } from "../../plan/plan.ts";
import type { Plan } from "../../plan/steps.ts";
import { type Code, FALSE, join, js } from "./code.ts";
import type { CodeHost, Emitter, Subject } from "./emitter.ts";
import { isInlined, planBody, planExpression } from "./plan-code.ts";
import { looksPlain, typeTest } from "./types.ts";

/** A function of a value and the levels left, which gives a schema's verdict. */
export interface GeneratedFunction {
  readonly name: Code;
  readonly node: SchemaNode;
  /** The types that its callers give it. One that gets only objects need not ask again. */
  readonly types: TypeSet;
}

/** Declares what the tests of types and members call. */
const standardPrelude = (): Code =>
  js`const{hasOwnProperty:hasOwn,toString:tagOf}=Object.prototype,looksPlain=(v)=>!Array.isArray(v)&&${looksPlain(js`v`)};`;

/** Writes one piece of JavaScript: expressions on request, and the functions that they call. */
export class Generator implements Emitter {
  readonly host: CodeHost;
  readonly functions: GeneratedFunction[] = [];
  /** Whether the code needs a RepeatGuard in the variable `guard`. Known after `finish`. */
  usesGuard = false;
  readonly #canRepeat: boolean;
  readonly #constants = new Map<string, Code>();
  readonly #forAnyValue = new Map<SchemaNode, Code>();
  readonly #forObjects = new Map<SchemaNode, Code>();
  readonly #declarations: Code[];
  #variables = 0;

  /** `canRepeat` says whether the schema shares subschemas, which could multiply the work. */
  constructor(host: CodeHost, canRepeat: boolean, prelude = standardPrelude()) {
    this.#declarations = [prelude];
    this.host = host;
    this.#canRepeat = canRepeat;
  }

  variable(): Code {
    return js`t${this.#variables++}`;
  }

  constant(expression: Code): Code {
    return getOrAdd(this.#constants, expression.toString(), () => {
      const name = js`c${this.#constants.size}`;
      this.#declarations.push(js`const ${name}=${expression};`);
      return name;
    });
  }

  test(given: SchemaNode, subject: Subject): Code {
    const node = unalias(given);
    const plan = planOf(node);
    const { value, levels, types } = subject;
    if (!plan) return js`${this.constant(this.host.evaluator(node))}(${value},${levels})`;
    if (!(plan.types & types)) return FALSE;
    if (!plan.steps.some(({ on }) => on & types)) return typeTest(plan.types, subject);
    if (isInlined(plan)) return planExpression(plan, subject, this);
    return js`${this.#functionOf(node, types === OBJECT ? OBJECT : ANY)}(${value},${levels})`;
  }

  /** An expression for a function from an instance to its verdict. It throws at a limit. */
  verdict(root: SchemaNode, maxDepth: number): Code {
    return js`(v)=>${this.test(root, { value: js`v`, levels: js`${maxDepth}`, types: ANY })}`;
  }

  /** Declares all that the expressions so far need. Nothing in it runs until it is called. */
  finish(): Code {
    // `functions` grows as it is worked through, so generating recurses no deeper than one plan.
    for (const { name, node, types } of this.functions) {
      const plan = planOf(node) as Plan;
      this.#variables = 0;
      const body = planBody(plan, { value: js`v`, levels: js`d`, types }, this);
      if (plan.mayRepeatWork && this.#canRepeat) {
        this.usesGuard = true;
        this.#declarations.push(
          js`function ${name}(v,d){return --guard.stepsBeforeMemo<0?guard.recall(${name}_,v,d):${name}_(v,d)}`,
          js`function ${name}_(v,d){${body}}`,
        );
      } else this.#declarations.push(js`function ${name}(v,d){${body}}`);
    }
    return join(this.#declarations, js`\n`);
  }

  #functionOf(node: SchemaNode, types: TypeSet): Code {
    const earlier = this.host.generated(node, types);
    if (earlier) return this.constant(earlier);
    return getOrAdd(types === OBJECT ? this.#forObjects : this.#forAnyValue, node, () => {
      const name = js`f${this.functions.length}`;
      this.functions.push({ name, node, types });
      return name;
    });
  }
}
