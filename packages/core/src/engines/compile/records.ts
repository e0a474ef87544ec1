import type { KeyLoop } from "../../plan/steps.ts";
import { allOf, type Code, demand, join, js, literal } from "./code.ts";
import { depthCheck, memberOf, switchOnName } from "./containers.ts";
import type { Emitter, Subject } from "./emitter.ts";

/** A key loop for a record. The loop only counts the required names, whose values are read after it. */
export function recordLoop(step: KeyLoop, subject: Subject, emitter: Emitter): Code {
  const { value } = subject;
  const counter = emitter.variable();
  const cases = new Map<string, Code>();
  const reads: Code[] = [];
  for (const [name, { nodes, required }] of step.named) {
    const passes = demand(allOf(nodes.map((node) => emitter.test(node, memberOf(subject)))));
    const read = js`const x=${value}[${literal(name)}];`;
    if (required) reads.push(js`{${read}if(x===undefined)return false;${passes}}`);
    cases.set(
      name,
      required ? js`${counter}++;continue;` : js`{${read}if(x!==undefined){${passes}}continue}`,
    );
  }
  const loop = js`for(const k in ${value}){if(!hasOwn.call(${value},k))continue;${switchOnName(cases, emitter)}if(${value}[k]!==undefined)return false}`;
  return js`${depthCheck(subject, emitter)}let ${counter}=0;${loop}if(${counter}!==${step.requiredCount})return false;${join(reads)}`;
}
