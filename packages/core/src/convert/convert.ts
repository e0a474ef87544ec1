import type { Engine } from "../evaluate/engine.ts";
import type { Guards } from "../evaluate/guards.ts";
import type { Node } from "../evaluate/node.ts";
import { VerdictRun } from "../evaluate/verdict-run.ts";
import { levelsBelow } from "../json/limits.ts";
import { getMember, hasMember, memberNames, setMember } from "../json/members.ts";
import { ANY, ARRAY, OBJECT, typeOf } from "../json/type-set.ts";
import { isContainer, isObject, type JsonObject, type PathKey } from "../json/types.ts";
import type { Rule, SchemaNode } from "../keywords/rule.ts";
import { coversName, possibleCoverage } from "../plan/coverage.ts";
import { tagsOf, typesOf } from "../plan/facts.ts";
import { RuleSet } from "../plan/rule-set.ts";
import { equivalentsOf } from "./coerce.ts";

export interface ConversionOptions {
  readonly withDefaults: boolean;
  readonly coerceTypes: boolean;
  readonly removeAdditional: boolean;
  readonly maxDepth: number;
}

type Container = JsonObject | unknown[];

/** A node and all that it applies through `$ref` and `allOf`, outermost first. */
function conjuncts(node: SchemaNode): SchemaNode[] {
  const found = new Set([node]);
  for (const { rules } of found) {
    for (const rule of rules)
      if (rule.kind === "all") for (const part of rule.nodes) found.add(part);
  }
  return [...found];
}

const defaultOf = (node: SchemaNode): unknown =>
  node
    .derive(conjuncts)
    .map(({ schema }) => (isObject(schema) ? getMember(schema, "default") : undefined))
    .find((value) => value !== undefined);

/** A container that is copied when it is first changed. */
class Draft {
  value: Container;
  #isOwn = false;

  constructor(value: Container) {
    this.value = value;
  }

  get(key: PathKey): unknown {
    return Array.isArray(this.value)
      ? this.value[key as number]
      : getMember(this.value, key as string);
  }

  /** Setting `undefined` removes a property. */
  set(key: PathKey, member: unknown): void {
    if (Object.is(member, this.get(key))) return;
    if (!this.#isOwn) this.value = Array.isArray(this.value) ? [...this.value] : { ...this.value };
    this.#isOwn = true;
    setMember(this.value, key, member);
  }
}

/**
 * Fills in defaults, converts types and removes forbidden properties, before the result is judged
 * like any other value. It changes nothing in place, so a branch that fails leaves no trace.
 */
export class Converter {
  readonly #engine: Engine;
  readonly #guards: Guards;
  #levels: number;
  readonly #options: ConversionOptions;
  /** The schemas whose defaults are being filled, since a recursive one would never end. */
  readonly #defaulting = new Set<SchemaNode>();
  /** The arrays made for lone values. Their items are not wrapped again, which might never end. */
  readonly #wrappers = new Set<unknown>();
  #isInWrapper = false;

  constructor(engine: Engine, guards: Guards, options: ConversionOptions) {
    this.#engine = engine;
    this.#guards = guards;
    this.#levels = options.maxDepth;
    this.#options = options;
  }

  /** Converts a value that may be absent. */
  convertOrDefault(node: SchemaNode, value: unknown): unknown {
    if (value !== undefined) return this.#convert(node, value);
    const fallback = this.#options.withDefaults ? node.derive(defaultOf) : undefined;
    if (fallback === undefined || this.#defaulting.has(node)) return undefined;
    this.#defaulting.add(node);
    const converted = this.#convert(node, fallback);
    this.#defaulting.delete(node);
    return converted;
  }

  #convert(node: SchemaNode, value: unknown): unknown {
    if (!isContainer(value)) return this.#options.coerceTypes ? this.#coerce(node, value) : value;
    const { repeats } = this.#guards;
    if (--repeats.stepsBeforeMemo >= 0) return this.#convertContainer(node, value);
    return repeats.recall(() => this.#convertContainer(node, value), value, 0, node.rules);
  }

  #passes(node: SchemaNode, value: unknown): boolean {
    return this.#engine.passes(node as Node, value, this.#levels);
  }

  #coerce(node: SchemaNode, value: unknown): unknown {
    if (value === null || this.#passes(node, value)) return value;
    const types = typesOf(node);
    const isAdmitted = (typeOf(value) & types) !== 0;
    // Changing type must not be a way round a constraint. Only text may be meant as something else.
    if (isAdmitted && (types === ANY || typeof value !== "string")) return value;
    const candidates = equivalentsOf(value).filter((candidate) => typeOf(candidate) & types);
    if (types & ARRAY && !isAdmitted && candidates.length === 0 && !this.#isInWrapper) {
      const wrapper = [value];
      this.#wrappers.add(wrapper);
      candidates.push(this.#convertContainer(node, wrapper));
    }
    const index = candidates.findIndex((candidate) => this.#passes(node, candidate));
    if (index >= 0) return candidates[index];
    // Failing that, a value of the right type gets the more telling error.
    return isAdmitted || candidates.length === 0 ? value : candidates[0];
  }

  #convertContainer(node: SchemaNode, original: Container): Container {
    const type = typeOf(original);
    const parts = node.derive(conjuncts);
    const rules = parts.flatMap((part) => part.rules).filter(({ on }) => on & type);
    if (rules.every(({ kind }) => kind === "type")) return original;

    // Members first, so that conditions and unions see their defaults and their final types.
    const draft = new Draft(original);
    const wasInWrapper = this.#isInWrapper;
    this.#isInWrapper = this.#wrappers.has(original);
    this.#levels = levelsBelow(this.#levels);
    for (const rule of rules) this.#convertMembers(rule, draft);
    this.#levels++;
    let value = this.#succeed(original, draft.value);
    for (const rule of rules) value = this.#succeed(value, this.#convertInPlace(rule, value));
    for (const part of [...parts].reverse()) {
      value = this.#succeed(value, this.#convertUnevaluated(part as Node, value));
    }
    this.#isInWrapper = wasInWrapper;
    return value;
  }

  /** The changed copy of a wrapper is a wrapper too. */
  #succeed(before: Container, after: Container): Container {
    if (this.#wrappers.has(before)) this.#wrappers.add(after);
    return after;
  }

  #convertMembers(rule: Rule, draft: Draft): void {
    const { value } = draft;
    if (rule.kind === "properties") {
      for (const [name, node] of rule.named) this.#convertMember(node, draft, name);
    } else if (rule.kind === "patternProperties") {
      for (const name of memberNames(value as JsonObject)) {
        for (const { pattern, node } of rule.patterned) {
          if (pattern.test(name)) this.#convertMember(node, draft, name);
        }
      }
    } else if (rule.kind === "otherProperties") {
      for (const name of memberNames(value as JsonObject)) {
        const isCovered = rule.names.has(name) || rule.patterns.some(({ test }) => test(name));
        if (!isCovered) this.#convertOther(rule.node, draft, name);
      }
    } else if (rule.kind === "tuple") {
      rule.nodes.forEach((node, index) => {
        if (index <= (draft.value as unknown[]).length) this.#convertMember(node, draft, index);
      });
    } else if (rule.kind === "otherItems") {
      for (let index = rule.from; index < (value as unknown[]).length; index++) {
        this.#convertOther(rule.node, draft, index);
      }
    }
  }

  #convertMember(node: SchemaNode, draft: Draft, key: PathKey): void {
    draft.set(key, this.convertOrDefault(node, draft.get(key)));
  }

  /** A member that the schema does not name. */
  #convertOther(node: SchemaNode, draft: Draft, key: PathKey): void {
    const isRemoved =
      this.#options.removeAdditional && node.schema === false && typeof key === "string";
    draft.set(key, isRemoved ? undefined : this.#convert(node, draft.get(key)));
  }

  #convertInPlace(rule: Rule, value: Container): Container {
    const through = (node: SchemaNode | undefined, from: Container): Container =>
      node ? (this.#convert(node, from) as Container) : from;
    if (rule.kind === "union") return this.#convertUnion(rule.nodes, value);
    if (rule.kind === "condition") {
      return through(this.#passes(rule.test, value) ? rule.then : rule.else, value);
    }
    if (rule.kind !== "dependencies") return value;
    return rule.dependents.reduce(
      (current, { name, node }) =>
        hasMember(current as JsonObject, name) ? through(node, current) : current,
      value,
    );
  }

  #convertUnion(branches: readonly SchemaNode[], value: Container): Container {
    const matching = branches.find((branch) => this.#passes(branch, value));
    if (matching) return this.#convert(matching, value) as Container;

    const attempts = branches
      .filter((branch) => typesOf(branch) & typeOf(value))
      .map((branch) => ({ branch, converted: this.#convert(branch, value) as Container }));
    const kept = ({ converted }: (typeof attempts)[number]): number =>
      isObject(value)
        ? memberNames(value).filter((name) => hasMember(converted as JsonObject, name)).length
        : 0;
    const [best] = attempts
      .filter(({ branch, converted }) => this.#passes(branch, converted))
      .sort((a, b) => kept(b) - kept(a));
    if (best) return best.converted;

    // The value is invalid. If its tags leave one branch, convert for it, so its errors are true.
    const [meant, rival] = attempts.filter(({ branch, converted }) =>
      [...tagsOf(branch)].every(
        ([name, values]) =>
          !isObject(value) ||
          !hasMember(value, name) ||
          values.has((converted as JsonObject)[name]),
      ),
    );
    return meant && !rival ? meant.converted : value;
  }

  #convertUnevaluated(node: Node, value: Container): Container {
    const type = typeOf(value);
    const rule = node.rules.find((rule) => rule.kind === "unevaluated" && rule.on & type);
    if (rule?.kind !== "unevaluated") return value;

    const others = node.rules.filter(({ kind, on }) => kind !== "unevaluated" && on & type);
    const evaluated = new Set<PathKey>();
    const run = new VerdictRun(this.#engine, this.#guards, this.#levels, evaluated);
    const isKnown = others.every(({ source }) => source.check(value, run));
    // In an invalid value, spare whatever the schema might have evaluated.
    const possible = isKnown ? undefined : possibleCoverage(new RuleSet(others));
    const isSpared = (key: PathKey): boolean =>
      possible ? type !== OBJECT || coversName(possible, key as string) : evaluated.has(key);

    const draft = new Draft(value);
    this.#levels = levelsBelow(this.#levels);
    for (const key of Array.isArray(value) ? value.keys() : memberNames(value)) {
      if (!isSpared(key)) this.#convertOther(rule.node, draft, key);
    }
    this.#levels++;
    return draft.value;
  }
}
