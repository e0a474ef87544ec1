import { addToGroup } from "../../json/groups.ts";
import type { PathKey } from "../../json/types.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { Outcome } from "../outcome.ts";

/** A path from a value down to a place in it. Equal paths are the same object. */
export class Path {
  readonly key: PathKey | undefined;
  readonly rest: Path | undefined;
  readonly depth: number;
  #longer: Map<PathKey, Path> | undefined;

  constructor(key?: PathKey, rest?: Path) {
    this.key = key;
    this.rest = rest;
    this.depth = rest ? rest.depth + 1 : 0;
  }

  /** The same place, seen from the container that holds the value at `key`. */
  under(key: PathKey): Path {
    this.#longer ??= new Map();
    const path = this.#longer.get(key) ?? new Path(key, this);
    this.#longer.set(key, path);
    return path;
  }

  keys(): PathKey[] {
    const keys: PathKey[] = [];
    for (let path: Path = this; path.rest; path = path.rest) keys.push(path.key as PathKey);
    return keys;
  }
}

/** An issue in the making. */
export interface Finding {
  readonly path: Path;
  readonly failure: Failure;
  /** The keyword that failed, for `errorMessage` to find its text by. */
  readonly keyword: string;
  /** Where suggestions come from: the outcome for the value, or for the object that it is in. */
  readonly origin: Outcome;
  /** The text that an `errorMessage` gave. */
  readonly text?: string;
  /** Counts when branches are ranked, but would mislead if it were shown. */
  readonly isHidden?: boolean;
}

export function groupByPath(findings: readonly Finding[]): Map<Path, Finding[]> {
  const groups = new Map<Path, Finding[]>();
  for (const finding of findings) {
    addToGroup(groups, finding.path, finding);
  }
  return groups;
}

/** The values that a finding says are allowed, if it is of that kind. */
export const allowedBy = ({ failure }: Finding): readonly unknown[] | undefined =>
  failure.code === "enum"
    ? failure.params.allowed
    : failure.code === "const"
      ? [failure.params.expected]
      : undefined;

export const isMissing = ({ failure: { code } }: Finding): boolean =>
  code === "required" || code === "dependentRequired";

export const isForbidden = ({ failure: { code } }: Finding): boolean =>
  code === "additionalProperties" || code === "additionalItems" || code === "false";

export const namesIn = ({ sample }: Outcome): readonly string[] =>
  typeof sample === "object" ? sample : [];
