import { setMember } from "../../../common/src/members.ts";
import type { MemberPlan, PropertyPlans } from "../convert/members.ts";
import { ANY, FOREIGN } from "../json/type-set.ts";
import { type Code, EMPTY, join, js, literal } from "./code.ts";
import { forEachProperty, switchOnName } from "./containers.ts";
import type { Emitter } from "./emitter.ts";
import { typeTest } from "./types.ts";

/** Beyond this many names, the code would be too long for the JIT to optimise. */
export const MAX_COPIED_NAMES = 300;

/**
 * An expression for an ObjectCopier. It does just what the Converter's own loop does, but stores
 * by fixed names, and keeps a scalar of the right type without a call.
 */
export function objectCopier(properties: PropertyPlans, emitter: Emitter): Code {
  const external = (value: unknown): Code => emitter.constant(emitter.host.value(value));
  const copyProperty = (member: Code): Code => js`converter.copyProperty(target,k,x,${member},d);`;
  const isPresent = new Map<MemberPlan, Code>(
    properties.defaulted.map((member) => [member, emitter.variable()]),
  );

  const cases = new Map<string, Code>();
  for (const name of properties.names) {
    const member = properties.of(name);
    const { plan } = member;
    const flag = isPresent.get(member);
    const isKept = typeTest(plan.keptTypes & ~FOREIGN, { value: js`x`, levels: js`d`, types: ANY });
    const store =
      member.isRemoved || name in Object.prototype
        ? copyProperty(external(member))
        : js`target[${literal(name)}]=${isKept}?x:converter.convertMember(${external(plan)},x,d,k);`;
    cases.set(name, js`${store}${flag ? js`${flag}=true;` : EMPTY}continue;`);
  }
  const loop = forEachProperty(
    { value: js`v`, levels: js`d`, types: ANY },
    js`${switchOnName(cases, emitter)}${copyProperty(js`${external(properties)}.ofOther(k)`)}`,
  );

  const fills = [...isPresent].map(([member, flag]) => {
    const name = member.key as string;
    const store =
      name in Object.prototype
        ? js`${external(setMember)}(target,${literal(name)},x)`
        : js`target[${literal(name)}]=x`;
    return js`if(!${flag}){const x=converter.fill(${external(member)});if(x!==undefined)${store}}`;
  });
  const flags = [...isPresent.values()].map((flag) => js`let ${flag}=false;`);
  return js`(v,d,converter)=>{const target={};${join(flags)}${loop}${join(fills)}return target}`;
}
