// Advice on names. One name that is wrong, or in the wrong place, can cause several findings. Those
// are one mistake, and become one issue.

import { isStray, MAX_BESIDE_WRAPPER, takesStrays } from "../../errors/snapshot.ts";
import { equal } from "../../json/equal.ts";
import { nearest } from "../../json/nearest.ts";
import { jsonp } from "../../json/pointer.ts";
import type { PathKey } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { Node } from "../../link/node.ts";
import { possibleCoverage } from "../../plan/coverage.ts";
import { tagsOf } from "../../plan/facts.ts";
import { certainParts, certainRules, schemasFor } from "../../plan/in-place.ts";
import type { EvaluationRecord } from "../../result/evaluation-record.ts";
import type { ReadBudget } from "../../result/read-budget.ts";
import type { AnyAdvice } from "../advice.ts";
import { type Finding, missingNames, objectPointer, typesIn } from "../choose/finding.ts";
import { typed, valuesOf } from "../description.ts";
import { MAX_STEPS, type MembersOf, mayHold, memberSchemas } from "../schemas/admits.ts";
import { MAX_NAMES, summaryOf } from "../schemas/describe.ts";
import { straysIn, usableNames } from "../schemas/names.ts";
import { nearestByWords, nearestFirstAmong } from "./guesses.ts";
import { fitsInto, type Home, homesOf } from "./homes.ts";
import { type ValueInContext, valueAt } from "./value-in-context.ts";

const MAX_NEAREST = 6;
const MAX_COMPARED = 1000;
const MAX_HOMES = 3;

/** A property that is missing. */
interface Gap {
  readonly finding: Finding;
  readonly name: string;
  /** To its object. */
  readonly pointer: string;
}

export class NameAdviser {
  /** Findings that another one's issue covers. */
  readonly covered = new Set<Finding>();
  readonly #record: EvaluationRecord;
  readonly #root: ValueInContext;
  readonly #budget: ReadBudget;
  readonly #membersOf: MembersOf;
  readonly #findings: readonly Finding[];
  readonly #gaps: readonly Gap[];
  /** The pointers to the properties that have been guessed at, or for. */
  readonly #guessed = new Set<string>();

  constructor(
    findings: readonly Finding[],
    record: EvaluationRecord,
    root: ValueInContext,
    budget: ReadBudget,
  ) {
    this.#record = record;
    this.#root = root;
    this.#budget = budget;
    this.#membersOf = (value) => record.snapshot?.membersOf(value);
    this.#findings = findings;
    this.#gaps = findings.flatMap((finding) =>
      missingNames(finding).map((name) => ({
        finding,
        name,
        pointer: root.pointer + objectPointer(finding),
      })),
    );
  }

  /** For a property that is not allowed. `node` is the schema whose names it may have been meant for. */
  forStray(finding: Finding, stray: ValueInContext): AnyAdvice {
    const [name, object] = [stray.key as string, stray.parent as ValueInContext];
    const node = finding.origin.node as SchemaNode;
    const budget = this.#budget;
    this.#guessed.add(stray.pointer);
    const gaps = this.#gapsIn(object);
    const missing = gaps.map((gap) => gap.name);
    const unused = this.#unusedIn(object, node);
    const fits = (other: string): boolean =>
      budget.affords(MAX_STEPS) && mayHold(object.node, other, stray.value);

    const typo = nearest(name, [...missing, ...unused], budget);
    const isTypo = typo && fits(typo);
    const empty = isTypo ? undefined : this.#emptyHome(stray);
    if (empty) return empty;
    // One that would do as an entry here has only the wrong kind of name.
    const isEntry = certainRules(node, "patternProperties").some(({ patterned }) =>
      patterned.some((each) => fitsInto(each.node, stray.value, this.#membersOf)),
    );
    const homes = isTypo || isEntry ? [] : homesOf(stray, this.#membersOf, budget);
    const hasNearHome = homes.some(({ distance, isTaken }) => distance === 1 && !isTaken);
    if (!isTypo && this.#unwraps(stray, node, hasNearHome)) return { isWrapper: true };
    const byWords = (): string | undefined =>
      [nearestByWords(name, missing, budget, true), nearestByWords(name, unused, budget)].find(
        (other) => other !== undefined && fits(other),
      );
    const move = this.#move(stray, homes, 1);
    const suggestion = move ? undefined : (typo ?? byWords());
    if (suggestion === undefined)
      return move ?? this.#move(stray, homes, Infinity) ?? allowedIn(node, name, budget);

    this.#guessed.add(jsonp(object.pointer, suggestion));
    const isMissing = this.#cover((gap) => gaps.includes(gap) && gap.name === suggestion);
    const [member] = fits(suggestion) ? [] : memberSchemas(object.node, suggestion);
    return { suggestion, isMissing: isMissing && !typo, description: member && summaryOf(member) };
  }

  /** For a mistake in an entry of a dictionary, which may be another property that is misspelt or misplaced. */
  forEntry(finding: Finding, entry: ValueInContext): AnyAdvice | undefined {
    const { key, parent: object, value, pointer } = entry;
    if (!object || !takesStrays(entry.node as Node) || this.#guessed.has(pointer)) return undefined;
    this.#guessed.add(pointer);
    const suggestion = nearest(key as string, this.#unusedIn(object, object.node), this.#budget);
    if (suggestion === undefined || !mayHold(object.node, suggestion, value, this.#membersOf)) {
      const homes = isStray(entry.node, value) ? homesOf(entry, this.#membersOf, this.#budget) : [];
      return this.#move(entry, homes, 1);
    }
    this.#cover((gap) => gap.pointer === object.pointer && gap.name === suggestion);
    for (const other of this.#findings) {
      if (other !== finding && `${valueAt(other, this.#root).pointer}/`.startsWith(`${pointer}/`))
        this.covered.add(other);
    }
    return { misspelt: key as string, suggestion };
  }

  /** A name that `propertyNames` refuses may stand for a missing one. */
  coverMeant(object: ValueInContext, name: string | undefined): void {
    this.#cover((gap) => gap.name === name && gap.pointer === object.pointer);
  }

  forMissing(finding: Finding, object: ValueInContext, name: string): AnyAdvice {
    const budget = this.#budget;
    const strays = this.#straysIn(object);
    const rivals = this.#gapsIn(object).map((gap) => gap.name);
    const ours = strays.filter((stray) => (nearest(stray, rivals, budget) ?? name) === name);
    const fits = (stray: string | undefined): stray is string =>
      stray !== undefined && mayHold(object.node, name, this.#memberOf(object, stray));
    const typo = nearest(name, ours, budget);
    const misspelt = typo ?? [nearestByWords(name, ours, budget)].find(fits);
    if (misspelt !== undefined) this.#guessed.add(jsonp(object.pointer, misspelt));
    if (fits(misspelt)) return { misspelt };

    // Where other properties are allowed, nothing else points at one that is in the wrong place.
    const wrappers = this.#namesIn(object).length > MAX_BESIDE_WRAPPER ? [] : strays;
    const wrapper = wrappers.find((key) =>
      this.#record.snapshot?.namesOf(this.#memberOf(object, key))?.includes(name),
    );
    const above = [object.parent, object.parent?.parent].find(
      (subject) => subject && this.#straysIn(subject).includes(name),
    );
    const foundIn = wrapper === undefined ? above?.pointer : jsonp(object.pointer, wrapper);
    if (foundIn !== undefined) return { foundIn };

    const tags = tagsOf(object.node).get(name);
    const [member] = [finding.origin.node as SchemaNode, object.node].flatMap((node) =>
      schemasFor(node, name, certainParts),
    );
    const description =
      tags?.size && tags.size <= MAX_NAMES ? valuesOf(tags) : member && summaryOf(member);
    // That a value is text goes without saying.
    return {
      misspelt,
      description: equal(description, typed(["string"])) ? undefined : description,
    };
  }

  /** In YAML, a property that is not indented far enough leaves the one before it `null`. */
  #emptyHome({ key, value, parent }: ValueInContext): AnyAdvice | undefined {
    for (const finding of this.#findings) {
      const home = finding.origin.value === null && valueAt(finding, this.#root);
      if (!home || home.parent?.pointer !== parent?.pointer) continue;
      if (!typesIn(finding).includes("object") || !mayHold(home.node, key as string, value))
        continue;
      this.covered.add(finding);
      return { belongsIn: home.pointer };
    }
    return undefined;
  }

  /** Whether a property only wraps others that belong in its place. It then covers those that are missing. */
  #unwraps({ value, parent }: ValueInContext, node: SchemaNode, hasHome: boolean): boolean {
    const inner = this.#record.snapshot?.namesOf(value) ?? [];
    const unused = this.#unusedIn(parent as ValueInContext, node);
    if (
      !fitsInto(node, value, this.#membersOf) ||
      inner
        .slice(0, MAX_NAMES)
        .some((name) => usableNames(node).has(name) && !unused.includes(name))
    )
      return false;
    return (
      this.#cover(({ pointer, name }) => pointer === parent?.pointer && inner.includes(name)) ||
      !hasHome
    );
  }

  /** The advice to move a property, if some homes within a distance are clearly the likeliest. */
  #move(stray: ValueInContext, all: readonly Home[], reach: number): AnyAdvice | undefined {
    const name = stray.key as string;
    const fills = ({ pointer, absent }: Home, gap: Gap): boolean =>
      jsonp(gap.pointer, gap.name) === (absent ?? jsonp(pointer, name));
    const near = all.filter(({ distance }) => distance <= reach);
    const free = near.filter(({ isTaken }) => !isTaken);
    const filling = all.filter((home) => this.#gaps.some((gap) => fills(home, gap)));
    const existing = free.filter(({ absent }) => !absent);
    const [home, ...others] = [filling, existing, free].find(({ length }) => length > 0) ?? [];
    if (!home) {
      const alreadyIn = near.find(({ isBelow }) => isBelow)?.pointer;
      return alreadyIn === undefined || reach === 1 ? undefined : { alreadyIn };
    }
    const rivals = others.filter(({ distance }) => distance === home.distance || home.absent);
    if (rivals.length >= (home.absent ? 1 : MAX_HOMES) && filling.length === 0) return undefined;
    this.#cover((gap) => fills(home, gap));
    const otherHomes = filling.length > 0 ? [] : rivals.map(({ pointer }) => pointer);
    return { belongsIn: home.pointer, otherHomes };
  }

  #cover(isFilled: (gap: Gap) => boolean): boolean {
    const filled = this.#gaps.filter(isFilled);
    for (const { finding } of filled) this.covered.add(finding);
    return filled.length > 0;
  }

  #isFree({ pointer }: ValueInContext, name: string): boolean {
    return !this.#guessed.has(jsonp(pointer, name));
  }

  #namesIn({ value }: ValueInContext): readonly string[] {
    return this.#record.snapshot?.namesOf(value) ?? [];
  }

  #memberOf(object: ValueInContext, name: string): unknown {
    return this.#membersOf(object.value)?.values?.[this.#namesIn(object).indexOf(name)];
  }

  #gapsIn(object: ValueInContext): Gap[] {
    return this.#gaps.filter(
      ({ pointer, name }) => pointer === object.pointer && this.#isFree(object, name),
    );
  }

  #straysIn(object: ValueInContext): string[] {
    const strays = straysIn(object.node, this.#namesIn(object), this.#budget);
    return strays.filter((name) => this.#isFree(object, name));
  }

  /** The names of a schema that an object could still be given. A default does not count as given. */
  #unusedIn(object: ValueInContext, node: SchemaNode): string[] {
    const names = this.#namesIn(object);
    const { conversion } = this.#record;
    const keysTo = ({ parent, key }: ValueInContext): PathKey[] =>
      parent ? [...keysTo(parent), key as PathKey] : [];
    const isGiven = (name: string): boolean =>
      names.includes(name) && !conversion?.isInDefault([...keysTo(object), name]);
    return names.length > MAX_COMPARED
      ? []
      : [...usableNames(node)].filter((name) => !isGiven(name) && this.#isFree(object, name));
  }
}

/** The names that a schema allows: all, or those most like a given one. */
function allowedIn(node: SchemaNode, name: string, budget: ReadBudget): AnyAdvice {
  const usable = [...usableNames(node)];
  const patterns = [...possibleCoverage(node).patterns].map(({ source }) => source);
  const allowedNames =
    usable.length > MAX_NAMES
      ? nearestFirstAmong(name, usable, budget).slice(0, MAX_NEAREST)
      : usable;
  return { patterns, allowedNames, unlisted: usable.length - allowedNames.length || undefined };
}
