import { getMember, hasMember } from "@json-assay/common";
import { ANY, OBJECT, type TypeSet, typeOf } from "../json/type-set.ts";
import type { JsonObject } from "../json/types.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import type { Node } from "../link/node.ts";
import { optionalParts } from "../plan/coverage.ts";
import { certainParts, possibleParts } from "../plan/in-place.ts";
import { type Choice, hasChoices, type UnionChoice } from "./choices.ts";
import { type Decision, decisionOf } from "./decision.ts";
import { defaultOf } from "./defaults.ts";
import type { Evidence } from "./evidence.ts";
import { namesOf, ofKinds, propertyCalled, rulesOf, subschemasIn } from "./member-rules.ts";
import type { ConversionPlan } from "./plan.ts";

/** Beside the types of a member: that there is none. */
const ABSENT = 256;

/** The subschema that a choice applies to a value, `null` for none, or `undefined` if it is unsure. */
type Pick = (value: unknown, evidence: Evidence, levels: number) => Node | null | undefined;

const UNSURE: Pick = () => undefined;

/** The properties that a schema's verdict depends on, unless it looks at the container as a whole. */
function namesReadBy(test: SchemaNode, type: TypeSet): string[] | undefined {
  const names: string[] = [];
  const parts = new Set([test]);
  for (const { rules } of parts) {
    for (const rule of rules.filter(({ on }) => on & type)) {
      const { kind } = rule;
      const inPlace =
        kind === "all" ? rule.nodes : kind === "not" ? [rule.node] : optionalParts(rule);
      for (const part of inPlace) parts.add(part);
      const read = namesOf(rule);
      if (kind !== "type" && inPlace.length + read.length === 0) return undefined;
      names.push(...read);
    }
  }
  return [...new Set(names)];
}

/**
 * Makes the choices that depend only on a container's type and on properties that no conversion
 * can touch. Most do, and those need no trial and no second pass.
 */
export class Glance {
  readonly #plan: ConversionPlan;
  readonly #objectPicks = new Map<Choice, Pick>();
  readonly #arrayPicks = new Map<Choice, Pick>();
  /** Every schema that may apply to the container. */
  readonly #parts: readonly Node[];
  /** A branch with `unevaluated*` needs all the choices inside it, even those that convert nothing. */
  readonly #hasUnseenChoices: boolean;

  constructor(plan: ConversionPlan) {
    const { planner, roots, readsDeclarations } = plan;
    this.#plan = plan;
    this.#parts = [...new Set(roots.flatMap(possibleParts))];
    planner.weigh(this.#parts.length);
    this.#hasUnseenChoices =
      !readsDeclarations &&
      this.#parts.some(
        (part) => part.readsEvaluated && planner.mayConvert(part) && hasChoices(part),
      );
  }

  /** The decision on all of the plan's choices, if each can be made at a glance. */
  decide(value: unknown, type: TypeSet, evidence: Evidence, levels: number): Decision | undefined {
    const plan = this.#plan;
    const applying: Node[] = [];
    const branches: Node[] = [];
    const follow = (choices: readonly Choice[]): boolean => {
      for (const choice of choices) {
        const node = this.pickFor(choice, type)(value, evidence, levels);
        if (node === undefined) return false;
        if (node === null || applying.includes(node)) continue;
        applying.push(node);
        if (choice.kind === "union" && choice.dispatch.tag !== undefined) branches.push(node);
        if (!follow(plan.planner.nestedChoices(node, type, plan))) return false;
      }
      return true;
    };
    return follow(plan.choicesFor(type)) ? decisionOf(applying, undefined, branches) : undefined;
  }

  pickFor(choice: Choice, type: TypeSet): Pick {
    const picks = type === OBJECT ? this.#objectPicks : this.#arrayPicks;
    let pick = picks.get(choice);
    if (!pick) {
      pick = this.#planPick(choice, type);
      picks.set(choice, pick);
      this.#plan.planner.weigh(5);
    }
    return pick;
  }

  #planPick(choice: Choice, type: TypeSet): Pick {
    if (this.#hasUnseenChoices) return UNSURE;
    if (choice.kind === "union") return this.#planUnion(choice, type);
    const names = choice.kind === "dependent" ? [choice.name] : namesReadBy(choice.test, type);
    if (this.#plan.readsDeclarations || !names) return UNSURE;

    const read = names.map((name) => ({ name, untouched: this.#untouchedStates(name) }));
    const isUntouched = (object: JsonObject): boolean =>
      read.every(({ name, untouched }) => {
        const member = getMember(object, name);
        return untouched & (member === undefined ? ABSENT : typeOf(member));
      });
    return (value, evidence, levels) => {
      if (!isUntouched(value as JsonObject)) return undefined;
      if (choice.kind === "dependent")
        return hasMember(value as JsonObject, choice.name) ? choice.node : null;
      return (evidence.passes(choice.test, value, levels) ? choice.then : choice.else) ?? null;
    };
  }

  #planUnion({ dispatch, discriminator }: UnionChoice, type: TypeSet): Pick {
    const { tag, byTag } = dispatch;
    const admitting = dispatch.branches.filter(({ types }) => types & type);
    if (discriminator && type === OBJECT && discriminator.property !== tag) return UNSURE;
    if (admitting.length < 2) {
      const only = (admitting.at(0)?.node as Node | undefined) ?? null;
      return () => only;
    }
    if (type !== OBJECT || tag === undefined || !admitting.every(({ tags }) => tags)) return UNSURE;
    const untouched = this.#untouchedStates(tag);
    return (value) => {
      const given = getMember(value as JsonObject, tag);
      const tagged = byTag.get(given);
      return tagged?.length === 1 && typeOf(given) & untouched
        ? (tagged[0]?.node as Node)
        : undefined;
    };
  }

  /** The types in which a property stays as it is whichever choices are made, and ABSENT if it stays so. */
  #untouchedStates(name: string): number {
    const { planner } = this.#plan;
    const { withDefaults, removeAdditional } = planner.options;
    const parts = this.#parts;
    const member = propertyCalled(name);
    const rules = rulesOf(parts);
    const unevaluated = parts.flatMap((part) =>
      part.readsEvaluated && subschemasIn(rulesOf(certainParts(part)), member).length === 0
        ? ofKinds(part.rules, "unevaluated").map((rule) => rule.node as Node)
        : [],
    );
    const schemas = [...subschemasIn(rules, member), ...unevaluated];
    const types =
      removeAdditional && schemas.some(({ schema }) => schema === false)
        ? 0
        : schemas.reduce((kept, node) => kept & planner.planOf([node]).keptTypes, ANY);
    return withDefaults && defaultOf(schemas) !== undefined ? types : types | ABSENT;
  }
}
