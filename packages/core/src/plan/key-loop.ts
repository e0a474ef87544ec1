import { getOrAdd } from "@json-assay/common";
import { OBJECT } from "../json/type-set.ts";
import type { RuleOf, SchemaNode } from "../keywords/rule.ts";
import type { KeyLoop, NamedMember, Step } from "./steps.ts";

const FUSED: readonly Step["kind"][] = [
  "required",
  "properties",
  "patternProperties",
  "otherProperties",
  "propertyNames",
];

const asserts = (node: SchemaNode): boolean => node.rules.length > 0;

/**
 * Pass: property keywords fuse into one loop over the instance's keys. Real schemas declare many
 * properties and real documents have few, so this beats probing for each declared name.
 */
export function fuseKeyLoops(steps: readonly Step[]): readonly Step[] {
  const fused = steps.filter(({ kind }) => FUSED.includes(kind));
  if (fused.length === 0) return steps;
  // A loop has one rest. Any further `additionalProperties` gets a loop of its own.
  const [rest, ...further] = fused
    .filter((step) => step.kind === "otherProperties")
    .filter(({ node }) => asserts(node));
  return [
    ...steps.filter(({ kind }) => !FUSED.includes(kind)),
    keyLoop(fused, rest),
    ...further.map((rule) => keyLoop([], rule)),
  ];
}

function keyLoop(steps: readonly Step[], rest: RuleOf<"otherProperties"> | undefined): KeyLoop {
  const named = new Map<string, NamedMember>();
  const patterned: KeyLoop["patterned"][number][] = [];
  const nameNodes: SchemaNode[] = [];

  const member = (name: string): NamedMember =>
    getOrAdd(named, name, () => ({ nodes: [], required: false }));

  for (const pattern of rest?.patterns ?? []) patterned.push({ pattern, nodes: [], covers: true });
  for (const step of steps) {
    if (step.kind === "required") for (const name of step.names) member(name).required = true;
    else if (step.kind === "properties") {
      for (const [name, node] of step.named) member(name).nodes.push(node);
    } else if (step.kind === "propertyNames") nameNodes.push(step.node);
    else if (step.kind === "patternProperties") {
      for (const { pattern, node } of step.patterned.filter(({ node }) => asserts(node))) {
        const known = patterned.find((entry) => entry.pattern === pattern);
        if (known) known.nodes.push(node);
        else patterned.push({ pattern, nodes: [node], covers: false });
      }
    }
  }
  for (const name of rest?.names ?? []) member(name);

  let requiredCount = 0;
  for (const [name, { nodes, required }] of named) {
    let isCovered = !rest || rest.names.has(name);
    for (const entry of patterned) {
      if (!entry.pattern.test(name)) continue;
      nodes.push(...entry.nodes);
      isCovered ||= entry.covers;
    }
    if (rest && !isCovered) nodes.push(rest.node);
    if (required) requiredCount++;
  }
  return { kind: "keys", on: OBJECT, named, requiredCount, patterned, rest: rest?.node, nameNodes };
}

/** Whether a loop holds every property to one schema, and does nothing else. */
export const isDictionary = ({ named, patterned, nameNodes, rest }: KeyLoop): boolean =>
  rest !== undefined && named.size + patterned.length + nameNodes.length === 0;

export const isLeafDictionary = (step: KeyLoop): boolean =>
  isDictionary(step) && !step.rest?.hasSubschemas;
