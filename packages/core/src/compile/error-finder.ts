// Generates a schema's ErrorFinder. The code only finds where the failures are, with the same
// fragments as the verdict. Recording them is left to the keywords' checks and the RecordingRun,
// so errors come out exactly as they do without generated code.

import type { BoundKeyword, Node } from "../evaluate/node.ts";
import { ANY } from "../json/type-set.ts";
import type { Rule, RuleOf, SchemaNode } from "../keywords/rule.ts";
import { planOf, unalias } from "../plan/plan.ts";
import { RuleSet } from "../plan/rule-set.ts";
import { patternTest } from "./assertions.ts";
import { and, anyOf, type Code, EMPTY, FALSE, join, js, not, or } from "./code.ts";
import { forEachItem, forEachProperty, memberOf, switchOnName } from "./containers.ts";
import type { Emitter, Subject } from "./emitter.ts";
import { isInlined } from "./plan-code.ts";
import { typeTest } from "./types.ts";

/** How one keyword is run. The value is in `v`, and the RecordingRun in `r`. */
interface Shortcut {
  /** A test that is quicker than the check. Where it holds, the keyword is not run. */
  readonly passes: Code;
  /** A function to run in place of the keyword's own check. */
  readonly check: Code | undefined;
}

const OWN_CHECK: Shortcut = { passes: FALSE, check: undefined };

/** A leaf's few checks are about as quick as generated code would be. */
export const gainsFromErrorFinder = (node: Node): boolean =>
  !node.loop && (node.hasSubschemas || node.rules.some(({ kind }) => kind === "required"));

/** An expression for a node's ErrorFinder. */
export function errorFinder(node: Node, emitter: Emitter): Code {
  const instance: Subject = { value: js`v`, levels: js`d`, types: ANY };
  const keywords = node.asserting.map((keyword) => {
    const subject = { ...instance, types: keyword.canFail & ANY };
    if (subject.types === 0) return EMPTY;
    const { passes, check } = shortcutOf(keyword, subject, emitter);
    const [own, ownCheck] = [keyword, keyword.check].map((value) => external(value, emitter));
    const isAsked = and(typeTest(subject.types, instance), not(passes));
    return js`if(${isAsked}&&!r.runKeyword(${own as Code},${check ?? (ownCheck as Code)}))return;`;
  });
  return js`(v,r)=>{const d=r.levels;${join(keywords)}}`;
}

const external = (value: unknown, emitter: Emitter): Code =>
  emitter.constant(emitter.host.value(value));

function shortcutOf({ rules }: BoundKeyword, subject: Subject, emitter: Emitter): Shortcut {
  if (rules.length !== 1) return OWN_CHECK;
  const rule = rules[0] as Rule;
  const loop = (code: Code): Shortcut => ({
    passes: FALSE,
    check: emitter.constant(js`(v,r)=>{const d=r.levels;let valid=true;${code}return valid}`),
  });
  switch (rule.kind) {
    case "type":
    case "values":
    case "bound":
    case "multipleOf":
    case "pattern":
    case "format":
    case "unique":
    case "required":
    case "propertyNames":
    case "not":
      return { passes: emitter.test(new RuleSet([rule]), subject), check: undefined };
    case "properties":
      return loop(namedProperties(rule, subject, emitter));
    case "patternProperties":
      return loop(patternedProperties(rule, subject, emitter));
    case "otherProperties":
      return loop(otherProperties(rule, subject, emitter));
    case "otherItems":
      return loop(
        forEachItem(subject, rule.from, demandMember(rule.node, js`i`, subject, emitter)),
      );
    case "union":
      return union(rule, subject, emitter);
    // These would gain little, and asking first would judge their subschemas twice.
    case "tuple":
    case "contains":
    case "dependencies":
    case "all":
    case "condition":
    case "unevaluated":
    case "opaque":
      return OWN_CHECK;
  }
}

/** Whether the member in `x` passes. If it does not, its errors are recorded. */
function memberTest(node: SchemaNode, key: Code, subject: Subject, emitter: Emitter): Code {
  const parameters = js`${external(node, emitter)},x,${key}`;
  return isInlined(planOf(unalias(node)))
    ? or(emitter.test(node, memberOf(subject)), js`r.record(${parameters})`)
    : js`r.apply(${parameters})`;
}

const demandRecorded = (test: Code): Code => js`if(!${test}){if(r.done)return false;valid=false}`;

const demandMember = (node: SchemaNode, key: Code, subject: Subject, emitter: Emitter): Code =>
  demandRecorded(memberTest(node, key, subject, emitter));

function namedProperties(
  { named }: RuleOf<"properties">,
  subject: Subject,
  emitter: Emitter,
): Code {
  const cases = new Map<string, Code>();
  for (const [name, node] of named) {
    cases.set(name, js`passes=${memberTest(node, js`k`, subject, emitter)};break;`);
  }
  const body = js`let passes=true;${switchOnName(cases, emitter)}${demandRecorded(js`passes`)}`;
  return forEachProperty(subject, body);
}

function patternedProperties(
  rule: RuleOf<"patternProperties">,
  subject: Subject,
  emitter: Emitter,
): Code {
  const bodies = rule.patterned.map(
    ({ pattern, node }) =>
      js`if(${patternTest(pattern, js`k`, emitter)}){${demandMember(node, js`k`, subject, emitter)}}`,
  );
  return forEachProperty(subject, join(bodies));
}

function otherProperties(
  rule: RuleOf<"otherProperties">,
  subject: Subject,
  emitter: Emitter,
): Code {
  if (rule.node.rules.length === 0) return EMPTY;
  const declared = new Map([...rule.names].map((name) => [name, js`continue;`]));
  const isMatched = anyOf(rule.patterns.map((pattern) => patternTest(pattern, js`k`, emitter)));
  const member = demandMember(rule.node, js`k`, subject, emitter);
  return forEachProperty(
    subject,
    js`${switchOnName(declared, emitter)}if(${isMatched})continue;${member}`,
  );
}

/** Where no branch matches, all are recorded at once, without trying each a second time. */
function union(rule: RuleOf<"union">, subject: Subject, emitter: Emitter): Shortcut {
  const test = (exclusive: boolean): Code =>
    emitter.test(new RuleSet([{ ...rule, exclusive }]), subject);
  const failBranches = js`r.failBranches(${external(rule.nodes, emitter)})`;
  if (!rule.exclusive)
    return { passes: test(false), check: emitter.constant(js`(v,r)=>${failBranches}`) };
  const matched = or(test(true), js`${external(rule.source.check, emitter)}(v,r)`);
  const check = js`(v,r)=>{const d=r.levels;return ${test(false)}?${matched}:${failBranches}}`;
  return { passes: FALSE, check: emitter.constant(check) };
}
