import { hasMember, isOwn, setMember } from "../../../common/src/members.ts";
import { copy } from "../json/copy.ts";
import { levelsBelow } from "../json/limits.ts";
import { ARRAY, OBJECT, type TypeSet, typeOf } from "../json/type-set.ts";
import type { JsonObject, PathKey } from "../json/types.ts";
import { ChoiceResolver } from "./choice-resolver.ts";
import { equivalentOf } from "./coerce.ts";
import { Coercer } from "./coercer.ts";
import type { Evidence } from "./evidence.ts";
import type { Fill } from "./fills.ts";
import type { MemberPlan, PropertyPlans } from "./members.ts";
import type { ConversionPlan } from "./plan.ts";

/** Generated code for `Converter`'s loop over an object, for one plan. `levels` are its members'. */
export type ObjectCopier = (object: JsonObject, levels: number, converter: Converter) => JsonObject;

/** A converted value that has not been taken into the result yet, and what was done to it. */
export interface Converted {
  readonly value: unknown;
  readonly fills: Fill | undefined;
  /** How many values were filled in, coerced or removed. */
  readonly changes: number;
  readonly removals: number;
  readonly isUnsettled: boolean;
}

/** Gives the default for an absent member, converted, or `undefined` to leave it absent. */
export type DefaultSource = (member: MemberPlan, evidence: Evidence) => unknown;

/** Defaults that hold others can multiply, so one may grow to this many objects and arrays. */
const MAX_DEFAULT_SIZE = 100_000;

const removesDeclared = (properties: PropertyPlans): boolean =>
  properties.names.some((name) => properties.of(name).isRemoved);

/** Makes the converted copy of a value, in one pass over it, by following plans. */
export class Converter {
  /** The defaults that have gone into the container that is being copied. */
  fills: Fill | undefined;
  changes = 0;
  removals = 0;
  /** Whether a branch was chosen by a value that then changed, so another pass might choose anew. */
  isUnsettled = false;
  readonly evidence: Evidence;
  readonly #defaultOf: DefaultSource;
  readonly #removes: boolean;
  /** While branches are being tried, the same members are converted again and again. */
  #memo: Map<object, Map<unknown, Converted>> | undefined;
  #coercer: Coercer | undefined;
  #keeper: Converter | undefined;

  constructor(evidence: Evidence, defaultOf: DefaultSource, removes = true) {
    this.evidence = evidence;
    this.#defaultOf = defaultOf;
    this.#removes = removes;
  }

  /** A converter that removes nothing, since what would be removed is evidence between branches. */
  get keeper(): Converter {
    if (!this.#removes) return this;
    this.#keeper ??= new Converter(this.evidence, this.#defaultOf, false);
    return this.#keeper;
  }

  convert(plan: ConversionPlan, value: unknown, levels: number): unknown {
    const type = typeOf(value);
    if (type & plan.keptTypes) return value;
    if (type !== OBJECT && type !== ARRAY) return this.#coerce(plan, value, type, levels);
    if (type === ARRAY && !(plan.types & ARRAY) && plan.planner.options.coerceTypes === "loose") {
      this.#coercer ??= new Coercer(this);
      const item = this.#coercer.unwrap(plan, value as unknown[], levels);
      if (item !== undefined) return this.#changedTo(item);
    }
    const choices = plan.choicesFor(type);
    if (choices.length > 0) {
      return this.#adopt(
        this.#recall(choices, value, () => this.#choose(plan, value, type, levels)),
      );
    }
    return this.#memo
      ? this.#adopt(this.attempt(plan, value, levels))
      : this.#copy(plan, value, levels);
  }

  /** Converts the member at `key` of the container that is being copied. */
  convertMember(plan: ConversionPlan, value: unknown, levels: number, key: PathKey): unknown {
    const next = this.fills;
    this.fills = undefined;
    const converted = this.convert(plan, value, levels);
    const inner = this.fills;
    this.fills = inner ? { key, value: undefined, inner, next } : next;
    return converted;
  }

  /** Converts a property into `target`, unless it is to be removed. */
  copyProperty(
    target: JsonObject,
    name: string,
    value: unknown,
    member: MemberPlan,
    levels: number,
  ): void {
    if (member.isRemoved && this.#removes) {
      this.changes++;
      this.removals++;
    } else setMember(target, name, this.convertMember(member.plan, value, levels, name));
  }

  /** A fresh copy of an absent member's default, if it has one. */
  fill(member: MemberPlan): unknown {
    const value = this.#defaultOf(member, this.evidence);
    if (value === undefined) return undefined;
    this.changes++;
    this.fills = { key: member.key as PathKey, value, inner: undefined, next: this.fills };
    return typeof value === "object" ? copy(value, Infinity, MAX_DEFAULT_SIZE) : value;
  }

  /** Copies a container by a plan whose choices are made, without taking that into the result. */
  attempt(plan: ConversionPlan, container: unknown, levels: number): Converted {
    this.#memo ??= new Map();
    return this.#recall(plan, container, () => this.#copy(plan, container, levels));
  }

  /** Runs a conversion without taking it into the result. */
  apart(convert: () => unknown): Converted {
    const { fills, changes, removals, isUnsettled } = this;
    this.fills = undefined;
    this.isUnsettled = false;
    const value = convert();
    const converted = {
      value,
      fills: this.fills,
      changes: this.changes - changes,
      removals: this.removals - removals,
      isUnsettled: this.isUnsettled,
    };
    this.fills = fills;
    this.changes = changes;
    this.removals = removals;
    this.isUnsettled = isUnsettled;
    return converted;
  }

  #recall(key: object, value: unknown, convert: () => unknown): Converted {
    const known = this.#memo?.get(key)?.get(value);
    if (known) return known;
    const converted = this.apart(convert);
    this.#memo?.set(key, (this.#memo.get(key) ?? new Map()).set(value, converted));
    return converted;
  }

  #adopt({ value, fills, changes, removals, isUnsettled }: Converted): unknown {
    this.fills = fills;
    this.changes += changes;
    this.removals += removals;
    this.isUnsettled ||= isUnsettled;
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
    this.#coercer ??= new Coercer(this);
    const coerced = this.#coercer.coerce(plan, value, levels);
    return coerced ? this.#adopt(coerced) : value;
  }

  #choose(plan: ConversionPlan, container: unknown, type: TypeSet, levels: number): unknown {
    const outerMemo = this.#memo;
    const { changes, removals } = this;
    const resolver = new ChoiceResolver(this, container, levels);
    const decision = resolver.resolve(plan, plan.choicesFor(type));
    const chosen = resolver.extend(plan, [decision]);
    const converted = this.#memo
      ? this.#adopt(this.attempt(chosen, container, levels))
      : this.#copy(chosen, container, levels);
    this.evidence.meant.add(converted, decision.meant);
    // A tag needs no trying, but the branch that it chose may remove it.
    const mayLoseTag =
      this.removals > removals && type === OBJECT && removesDeclared(chosen.properties);
    this.isUnsettled ||= mayLoseTag || (resolver.hasTried && this.changes > changes);
    this.#memo = outerMemo;
    return converted;
  }

  #copy(plan: ConversionPlan, container: unknown, levels: number): unknown {
    return Array.isArray(container)
      ? this.#copyArray(plan, container, levelsBelow(levels))
      : this.#copyObject(plan, container as JsonObject, levelsBelow(levels));
  }

  #copyObject({ properties }: ConversionPlan, object: JsonObject, levels: number): JsonObject {
    if (properties.copier === undefined)
      properties.copier = this.evidence.engine.copierOf(properties);
    if (properties.copier) return properties.copier(object, levels, this);

    const evaluated = this.evidence.evaluatedBy(properties.evaluating, object, levels + 1);
    const target: JsonObject = {};
    for (const name in object) {
      if (!isOwn(object, name)) continue;
      const value = object[name];
      if (value === undefined) continue;
      const member = evaluated?.has(name) ? properties.ofEvaluated(name) : properties.of(name);
      this.copyProperty(target, name, value, member, levels);
    }
    for (const member of properties.defaulted) {
      const value = hasMember(target, member.key as string) ? undefined : this.fill(member);
      if (value !== undefined) setMember(target, member.key as string, value);
    }
    return target;
  }

  #copyArray({ items }: ConversionPlan, array: readonly unknown[], levels: number): unknown[] {
    const evaluated = this.evidence.evaluatedBy(items.evaluating, array, levels + 1);
    const target =
      array.length > 0 && Object.getPrototypeOf(array) === Array.prototype
        ? array.slice()
        : Array.from(array);
    for (let index = 0; index < target.length; index++) {
      const member = evaluated?.has(index) ? items.ofEvaluated(index) : items.of(index);
      const item = target[index];
      if (item === undefined)
        target[index] = member.default === undefined ? item : this.fill(member);
      else if (!(typeOf(item) & member.plan.keptTypes))
        target[index] = this.convertMember(member.plan, item, levels, index);
    }
    while (items.of(target.length).default !== undefined) {
      const value = this.fill(items.of(target.length));
      if (value === undefined) break;
      target.push(value);
    }
    return target;
  }
}
