import { own } from "@json-assay/common";
import type { Engine } from "../engines/engine.ts";
import type { Guards } from "../engines/guards/guards.ts";
import { snapshots } from "../errors/snapshot.ts";
import { Recorder } from "../errors/tree/recorder.ts";
import { isContainer, type PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import type { Node } from "../link/node.ts";
import { childrenFirst, type Outcome } from "../result/outcome.ts";
import { isExpectation, type Miss } from "./miss.ts";
import { type Attempt, rank } from "./rank.ts";

/** Enough errors to rank a branch by. */
const MAX_ERRORS = 100;

const under = (key: PathKey, { path, failure }: Miss): Miss => ({
  path: { key, depth: path.depth + 1 },
  failure,
});

function missOf(failure: Failure): Miss {
  const miss = { path: { key: undefined, depth: 0 }, failure };
  const isAboutName = failure.code === "required" || failure.code === "dependentRequired";
  const keys = isAboutName ? [failure.params.property] : failure.member;
  return keys.reduceRight<Miss>((inner, key) => under(key, inner), miss);
}

function nearestOf(attempts: readonly Attempt[], value: unknown): Attempt {
  const admitting = isContainer(value)
    ? undefined
    : attempts.find(({ findings }) => !findings.some(isExpectation));
  return admitting ?? (rank(attempts)[0] as Attempt);
}

/** Finds how values fail schemas. It remembers what it has seen, so values must not change. */
export class MissFinder {
  readonly #recorder: Recorder;
  readonly #known = new Map<Outcome, readonly Miss[]>();

  constructor(engine: Engine, guards: Guards, maxDepth: number) {
    this.#recorder = new Recorder(engine, guards, {
      maxDepth,
      maxErrors: MAX_ERRORS,
      shortCircuit: false,
      isAnnotating: false,
      isVerbose: false,
      snapshots,
    });
  }

  /** A union that fails further inside counts with the misses of its nearest branch. */
  missesOf(node: Node, value: unknown, levels: number): readonly Miss[] {
    return this.#read(this.#recorder.recordBranch(node, value, levels));
  }

  #read(root: Outcome): readonly Miss[] {
    const known = this.#known;
    if (!known.has(root)) {
      for (const outcome of childrenFirst(root, known)) known.set(outcome, this.#collect(outcome));
    }
    return known.get(root) as readonly Miss[];
  }

  #collect(outcome: Outcome): Miss[] {
    const misses: Miss[] = [];
    let attempts: Attempt[] = [];
    for (let entry = outcome.first; entry; entry = entry.next) {
      if (entry.kind === "error") misses.push(missOf(entry.detail));
      else if (entry.kind === "cause") {
        const { key, detail } = entry;
        for (const miss of this.#read(own(detail, "asDeclared") ?? detail))
          misses.push(key === undefined ? miss : under(key, miss));
      } else if (entry.kind === "branch") {
        attempts.push({
          node: entry.detail.node as SchemaNode,
          names: outcome.propertyNames ?? [],
          findings: this.#read(entry.detail),
          handicap: 0,
        });
      } else if (attempts.length > 0) {
        misses.push(...nearestOf(attempts, outcome.value).findings);
        attempts = [];
      }
    }
    return misses;
  }
}
