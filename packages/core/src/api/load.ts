import { own } from "@json-assay/common";
import { messageOf, quote } from "../json/text.ts";
import { link } from "../link/link.ts";
import type { Position } from "../resources/position.ts";
import type { Problem } from "../resources/problem.ts";
import { uriOf } from "../resources/problem.ts";
import { Registry } from "../resources/registry.ts";
import { Resolver } from "../resources/resolver.ts";
import { SchemaError } from "../result/errors.ts";
import { findEntry } from "./entry-point.ts";
import type { Settings } from "./options.ts";

/** Gives the schema at a URI. `referrer` is the location of the reference that needs it. */
export type Loader = (uri: string, context: { readonly referrer: string }) => unknown;

/** A loader that invents a new reference in each document would otherwise never finish. */
const MAX_DOCUMENTS = 10_000;

const needsDocument = ({ missing }: Problem): boolean =>
  missing !== undefined && !missing.includes("#");

/** What stops a schema from compiling. */
function problemsOf(source: unknown, registry: Registry, settings: Settings): readonly Problem[] {
  try {
    const { position, resolver, outer } = findEntry(source, registry, settings);
    link(position, resolver, settings, outer);
    return resolver.problems;
  } catch (error) {
    if (error instanceof SchemaError) return error.problems;
    throw error;
  }
}

/** The documents that a schema needs and a registry lacks, each with the first place to need it. */
export function missingDocuments(
  source: unknown,
  registry: Registry,
  settings: Settings,
): Map<string, Problem> {
  const problems = problemsOf(source, registry, settings);
  const malformed = problems.filter(({ missing }) => missing === undefined);
  if (malformed.length > 0) throw new SchemaError(malformed);
  return byMissingUri(problems);
}

function byMissingUri(problems: readonly Problem[]): Map<string, Problem> {
  const missing = new Map<string, Problem>();
  for (const problem of problems.filter(needsDocument)) {
    if (!missing.has(problem.missing as string)) missing.set(problem.missing as string, problem);
  }
  return missing;
}

/** Follows references that were unresolved, and gives those beyond them that need other documents. */
function missingBeyond(
  unresolved: readonly Problem[],
  registry: Registry,
  visited: Set<Position>,
): Problem[] {
  const resolver = new Resolver(registry);
  const pending = unresolved
    .filter(needsDocument)
    .map((problem) => problem.sought && resolver.resolve(problem.sought, undefined, () => problem));
  for (const position of pending) {
    if (!position || visited.has(position)) continue;
    visited.add(position);
    for (const child of position.children) {
      if (child.holder?.reach !== "nothing") pending.push(child);
    }
    for (const { name, reference } of position.keywords) {
      if (reference) pending.push(resolver.follow(position, name));
    }
  }
  return resolver.problems.filter(needsDocument);
}

/** Loads what a schema needs, a round at a time. It registers all of it, or on failure nothing. */
export async function loadMissing(
  source: unknown,
  registry: Registry,
  settings: Settings,
  load: Loader,
): Promise<void> {
  const staged = new Registry(settings, registry.viewFor(settings));
  const requested = new Set<string>();
  /** Documents that are loaded, and wait for their metaschemas. */
  const waiting = new Map<string, { schema: unknown; dialect: string | undefined }>();

  const request = async (uri: string, problem: Problem): Promise<void> => {
    requested.add(uri);
    try {
      if (requested.size > MAX_DOCUMENTS)
        throw new Error(`the limit is ${MAX_DOCUMENTS} documents`);
      const schema = await load(uri, { referrer: uriOf(problem) });
      if (schema === undefined) throw new Error("the loader gave nothing");
      waiting.set(uri, { schema, dialect: own(problem, "dialect") });
    } catch (cause) {
      const reason = `cannot load ${quote(uri, 500)}: ${messageOf(cause)}`;
      throw new SchemaError([{ ...problem, reason }], { cause });
    }
  };

  const stageWaiting = (): Problem[] => {
    const blocked: Problem[] = [];
    const count = waiting.size;
    for (const [uri, { schema, dialect }] of waiting) {
      const index = staged.load(schema, uri, undefined, dialect);
      blocked.push(...index.problems);
      if (index.problems.length > 0) continue;
      staged.add([index]);
      waiting.delete(uri);
    }
    return waiting.size > 0 && waiting.size < count ? stageWaiting() : blocked;
  };

  const visited = new Set<Position>();
  let unresolved: readonly Problem[] = [];
  for (;;) {
    let problems: readonly Problem[] = stageWaiting();
    if (problems.length === 0) {
      // Linking from the start after each round would take quadratic time on a chain of documents.
      unresolved = missingBeyond(unresolved, staged, visited);
      if (!unresolved.some(({ missing }) => !requested.has(missing as string))) {
        unresolved = problemsOf(source, staged, settings);
      }
      problems = unresolved;
    }
    if (problems.length === 0) break;
    const wanted = [...byMissingUri(problems)].filter(([uri]) => !requested.has(uri));
    if (wanted.length === 0) throw new SchemaError(problems);
    await Promise.all(wanted.map(([uri, problem]) => request(uri, problem)));
  }
  registry.add(staged.documents);
}
