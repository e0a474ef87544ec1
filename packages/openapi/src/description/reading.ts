import { getType, SchemaError } from "json-assay";
import type { Settings } from "../options.ts";
import { Documents, type Problem } from "./documents.ts";
import type { Operation } from "./model.ts";
import { readOperations } from "./operations.ts";

export interface Description {
  readonly documents: Documents;
  readonly operations: readonly Operation[];
}

/** Asks for the documents that some references need, and is given each that can be had. */
export type Reading = Generator<
  ReadonlyMap<string, Problem>,
  Description,
  ReadonlyMap<string, unknown>
>;

const namesItself = (document: unknown): boolean =>
  getType(document) === "object" &&
  ["openapi", "$id"].some((field) => Object.hasOwn(document as object, field));

/** Reads a description. It leaves loading to its caller, which may or may not wait for that. */
export function* readDescription(description: unknown, settings: Settings): Reading {
  const documents = new Documents(description, settings);
  const given = new Map<string, unknown>();
  for (const [name, document] of Object.entries(settings.documents)) {
    const { uri } = documents.evaluator.lookUp(name, documents.root.source.document);
    if (namesItself(document)) documents.add(document, uri);
    else given.set(uri, document);
  }

  const asked = new Set<string>();
  for (;;) {
    try {
      return { documents, operations: readOperations(documents) };
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      const wanted = new Map<string, Problem>();
      for (const problem of error.problems) {
        const { missing = "#" } = problem;
        if (!missing.includes("#") && !asked.has(missing) && !wanted.has(missing))
          wanted.set(missing, problem);
      }
      const loaded = yield new Map([...wanted].filter(([uri]) => !given.has(uri)));
      const found = [...wanted].filter(([uri]) => given.has(uri) || loaded.has(uri));
      if (found.length === 0) throw error;
      for (const [uri, problem] of found) {
        asked.add(uri);
        documents.add(given.has(uri) ? given.get(uri) : loaded.get(uri), uri, problem);
      }
    }
  }
}

/** Finishes a reading with a function that loads at once, or gives nothing. */
export function finishReading(
  reading: Reading,
  load?: (uri: string, problem: Problem) => unknown,
): Description {
  let step = reading.next();
  while (!step.done) {
    step = reading.next(
      new Map(load ? [...step.value].map(([uri, problem]) => [uri, load(uri, problem)]) : []),
    );
  }
  return step.value;
}
