import { defineMember, hasMember, isOwn, setMember } from "@json-assay/common";
import type { MissFinder } from "../branch/miss-finder.ts";
import { levelsBelow } from "../json/limits.ts";
import { ANY, ARRAY, OBJECT, type TypeSet, typeOf } from "../json/type-set.ts";
import type { JsonObject, PathKey } from "../json/types.ts";
import { equivalentOf } from "./coerce.ts";
import { Coercer } from "./coercer.ts";
import type { Decision } from "./decision.ts";
import { freshCopy } from "./defaults.ts";
import type { Evidence } from "./evidence.ts";
import type { MemberPlan, PropertyPlans } from "./members.ts";
import type { Note } from "./notes.ts";
import type { CopyMode } from "./options.ts";
import { type ConversionPlan, SCALARS } from "./plan.ts";

/** Generated code for `Converter`'s loop over an object, for one plan. Of other values it makes nothing. */
export type ObjectConverter = (
  value: unknown,
  levels: number,
  converter: Converter,
) => JsonObject | undefined;

/** A converted value that has not been taken into the result yet, and what was done to it. */
export interface Converted {
  readonly value: unknown;
  readonly notes: Note | undefined;
  /** How many values were filled in, coerced or removed. */
  readonly changes: number;
  readonly removals: number;
}

/** Gives the default for an absent member, converted, or `undefined` to leave it absent. */
export type DefaultSource = (member: MemberPlan, evidence: Evidence) => unknown;

/** What has been converted, by the key of the plan and then by container. */
type Memo = Map<string, Map<unknown, Converted>>;

/** What a converter keeps while it tries branches, which convert the same members again and again. */
interface Trials {
  readonly beforeChoices: Memo;
  readonly afterChoices: Memo;
  readonly removes: boolean;
  keeper: Converter | undefined;
  missFinder: MissFinder | undefined;
}

/** Converts a value by following plans. */
export class Converter {
  /** The notes on the container that is being converted. */
  notes: Note | undefined;
  changes = 0;
  removals = 0;
  readonly copy: CopyMode;
  readonly evidence: Evidence;
  readonly #defaultOf: DefaultSource;
  #trials: Trials | undefined;
  #coercer: Coercer | undefined;

  constructor(evidence: Evidence, copy: CopyMode, defaultOf: DefaultSource) {
    this.evidence = evidence;
    this.copy = copy;
    this.#defaultOf = defaultOf;
  }

  /** While branches are tried: a converter that removes nothing, since what would be removed is evidence between them. */
  get keeper(): Converter {
    const trials = this.#trials as Trials;
    trials.keeper ??= trials.removes ? this.#forTrials(false) : this;
    return trials.keeper;
  }

  /** While branches are tried: what tells how they fail. */
  get missFinder(): MissFinder {
    const trials = this.#trials as Trials;
    trials.missFinder ??= this.evidence.createMissFinder();
    return trials.missFinder;
  }

  /** The types of value that may be handed on as they are. */
  get #shareable(): TypeSet {
    return this.copy === "all" ? SCALARS : ANY;
  }

  get #removes(): boolean {
    return this.#trials?.removes ?? true;
  }

  convert(plan: ConversionPlan, value: unknown, levels: number): unknown {
    const converted = this.#trials ? undefined : plan.shortcut?.(value, levels, this);
    return converted ?? this.#dispatch(plan, value, levels);
  }

  #dispatch(plan: ConversionPlan, value: unknown, levels: number): unknown {
    const type = typeOf(value);
    if (type & plan.keptTypes & this.#shareable) return value;
    if (type & SCALARS) return this.#coerce(plan, value, type, levels);
    if (type === ARRAY && !(plan.types & ARRAY) && plan.planner.options.coerceTypes === "loose") {
      this.#coercer ??= new Coercer();
      const item = this.#coercer.unwrap(this, plan, value as unknown[], levels);
      if (item !== undefined) return this.#changedTo(item);
    }
    if (plan.choicesFor(type).length === 0) return this.#follow(plan, value, levels);
    const decision = plan.glance.decide(value, type, this.evidence, levels);
    if (decision) return this.#followDecision(plan, decision, value, levels);
    if (!this.#trials) return this.#settle(plan, value, levels);
    return this.#adopt(
      this.#recall(this.#trials.beforeChoices, plan, value, () => {
        const resolved = new this.evidence.chooser.ChoiceResolver(this, value, levels).resolve(
          plan,
          plan.choicesFor(type),
        );
        return this.#followDecision(plan, resolved, value, levels);
      }),
    );
  }

  /** Converts the member at `key` of the container that is being converted. */
  convertMember(plan: ConversionPlan, value: unknown, levels: number, key: PathKey): unknown {
    const next = this.notes;
    this.notes = undefined;
    const converted = this.convert(plan, value, levels);
    const detail = this.notes;
    this.notes = detail ? { kind: "inside", key, detail, next } : next;
    return converted;
  }

  /** A fresh copy of an absent member's default, if it has one. */
  fill(member: MemberPlan): unknown {
    const detail =
      member.default === undefined ? undefined : this.#defaultOf(member, this.evidence);
    if (detail === undefined) return undefined;
    this.changes++;
    this.notes = { kind: "default", key: member.key, detail, next: this.notes };
    return typeof detail === "object" ? freshCopy(detail) : detail;
  }

  /** Converts a container by a plan whose choices are made, without taking that into the result. */
  attempt(plan: ConversionPlan, container: unknown, levels: number): Converted {
    const memo = this.#trials?.afterChoices as Memo;
    return this.#recall(memo, plan, container, () => this.#walk(plan, container, levels));
  }

  /** Runs a conversion without taking it into the result. */
  apart(convert: () => unknown): Converted {
    const { notes, changes, removals } = this;
    this.notes = undefined;
    this.changes = 0;
    this.removals = 0;
    const value = convert();
    const converted = { value, notes: this.notes, changes: this.changes, removals: this.removals };
    this.notes = notes;
    this.changes = changes;
    this.removals = removals;
    return converted;
  }

  /** Converts in a single pass, though another might change more. */
  convertOnce(plan: ConversionPlan, value: unknown, levels: number): unknown {
    return this.#forTrials().convert(plan, value, levels);
  }

  #forTrials(removes = true): Converter {
    const converter = new Converter(this.evidence, "changed", this.#defaultOf);
    converter.#trials = {
      beforeChoices: new Map(),
      afterChoices: new Map(),
      removes,
      keeper: undefined,
      missFinder: undefined,
    };
    converter.#coercer = this.#coercer;
    return converter;
  }

  /** Converts a container for which branches must be tried, which leaves it alone until the end. */
  #settle(plan: ConversionPlan, container: unknown, levels: number): unknown {
    const { settle, writeBack } = this.evidence.chooser;
    const settled = this.#adopt(settle(this.#forTrials(), plan, container, levels));
    if (this.copy === "all") return this.convert(plan.planner.copying, settled, levels);
    return this.copy === "none" && writeBack(container, settled) ? container : settled;
  }

  #recall(memo: Memo, { key }: ConversionPlan, value: unknown, convert: () => unknown): Converted {
    const known = memo.get(key)?.get(value);
    if (known) return known;
    const converted = this.apart(convert);
    memo.set(key, (memo.get(key) ?? new Map()).set(value, converted));
    return converted;
  }

  #adopt({ value, notes, changes, removals }: Converted): unknown {
    if (notes) this.notes = notes;
    this.changes += changes;
    this.removals += removals;
    return value;
  }

  #changedTo(value: unknown): unknown {
    this.changes++;
    return value;
  }

  #coerce(plan: ConversionPlan, value: unknown, type: TypeSet, levels: number): unknown {
    if (!(type & plan.types) && plan.planner.options.coerceTypes === true) {
      // Nearly always there is one way to read it, and no verdict is needed.
      const other = equivalentOf(value);
      if (other !== undefined && typeOf(other) & plan.types) return this.#changedTo(other);
    }
    this.#coercer ??= new Coercer();
    const coerced = this.#coercer.coerce(this, plan, value, levels);
    return coerced ? this.#adopt(coerced) : value;
  }

  #followDecision(
    plan: ConversionPlan,
    decision: Decision,
    container: unknown,
    levels: number,
  ): unknown {
    const converted = this.#follow(plan.planner.extend(plan, decision), container, levels);
    const detail = decision.branches;
    if (detail.length > 0)
      this.notes = { kind: "branches", key: undefined, detail, next: this.notes };
    return converted;
  }

  #follow(plan: ConversionPlan, container: unknown, levels: number): unknown {
    return this.#trials
      ? this.#adopt(this.attempt(plan, container, levels))
      : this.#walk(plan, container, levels);
  }

  #walk(plan: ConversionPlan, container: unknown, levels: number): unknown {
    if (Array.isArray(container)) return this.#walkArray(plan, container, levelsBelow(levels));
    const { properties } = plan;
    if (properties.generated === undefined) {
      properties.generated = this.evidence.engine.converterOf(properties);
      const isWhole = !(plan.keptTypes & OBJECT) && plan.choicesFor(OBJECT).length === 0;
      if (properties.generated && isWhole) plan.shortcut = properties.generated;
    }
    return properties.generated && this.#removes
      ? properties.generated(container, levels, this)
      : this.#walkObject(properties, container as JsonObject, levelsBelow(levels));
  }

  #walkObject(properties: PropertyPlans, object: JsonObject, levels: number): JsonObject {
    const evaluated = this.evidence.evaluatedBy(properties.evaluating, object, levels + 1);
    const { changes } = this;
    const target = this.copy === "none" ? object : {};
    for (const name in object) {
      if (!isOwn(object, name)) continue;
      const value = object[name];
      if (value === undefined) continue;
      const member = evaluated?.has(name) ? properties.ofEvaluated(name) : properties.of(name);
      if (member.isRemoved && this.#removes) {
        this.changes++;
        this.removals++;
        if (target === object) delete object[name];
        continue;
      }
      const converted = this.convertMember(member.plan, value, levels, name);
      if (target !== object || !Object.is(converted, value)) setMember(target, name, converted);
    }
    // Many assignments make V8 turn an object into a dictionary, which slows all code that meets it.
    const add = properties.defaulted.length > 8 ? defineMember : setMember;
    for (const member of properties.defaulted) {
      const value = hasMember(target, member.key as string) ? undefined : this.fill(member);
      if (value !== undefined) add(target, member.key as string, value);
    }
    return this.copy === "changed" && this.changes === changes ? object : target;
  }

  #walkArray({ items }: ConversionPlan, array: unknown[], levels: number): unknown[] {
    const evaluated = this.evidence.evaluatedBy(items.evaluating, array, levels + 1);
    let target = this.copy === "none" ? array : this.copy === "all" ? plainCopy(array) : undefined;
    const { length } = array;
    for (let index = 0; index < length; index++) {
      const member = evaluated?.has(index) ? items.ofEvaluated(index) : items.of(index);
      const item = array[index];
      if (typeOf(item) & member.plan.keptTypes & this.#shareable && item !== undefined) continue;
      const converted =
        item === undefined
          ? this.fill(member)
          : this.convertMember(member.plan, item, levels, index);
      if (converted === item) continue;
      target ??= plainCopy(array);
      target[index] = converted;
    }
    for (let index = length; index < items.tuple.length; index++) {
      const value = this.fill(items.of(index));
      if (value === undefined) break;
      target ??= plainCopy(array);
      target.push(value);
    }
    return target ?? array;
  }
}

const plainCopy = (array: readonly unknown[]): unknown[] =>
  array.length > 0 && Object.getPrototypeOf(array) === Array.prototype
    ? array.slice()
    : Array.from(array);
