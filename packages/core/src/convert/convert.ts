import { canonicalText } from "../json/canonical.ts";
import { copy } from "../json/copy.ts";
import { LimitError } from "../json/limits.ts";
import { getType } from "../json/types.ts";
import type { ConversionNotes } from "../result/evaluation-record.ts";
import { blameDefaults } from "../result/issues/blame-default.ts";
import { Converter, type DefaultSource } from "./converter.ts";
import { defaultOf } from "./defaults.ts";
import type { Evidence } from "./evidence.ts";
import { type Fill, listFills } from "./fills.ts";
import type { MemberPlan } from "./members.ts";
import type { ConversionPlan } from "./plan.ts";

/** Choices nearly always settle in the second pass. */
const MAX_PASSES = 32;

/** A converted copy, and what its Result needs to know of how it came about. */
export class Conversion implements ConversionNotes {
  readonly data: unknown;
  readonly #evidence: Evidence;
  /** The notes of each pass, the last one first. The whole value's default has no key. */
  readonly #passes: Fill | undefined;

  constructor(data: unknown, evidence: Evidence, passes: Fill | undefined) {
    this.data = data;
    this.#evidence = evidence;
    this.#passes = passes;
  }

  get meant(): ConversionNotes["meant"] {
    return this.#evidence.meant;
  }

  get blameDefaults(): ConversionNotes["blameDefaults"] {
    return blameDefaults;
  }

  listDefaults(): Record<string, unknown> {
    const defaults: Record<string, unknown> = {};
    const list = (pass: Fill | undefined): void => {
      if (!pass) return;
      list(pass.next);
      if (pass.inner) listFills(pass.inner, "", defaults);
      else defaults[""] = pass.value;
    };
    list(this.#passes);
    return defaults;
  }
}

/** Converts a value, which may be absent. Converting the result again would change nothing. */
export function convert(plan: ConversionPlan, value: unknown, evidence: Evidence): Conversion {
  const fallback =
    value === undefined && plan.planner.options.withDefaults ? defaultOf(plan.roots) : undefined;
  if (fallback === undefined) return settle(plan, value, evidence);
  const { data } = settle(plan, fallback, evidence);
  return new Conversion(data, evidence, {
    key: "",
    value: copy(data),
    inner: undefined,
    next: undefined,
  });
}

/** Converts again and again, until no choice has reason to change. */
function settle(plan: ConversionPlan, value: unknown, evidence: Evidence): Conversion {
  const { maxDepth } = plan.planner.options;
  let data = value;
  let passes: Fill | undefined;
  let earlier: [text: string, Conversion][] | undefined;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const converter = new Converter(evidence, preparedDefault);
    data = converter.convert(plan, data, maxDepth);
    const { fills: inner, isUnsettled } = converter;
    if (inner) passes = { key: "", value: undefined, inner, next: passes };
    const conversion = new Conversion(data, evidence, passes);
    if (!isUnsettled) return conversion;
    if (pass === 0) continue;

    // Conditions that undo each other go round in a cycle. Any start must give the same state of it.
    const text = canonicalText(data, maxDepth, false, getType);
    earlier ??= [];
    const start = earlier.findIndex(([other]) => other === text);
    if (start >= 0) return earlier.slice(start).reduce((a, b) => (a[0] < b[0] ? a : b))[1];
    earlier.push([text, conversion]);
  }
  throw new LimitError(
    `converting is limited to ${MAX_PASSES} passes, and the schema's conditions keep changing the value`,
  );
}

/**
 * A member's default, converted by every schema that applies there. One that would have no end is
 * not filled in, so that converting again adds nothing.
 */
const preparedDefault: DefaultSource = (member, evidence) => {
  member.prepared ??= {
    value: isEndless(member, evidence)
      ? undefined
      : settle(member.plan, member.default, evidence).data,
  };
  return member.prepared.value;
};

/** Whether filling in a default leads to filling in the same one again, inside it. */
function isEndless(member: MemberPlan, evidence: Evidence): boolean {
  const reached = new Set<MemberPlan>();
  const noting: DefaultSource = (inner) => reached.add(inner) && inner.default;
  const visit = ({ plan, default: value }: MemberPlan): unknown =>
    new Converter(evidence, noting).convert(plan, value, plan.planner.options.maxDepth);
  visit(member);
  for (const inner of reached) {
    if (inner === member) return true;
    visit(inner);
  }
  return false;
}
