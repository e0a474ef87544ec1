import { setMember } from "../../../common/src/members.ts";
import type { MemberPlan, PropertyPlans } from "../convert/members.ts";
import { SCALARS } from "../convert/plan.ts";
import { ANY, FOREIGN } from "../json/type-set.ts";
import { type Code, EMPTY, join, js, literal } from "./code.ts";
import { forEachProperty, switchOnName } from "./containers.ts";
import type { Emitter } from "./emitter.ts";
import { typeTest } from "./types.ts";

/** Beyond this many names, the code would be too long for the JIT to optimise. */
export const MAX_CONVERTED_NAMES = 300;

const OBJECT = { value: js`v`, levels: js`d`, types: ANY };
const MEMBER = { value: js`x`, levels: js`d`, types: ANY };

/**
 * An expression for an ObjectConverter. It does just what the Converter's own loop does, but stores
 * by fixed names, and keeps a scalar of the right type without a call. `t` is the object that is
 * written to: `v` itself, or a copy that is made at the start or at the first change.
 */
export function objectConverter(properties: PropertyPlans, emitter: Emitter): Code {
  const external = (value: unknown): Code => emitter.constant(emitter.host.value(value));
  const [plans, set] = [external(properties), external(setMember)];
  const removes = properties.mayRemove;
  const store = (name: string, value: Code): Code =>
    name in Object.prototype
      ? js`${set}(t,${literal(name)},${value});`
      : js`t[${literal(name)}]=${value};`;
  const byName = (write: (member: MemberPlan, name: string) => Code): Code =>
    switchOnName(
      new Map(
        properties.names.map((name) => [name, js`${write(properties.of(name), name)}continue;`]),
      ),
      emitter,
    );

  const copyOther = js`${removes ? js`if(!${plans}.ofOther(k).isRemoved)` : EMPTY}${set}(t,k,x);`;
  const copyNamed = byName((member, name) => (member.isRemoved ? EMPTY : store(name, js`x`)));
  const copy = emitter.constant(
    js`(v)=>{const t={};${forEachProperty(OBJECT, js`${copyNamed}${copyOther}`)}return t}`,
  );
  const writable = js`t??=${copy}(v);`;
  const remove = js`c.changes++;c.removals++;if(t===v)delete v[k];else ${writable}`;
  const convert = (plan: Code, write: Code): Code =>
    js`{const y=c.convertMember(${plan},x,d,k);if(!Object.is(y,x)){${writable}${write}}}`;

  const isPresent = new Map(properties.defaulted.map((member) => [member, emitter.variable()]));
  const named = byName((member, name) => {
    if (member.isRemoved) return remove;
    const { keptTypes } = member.plan;
    const flag = isPresent.get(member);
    const mayChange =
      keptTypes === ANY
        ? js`copiesAll&&typeof x==="object"`
        : js`!${typeTest(keptTypes & SCALARS & ~FOREIGN, MEMBER)}`;
    return js`${flag ? js`${flag}=true;` : EMPTY}if(${mayChange})${convert(external(member.plan), store(name, js`y`))}`;
  });
  const other = js`const m=${plans}.ofOther(k);${removes ? js`if(m.isRemoved){${remove}}else` : EMPTY}${convert(js`m.plan`, js`${set}(t,k,y)`)}`;

  const flags = [...isPresent.values()].map((flag) => js`let ${flag}=false;`);
  const fills = [...isPresent].map(([member, flag]) => {
    const name = member.key as string;
    const write = js`if(isPlain)${store(name, js`x`)}else ${set}(t,${literal(name)},x)`;
    return js`if(!${flag}){const x=c.fill(${external(member)});if(x!==undefined){${writable}${write}}}`;
  });
  // A class may have a setter for a name that its instance lacks.
  const isPlain = js`const isPlain=t!==v||v.constructor===Object||v.constructor===undefined;`;
  const start = js`const copiesAll=c.copy==="all";let t=copiesAll?${copy}(v):c.copy==="none"?v:undefined;`;
  const loop = forEachProperty(OBJECT, js`${named}${other}`);
  return js`(v,d,c)=>{${start}${join(flags)}${loop}${fills.length > 0 ? isPlain : EMPTY}${join(fills)}return t??v}`;
}
