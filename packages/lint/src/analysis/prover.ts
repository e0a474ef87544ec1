// Proves that no value meets some constraints. Where it cannot tell, or runs out of steps, it finds nothing.

import {
  ANY,
  ARRAY,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type TypeSet,
  typeOf,
  verdictOn,
} from "@json-assay/core/internal";
import {
  type Constraint,
  type Constraints,
  constraintsOf,
  constraintsOfAll,
  ofKind,
  together,
  typesIn,
} from "./constraints.ts";
import { implies } from "./implication.ts";
import { limitsInConflict } from "./limits.ts";
import { appliedTo, forbidding, schemasIn } from "./members.ts";

/** Why no value meets some constraints. */
export interface Conflict {
  readonly kind: "types" | "values" | "limits" | "forbidden" | "endless" | "negated";
  readonly causes: Constraints;
  /** The members that lead to it, each of which must be there. */
  readonly path: readonly (string | number)[];
  /** The property that is required, and `forbidden` or `endless`. */
  readonly name?: string;
  /** Whether it is that of a union's first branch, and each of the others has one too. */
  readonly isInBranch?: boolean;
}

/** The types that keywords tell apart. */
export const TYPE_GROUPS = [OBJECT, ARRAY, STRING, NUMBER, BOOLEAN, NULL];

const STEPS = 300;
const MAX_DEPTH = 8;

function typeConflict(all: Constraints, types: TypeSet): Conflict {
  const end = all.findIndex((_, at) => !(typesIn(all.slice(0, at + 1)) & types));
  const last = all[end] as Constraint;
  const before = all.slice(0, end).filter(({ admits }) => admits !== ANY && last.admits !== 0);
  const opposed = before.find(({ admits }) => !(admits & last.admits));
  return { kind: "types", causes: [...(opposed ? [opposed] : before), last], path: [] };
}

/** Answers one question, within a bounded number of steps. */
export class Prover {
  #steps: number;
  #depth = 0;
  /** What is being asked of the objects that must hold the current value. */
  #holders: Constraints[] = [];

  /** `size` is how much more the question is worth: how many names or values its schema lists. */
  constructor(size = 0) {
    this.#steps = STEPS + size;
  }

  /** Counts a step, and says whether there was one left. */
  step(): boolean {
    return --this.#steps > 0;
  }

  /** Runs a further question, unless it is too deep. */
  nested<Answer>(ask: () => Answer): Answer | undefined {
    if (this.#depth >= MAX_DEPTH || !this.step()) return undefined;
    this.#depth++;
    const answer = ask();
    this.#depth--;
    return answer;
  }

  /** Why no value of the types `among` meets all the constraints. */
  conflictIn(all: Constraints, among: TypeSet = ANY): Conflict | undefined {
    let types = typesIn(all) & among;
    if (types === 0) return typeConflict(all, typesIn(all) ? among : ANY);
    if (all.some(({ kind }) => kind === "values")) return this.#valueConflict(all, types);
    let first: Conflict | undefined;
    for (const group of TYPE_GROUPS.filter((each) => each & types)) {
      const conflict = this.conflictOfType(all, types & group);
      if (conflict) types &= ~group;
      first ??= conflict;
    }
    return TYPE_GROUPS.some((group) => group & types) ? this.#logicConflict(all, types) : first;
  }

  /** The same for one of the `TYPE_GROUPS`, by the keywords that are about that type. */
  conflictOfType(all: Constraints, types: TypeSet): Conflict | undefined {
    const causes = limitsInConflict(all, types);
    if (causes) return { kind: "limits", causes, path: [] };
    if (types === OBJECT) return this.#propertyConflict(all);
    return types === ARRAY ? this.#itemConflict(all) : undefined;
  }

  #valueConflict(all: Constraints, types: TypeSet): Conflict | undefined {
    const fewest = ofKind(all, "values").reduce((a, b) =>
      b.values.length < a.values.length ? b : a,
    );
    const causes = new Set<Constraint>([fewest]);
    for (const value of fewest.values) {
      const refusing = all.find(
        (each) => each !== fewest && verdictOn({ rules: [each] }, value) === false,
      );
      if (refusing) causes.add(refusing);
      if (!this.step() || (!refusing && typeOf(value) & types)) return undefined;
    }
    return { kind: "values", causes: [...causes], path: [] };
  }

  #propertyConflict(all: Constraints): Conflict | undefined {
    for (const required of ofKind(all, "required")) {
      for (const name of required.names) {
        if (!this.step()) return undefined;
        const applied = appliedTo(all, name);
        const closed = forbidding(all, name, applied);
        if (closed) return { kind: "forbidden", causes: [required, closed], path: [], name };
        const inner = constraintsOfAll(schemasIn(applied));
        const holders = [...this.#holders, all];
        const repeats = (outer: Constraints): boolean =>
          outer.every((each) => inner.includes(each));
        if (typesIn(inner) === OBJECT && holders.some(repeats))
          return { kind: "endless", causes: [required], path: [], name };
        const conflict = this.#within(name, inner, holders);
        if (conflict) return conflict;
      }
    }
    return undefined;
  }

  #itemConflict(all: Constraints): Conflict | undefined {
    const bounds = ofKind(all, "bound").filter(
      ({ on, comparison }) => on === ARRAY && comparison === ">=",
    );
    const least = Math.max(0, ...bounds.map(({ limit }) => Number(limit)));
    const distinct = Math.max(0, ...ofKind(all, "tuple").map(({ nodes }) => nodes.length)) + 1;
    for (let index = 0; index < Math.min(least, distinct) && this.step(); index++) {
      const conflict = this.#within(index, constraintsOfAll(schemasIn(appliedTo(all, index))));
      if (conflict) return conflict;
    }
    const ofEach = ofKind(all, "otherItems").flatMap(({ from, node }) => (from === 0 ? node : []));
    for (const { min, node } of ofKind(all, "contains")) {
      const conflict = min > 0 && this.#within(-1, constraintsOfAll([node, ...ofEach]));
      if (conflict) return conflict;
    }
    return undefined;
  }

  #within(
    key: string | number,
    inner: Constraints,
    holders: Constraints[] = [],
  ): Conflict | undefined {
    const outer = this.#holders;
    this.#holders = holders;
    const conflict = this.nested(() => this.conflictIn(inner));
    this.#holders = outer;
    return conflict && { ...conflict, path: [key, ...conflict.path] };
  }

  #logicConflict(all: Constraints, types: TypeSet): Conflict | undefined {
    for (const constraint of all) {
      if (constraint.kind !== "not" && constraint.kind !== "union") continue;
      const others = all.filter((each) => each !== constraint);
      if (constraint.kind === "not") {
        if (implies({ all: others, types, prover: this }, constraint.node))
          return { kind: "negated", causes: [constraint], path: [] };
        continue;
      }
      let first: Conflict | undefined;
      const isDead = constraint.nodes.every((branch) => {
        const conflict = this.nested(() =>
          this.conflictIn(together(constraintsOf(branch), others), types),
        );
        first ??= conflict;
        return conflict;
      });
      if (isDead && first) return { ...first, isInBranch: true };
    }
    return undefined;
  }
}
