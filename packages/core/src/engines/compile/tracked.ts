import { addToGroup } from "@json-assay/common";
import { OBJECT } from "../../json/type-set.ts";
import type { Primitive } from "../../json/types.ts";
import type { Coverage } from "../../plan/coverage.ts";
import type { Arm, Branch, Choice, Dispatch, Tracked } from "../../plan/steps.ts";
import { patternTest } from "./assertions.ts";
import {
  allOf,
  and,
  anyOf,
  type Code,
  demand,
  EMPTY,
  FALSE,
  join,
  js,
  literal,
  TRUE,
} from "./code.ts";
import {
  depthCheck,
  forEachItem,
  forEachProperty,
  hasMember,
  memberOf,
  switchOnName,
} from "./containers.ts";
import type { Emitter, Subject } from "./emitter.ts";
import { readTag, witnessTest } from "./unions.ts";

/** Each arm notes in a variable whether it passed. A member is covered by an arm that did. */
export function tracked({ on, arm, node }: Tracked, subject: Subject, emitter: Emitter): Code {
  const variables: Code[] = [];
  const covered: { when: Code; coverage: Coverage }[] = [];
  const declare = (): Code => {
    const variable = emitter.variable();
    variables.push(variable);
    return variable;
  };

  const armTest = ({ fixed, coverage, choices }: Arm, when: Code): Code => {
    covered.push({ when, coverage });
    return allOf([
      emitter.test(fixed, subject),
      ...choices.map((choice) => choiceTest(choice, when)),
    ]);
  };

  const optionalArm = (optional: Arm | undefined, outer: Code): Code => {
    if (!optional) return TRUE;
    const passed = declare();
    return js`(${passed}=${armTest(optional, and(outer, passed))})`;
  };

  const choiceTest = (choice: Choice, when: Code): Code => {
    if (choice.kind === "dependent") {
      return js`(!${hasMember(subject, choice.name, emitter)}||${optionalArm(choice.arm, when)})`;
    }
    if (choice.kind === "condition") {
      const [test, then, otherwise] = [choice.test, choice.then, choice.else].map((part) =>
        optionalArm(part, when),
      ) as [Code, Code, Code];
      return js`(${test}?${then}:${otherwise})`;
    }
    const { branches, exclusive, tag, isTagRequired } = choice.dispatch;
    const held = declare();
    const counts = branches
      .filter(({ types }) => types & on)
      .map((branch) => {
        const glance = on === OBJECT ? glanceAt(choice.dispatch, branch, held) : TRUE;
        return js`(${and(glance, optionalArm(choice.arms[branch.index], when))}?1:0)`;
      });
    const read =
      on === OBJECT && tag !== undefined
        ? js`${held}=${readTag(subject, tag, isTagRequired, emitter)},`
        : EMPTY;
    return js`(${read}${join([js`0`, ...counts], js`+`)}${exclusive ? js`===1` : js`>0`})`;
  };

  const glanceAt = ({ isTagRequired }: Dispatch, branch: Branch, held: Code): Code => {
    const values =
      branch.tags &&
      [...branch.tags].map((value) => js`(${held}===${literal(value as Primitive)})`);
    const tagFits = values
      ? anyOf([...values, isTagRequired ? FALSE : js`(${held}===undefined)`])
      : TRUE;
    return and(tagFits, witnessTest(branch, subject));
  };

  const passes = demand(armTest(arm, TRUE));
  const member = memberOf(subject);
  const skipIf = (covers: (coverage: Coverage) => Code[]): Code => {
    const terms = covered.flatMap(({ when, coverage }) =>
      (coverage.all & on ? [TRUE] : covers(coverage)).map((test) => and(when, test)),
    );
    return terms.length > 0 ? js`if(${anyOf(terms)})continue;` : EMPTY;
  };
  const rest = demand(emitter.test(node, member));

  let loop: Code;
  if (on === OBJECT) {
    const conditions = new Map<string, Code[]>();
    for (const { when, coverage } of covered) {
      for (const name of coverage.names) addToGroup(conditions, name, when);
    }
    const cases = new Map<string, Code>();
    for (const [name, whens] of conditions) {
      cases.set(
        name,
        whens.includes(TRUE) ? js`continue;` : js`if(${anyOf(whens)})continue;break;`,
      );
    }
    const byPattern = skipIf(({ patterns }) =>
      [...patterns].map((pattern) => patternTest(pattern, js`k`, emitter)),
    );
    loop = forEachProperty(subject, js`${switchOnName(cases, emitter)}${byPattern}${rest}`);
  } else {
    const byPlace = skipIf(({ prefix, contains }) => [
      ...(prefix > 0 ? [js`(i<${prefix})`] : []),
      ...[...contains].map((match) => emitter.test(match, member)),
    ]);
    loop = forEachItem(subject, 0, js`${byPlace}${rest}`);
  }
  const declarations = variables.length > 0 ? js`let ${join(variables, js`,`)};` : EMPTY;
  return js`${declarations}${passes}${depthCheck(subject, emitter)}${loop}`;
}
