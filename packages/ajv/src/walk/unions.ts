// Ajv converts data in every branch that it tries. Here only one branch does.

import { ANY, typesOf } from "@json-assay/core/internal";
import type { CompiledSchema, Step } from "./compiled-schema.ts";
import { passesWithoutDefaults } from "./defaults.ts";
import type { Change } from "./journal.ts";
import type { KeywordUse, StepMaker } from "./keyword-use.ts";
import { assertsNothing } from "./logic.ts";
import type { Run } from "./run.ts";
import { ajvTypeOf } from "./values.ts";

/** A branch that passes once these changes are made. */
interface Trial {
  readonly branch: CompiledSchema;
  readonly changes: readonly Change[];
}

const attempt = (branch: CompiledSchema, run: Run): boolean => run.attempt(() => branch.apply(run));

const count = ({ changes }: Trial, kind: Change["kind"]): number =>
  changes.filter((change) => change.kind === kind).length;

/** The branches that pass once converted, those that lose least first. The data is left as it was. */
function trials(
  branches: readonly CompiledSchema[],
  run: Run,
  isEnough: (passed: readonly Trial[]) => boolean,
): Trial[] {
  const { evaluated, mark } = run;
  const passed: Trial[] = [];
  run.evaluated = undefined;
  for (const branch of branches) {
    if (!attempt(branch, run)) continue;
    passed.push({ branch, changes: run.undo(mark) });
    if (isEnough(passed)) break;
  }
  run.evaluated = evaluated;
  return passed.sort((a, b) => count(a, "removal") - count(b, "removal"));
}

/** Gives a value that passes a branch that branch's defaults too, unless it would then fail. */
function complete(branch: CompiledSchema, run: Run): true {
  if (run.conversion === "full") run.quietly("full", () => attempt(branch, run));
  return true;
}

class Union {
  readonly #branches: readonly CompiledSchema[];
  readonly #use: KeywordUse;

  constructor(branches: readonly CompiledSchema[], use: KeywordUse) {
    this.#branches = branches;
    this.#use = use;
  }

  /** Whether branches may be tried in an order that is not Ajv's, which a user's keyword would notice. */
  get #isPure(): boolean {
    return this.#use.compiler.isPure(this.#use.node);
  }

  /** The indices of the first branches that pass, as Ajv finds them. */
  matches(run: Run, most: number): number[] {
    const found: number[] = [];
    for (const [index, branch] of this.#branches.entries()) {
      if (attempt(branch, run) && found.push(index) === most) break;
    }
    return found;
  }

  convertForAny(run: Run): boolean {
    const isPure = this.#isPure;
    if (isPure) {
      const fits = (branch: CompiledSchema): boolean =>
        run.quietly("unclaimed", () => attempt(branch, run));
      const branch = this.#branches.find(fits);
      if (branch) return complete(branch, run);
      if (run.conversion === "unclaimed") return false;
    }
    const isEnough = (passed: readonly Trial[]): boolean =>
      !isPure || count(passed.at(-1) as Trial, "removal") === 0;
    const best = trials(isPure ? this.#branches : this.#takersFirst(run), run, isEnough).at(0);
    run.redo(best?.changes ?? []);
    return best !== undefined;
  }

  /** The indices of the branches that count as passing, once the value is converted for one. */
  convertForOne(run: Run): number[] {
    const branches = this.#branches;
    const asItIs = (): number[] => run.quietly("none", () => this.matches(run, 2));
    const hasOne = (): boolean => asItIs().length === 1;
    if (this.#isPure && (hasOne() || passesWithoutDefaults(run, hasOne))) {
      const found = asItIs();
      const { mark } = run;
      complete(branches[found[0] as number] as CompiledSchema, run);
      if (run.mark > mark && !hasOne() && !passesWithoutDefaults(run, hasOne)) run.undo(mark);
      return found;
    }
    const isEnough = (passed: readonly Trial[]): boolean =>
      passed.filter(({ changes }) => changes.length === 0).length > 1;
    const passed = trials(branches, run, isEnough);
    const { mark } = run;
    for (const { branch, changes } of passed) {
      run.redo(changes);
      const isAlone = (): boolean =>
        passed.every((other) => other.branch === branch || !run.passes(other.branch));
      if (isAlone()) return [branches.indexOf(branch)];
      run.undo(mark);
    }
    if (passed.length > 1 && passesWithoutDefaults(run, hasOne)) return asItIs();
    return passed.slice(0, 2).map(({ branch }) => branches.indexOf(branch));
  }

  /** Lets the branches that pass say which members they evaluate. */
  noteEvaluated(run: Run): void {
    if (run.evaluated) for (const branch of this.#branches) run.passes(branch);
  }

  /** The branches that take the value's type before the others, so that none coerces it without need. */
  #takersFirst({ value }: Run): CompiledSchema[] {
    const type = ajvTypeOf(value, this.#use.compiler.strictNumbers);
    const rank = ({ node }: CompiledSchema): number => (typesOf(node) & type ? 0 : 1);
    return this.#branches.toSorted((a, b) => rank(a) - rank(b));
  }
}

const choosesBranch = ({ conversion }: Run): boolean =>
  conversion === "full" || conversion === "unclaimed";

export const union: StepMaker<"union"> = ({ nodes, exclusive }, use): Step => {
  const branches = new Union(
    nodes.map((node) => use.compile(node)),
    use,
  );
  const isOpen = nodes.some(assertsNothing);
  const hasMatch = (run: Run): boolean => {
    // From 2019-09 on, Ajv tries every branch, and each may convert.
    if (run.conversion === "literal" && use.compiler.isModern)
      return branches.matches(run, Infinity).length > 0;
    if (isOpen) return true;
    return choosesBranch(run) ? branches.convertForAny(run) : branches.matches(run, 1).length > 0;
  };
  const passesAny = (run: Run): boolean =>
    hasMatch(run) || use.fail(run, {}, "must match a schema in anyOf");
  const passesOne = (run: Run): boolean => {
    const found = choosesBranch(run) ? branches.convertForOne(run) : branches.matches(run, 2);
    const passingSchemas = found.length > 0 ? found : null;
    return (
      found.length === 1 ||
      use.fail(run, { passingSchemas }, "must match exactly one schema in oneOf")
    );
  };
  const passes = exclusive ? passesOne : passesAny;
  return {
    on: ANY,
    apply(_, run) {
      const start = run.errors.length;
      if (!passes(run)) return false;
      run.dropErrorsFrom(start);
      if (!exclusive || choosesBranch(run)) branches.noteEvaluated(run);
      return true;
    },
  };
};
