import { ANY, OBJECT } from "../json/type-set.ts";
import type { Rule, RuleOf, RuleWithoutChoice, SchemaNode } from "../keywords/rule.ts";
import {
  type Coverage,
  certainCoverage,
  isWithin,
  optionalParts,
  possibleCoverage,
} from "./coverage.ts";
import { dispatchOf } from "./dispatch.ts";
import { RuleSet } from "./rule-set.ts";
import type { Arm, Choice, Step } from "./steps.ts";

/** Arms are a tree, which shared subschemas could make enormous. */
const MAX_ARMS = 500;

/**
 * Pass: `unevaluated*` becomes `additional*` where the schema alone decides what is evaluated, and
 * a tracked step where the instance does. Without an answer, only the keywords can tell.
 */
export function resolveUnevaluated({ rules }: SchemaNode): readonly Step[] | undefined {
  const unevaluated = rules.filter((rule) => rule.kind === "unevaluated");
  if (unevaluated.length === 0) return rules;

  const others = new RuleSet(rules.filter((rule) => rule.kind !== "unevaluated"));
  const certain = certainCoverage(others);
  const steps: Step[] = [];
  let untracked = ANY;
  for (const rule of unevaluated) {
    const { on, node } = rule;
    if (certain.all & on || node.rules.length === 0) continue;
    if (possibleCoverage(others).unknown) return undefined;
    const isStatic = isWithin(possibleCoverage(others), certain, on);
    if (isStatic && (on === OBJECT || certain.contains.size === 0)) {
      steps.push(asAdditional(rule, certain));
      continue;
    }
    const arm = splitIntoArms(others, rule);
    if (!arm) return undefined;
    steps.push({ kind: "tracked", on, arm, node });
    untracked &= ~on;
  }
  if (untracked === ANY) return [...others.rules, ...steps];
  // A tracked step judges the whole schema for its type. The type rules stay, to narrow the plan.
  const { source } = unevaluated[0] as Rule;
  const typeRules = rules.filter(({ kind }) => kind === "type");
  return [...typeRules, { kind: "all", on: untracked, nodes: [others], source }, ...steps];
}

const asAdditional = (rule: RuleOf<"unevaluated">, { names, patterns, prefix }: Coverage): Rule =>
  rule.on === OBJECT
    ? { ...rule, kind: "otherProperties", names, patterns: [...patterns] }
    : { ...rule, kind: "otherItems", from: prefix };

function splitIntoArms(root: SchemaNode, { on }: Rule): Arm | undefined {
  let count = 0;

  const armOf = (node: SchemaNode): Arm => {
    const coverage = certainCoverage(node);
    const addsCoverage = (part: SchemaNode): boolean =>
      !isWithin(possibleCoverage(part), coverage, on);
    const fixed: Rule[] = [];
    const choices: Choice[] = [];

    const split = (part: SchemaNode): void => {
      if (++count > MAX_ARMS) return;
      for (const rule of part.rules) {
        if (rule.kind === "all") {
          fixed.push({ ...rule, nodes: rule.nodes.filter((node) => !addsCoverage(node)) });
          rule.nodes.filter(addsCoverage).forEach(split);
        } else if (!(rule.on & on) || !optionalParts(rule).some(addsCoverage)) {
          if (rule.on & on) fixed.push(rule);
        } else if (rule.kind === "union") {
          const dispatch = dispatchOf(rule.nodes, rule.exclusive);
          choices.push({ kind: "union", dispatch, arms: rule.nodes.map(armOf) });
        } else if (rule.kind === "condition") {
          const [then, otherwise] = [rule.then, rule.else].map((node) => node && armOf(node));
          choices.push({ kind: "condition", test: armOf(rule.test), then, else: otherwise });
        } else if (rule.kind === "dependencies") {
          fixed.push({ ...rule, dependents: rule.dependents.filter(({ node }) => !node) });
          for (const { name, node } of rule.dependents) {
            if (node) choices.push({ kind: "dependent", name, arm: armOf(node) });
          }
        } else rule satisfies RuleWithoutChoice;
      }
    };

    if (!addsCoverage(node)) return { fixed: node, coverage, choices };
    split(node);
    return { fixed: new RuleSet(fixed), coverage, choices };
  };

  const arm = armOf(root);
  return count > MAX_ARMS ? undefined : arm;
}
