import { setMember } from "@json-assay/common";
import { equivalentOf } from "../../convert/coerce.ts";
import type { MemberPlan, PropertyPlans } from "../../convert/members.ts";
import { SCALARS } from "../../convert/plan.ts";
import { ANY, FOREIGN, OBJECT, STRING, type TypeSet, typeOf } from "../../json/type-set.ts";
import { isObject, type Primitive } from "../../json/types.ts";
import { type Code, EMPTY, join, js, literal } from "./code.ts";
import { depthCheck, forEachProperty, switchOnName } from "./containers.ts";
import type { Emitter } from "./emitter.ts";
import { typeTest } from "./types.ts";

// In this code `v` is the object, `c` the Converter, `k` a name and `x` its value. `t` is what is
// written to: `v` itself, a new object, or a copy that is made at the first change.

/** Beyond this many names, the code would be too long for the JIT to optimise. */
export const MAX_CONVERTED_NAMES = 300;
/** A default of at most this many values is written out, which is the quickest way to copy it. */
const MAX_LITERAL_VALUES = 50;

const SUBJECT = { value: js`v`, levels: js`d`, types: ANY };

const eachProperty = (body: Code): Code => forEachProperty(SUBJECT, body);

const isAmong = (types: TypeSet, value: Code): Code =>
  typeTest(types & SCALARS & ~FOREIGN, { value, levels: js`d`, types: ANY });

/** An expression that makes a fresh copy of a value, if that is small and plain. */
function literalOf(value: unknown, room = { values: MAX_LITERAL_VALUES }): Code | undefined {
  if (--room.values < 0 || typeOf(value) === FOREIGN || Object.is(value, -0)) return undefined;
  if (typeOf(value) & SCALARS) return literal(value as Primitive);
  const members: Code[] = [];
  for (const [name, member] of Object.entries(value as object)) {
    const code = name === "__proto__" ? undefined : literalOf(member, room);
    if (!code) return undefined;
    members.push(isObject(value) ? js`${literal(name)}:${code}` : code);
  }
  return isObject(value) ? js`{${join(members, js`,`)}}` : js`[${join(members, js`,`)}]`;
}

/** Writes an ObjectConverter, which does what the Converter's own loop does, but by fixed names. */
export class ObjectConverterWriter {
  readonly #properties: PropertyPlans;
  readonly #emitter: Emitter;
  readonly #set: Code;
  readonly #plans: Code;
  readonly #copy: Code;

  constructor(properties: PropertyPlans, emitter: Emitter) {
    this.#properties = properties;
    this.#emitter = emitter;
    this.#set = this.#external(setMember);
    this.#plans = this.#external(properties);
    this.#copy = emitter.constant(this.#copier());
  }

  write(): Code {
    const { defaulted, mayRemove, ofAllOthers } = this.#properties;
    const remove = js`c.changes++;c.removals++;if(t===v)delete v[k];else t??=${this.#copy}(v);`;
    const isPresent = new Map(defaulted.map((member) => [member, this.#emitter.variable()]));
    const named = this.#byName((member, name) => {
      const flag = isPresent.get(member);
      return member.isRemoved
        ? remove
        : js`${flag ? js`${flag}=true;` : EMPTY}${this.#convert(member, this.#store(name, js`y`))}`;
    });
    const other = ofAllOthers
      ? ofAllOthers.isRemoved
        ? remove
        : this.#convert(ofAllOthers, js`${this.#set}(t,k,y);`)
      : js`const m=${this.#plans}.ofOther(k);${mayRemove ? js`if(m.isRemoved){${remove}continue}` : EMPTY}const y=c.convertMember(m.plan,x,d-1,k);if(copiesAll||!Object.is(y,x))${this.#set}(t??=${this.#copy}(v),k,y);`;
    const flags = [...isPresent.values()].map((flag) => js`let ${flag}=false;`);
    const fills = [...isPresent].map(([member, flag]) => js`if(!${flag}){${this.#fill(member)}}`);
    // A class may have a setter for a name that its instance lacks.
    const isPlain = js`const isPlain=t!==v||v.constructor===Object||v.constructor===undefined;`;
    const start = js`const copiesAll=c.copy==="all";let t=copiesAll?{}:c.copy==="none"?v:undefined;`;
    const guard = js`if(!${typeTest(OBJECT, SUBJECT, true)})return;${depthCheck(SUBJECT, this.#emitter)}`;
    return js`(v,d,c)=>{${guard}${start}${join(flags)}${eachProperty(js`${named}${other}`)}${fills.length > 0 ? isPlain : EMPTY}${join(fills)}return t??v}`;
  }

  /** A function for a shallow copy, without what is to be removed. */
  #copier(): Code {
    const isKept = this.#properties.mayRemove
      ? js`if(!${this.#plans}.ofOther(k).isRemoved)`
      : EMPTY;
    const named = this.#byName((member, name) =>
      member.isRemoved ? EMPTY : this.#store(name, js`x`),
    );
    return js`(v)=>{const t={};${eachProperty(js`${named}${isKept}${this.#set}(t,k,x);`)}return t}`;
  }

  #convert({ plan }: MemberPlan, store: Code): Code {
    const { keptTypes, types } = plan;
    const isKept =
      keptTypes === ANY ? js`!copiesAll||typeof x!=="object"` : isAmong(keptTypes, js`x`);
    const write = js`t??=${this.#copy}(v);${store}`;
    const readsText =
      plan.planner.options.coerceTypes === true && !(types & STRING) && types & SCALARS;
    const asText = readsText
      ? js`if(typeof x==="string"){const y=${this.#external(equivalentOf)}(x);if(${isAmong(types, js`y`)}){c.changes++;${write}continue}}`
      : EMPTY;
    return js`if(${isKept}){if(copiesAll){const y=x;${store}}continue}${asText}{const y=c.convertMember(${this.#external(plan)},x,d-1,k);if(copiesAll||!Object.is(y,x)){${write}}}`;
  }

  #fill(member: MemberPlan): Code {
    const name = member.key as string;
    const write = js`t??=${this.#copy}(v);if(isPlain)${this.#store(name, js`x`)}else ${this.#set}(t,${literal(name)},x)`;
    const prepared = member.prepared?.value;
    const fresh = literalOf(prepared);
    if (!fresh) return js`const x=c.fill(${this.#external(member)});if(x!==undefined){${write}}`;
    const detail = typeof prepared === "object" ? this.#external(prepared) : js`x`;
    const note = js`c.notes={kind:"default",key:${literal(name)},detail:${detail},next:c.notes};`;
    return js`const x=${fresh};c.changes++;${note}${write}`;
  }

  #store(name: string, value: Code): Code {
    return name in Object.prototype
      ? js`${this.#set}(t,${literal(name)},${value});`
      : js`t[${literal(name)}]=${value};`;
  }

  #byName(write: (member: MemberPlan, name: string) => Code): Code {
    const properties = this.#properties;
    const cases = properties.names.map(
      (name) => [name, js`${write(properties.of(name), name)}continue;`] as const,
    );
    return switchOnName(new Map(cases), this.#emitter);
  }

  #external(value: unknown): Code {
    return this.#emitter.constant(this.#emitter.host.value(value));
  }
}
