import type { TypeSet } from "../json/type-set.ts";
import type { Discriminator } from "../keywords/discriminator.ts";
import type { Rule, RuleWithoutChoice, SchemaNode } from "../keywords/rule.ts";
import type { BoundKeyword, Node } from "../link/node.ts";
import { optionalParts } from "../plan/coverage.ts";
import { dispatchOf } from "../plan/dispatch.ts";
import { typesOf } from "../plan/facts.ts";
import { certainParts, possibleParts } from "../plan/in-place.ts";
import type { Dispatch } from "../plan/steps.ts";
import type { ConversionPlan } from "./plan.ts";

/** Subschemas of which the value decides whether they apply. */
export type Choice = { readonly on: TypeSet; readonly parts: readonly Node[] } & Readonly<
  | { kind: "union"; dispatch: Dispatch; discriminator: Discriminator | undefined }
  | { kind: "condition"; test: Node; then: Node | undefined; else: Node | undefined }
  | { kind: "dependent"; name: string; node: Node }
>;

export type UnionChoice = Choice & { kind: "union" };

function choicesOfRule(rule: Rule): Choice[] {
  const { on } = rule;
  const parts = optionalParts(rule) as Node[];
  if (rule.kind === "union") {
    const { discriminator } = (rule.source as BoundKeyword).position;
    return [
      { kind: "union", on, parts, dispatch: dispatchOf(rule.nodes, rule.exclusive), discriminator },
    ];
  }
  if (rule.kind === "condition") {
    const [test, then, otherwise] = [rule.test, rule.then, rule.else] as (Node | undefined)[];
    return [{ kind: "condition", on, parts, test: test as Node, then, else: otherwise }];
  }
  if (rule.kind !== "dependencies") {
    rule satisfies RuleWithoutChoice;
    return [];
  }
  return rule.dependents.flatMap(({ name, node }) =>
    node ? { kind: "dependent" as const, on, parts: [node as Node], name, node: node as Node } : [],
  );
}

const ownChoices = ({ rules }: SchemaNode): Choice[] => rules.flatMap(choicesOfRule);

/** Whether a schema, or one that it always applies, leaves any choice. */
export const hasChoices = (node: Node): boolean =>
  possibleParts(node).length > certainParts(node).length;

/** The choices that some schemas leave for a type of container, without those that change nothing. */
export function choicesIn(nodes: readonly Node[], type: TypeSet, plan: ConversionPlan): Choice[] {
  const converts = (part: Node): boolean =>
    (typesOf(part) & type) !== 0 && plan.planner.mayConvert(part);
  const matters = (choice: Choice): boolean =>
    plan.readsDeclarations ||
    (choice.kind === "union"
      ? choice.parts.some(converts)
      : choice.parts.some(
          (part) =>
            (choice.kind !== "condition" || part !== choice.test) && plan.planner.mayConvert(part),
        ));
  return nodes
    .flatMap((node) => (node.hasSubschemas ? node.derive(ownChoices) : []))
    .filter((choice) => choice.on & type && matters(choice));
}
