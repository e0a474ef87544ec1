import { addToGroup } from "@json-assay/common";
import { getType, SchemaError } from "@json-assay/core";
import { resolveUri } from "@json-assay/core/internal";
import type { Settings } from "../options.ts";
import { Router } from "../routing/router.ts";
import { Documents, OWN_DIALECT } from "./documents.ts";
import { Flaws, keyOf, type Locate, type Problem } from "./flaws.ts";
import type { Operation } from "./model.ts";
import { OperationReader } from "./operations.ts";
import { survey } from "./survey.ts";

export interface Description {
  readonly documents: Documents;
  readonly operations: readonly Operation[];
  readonly router: Router;
  /** Gives problems to `onFlaw`, with the operations that are refused for them. Without it, throws them. */
  report(problems: readonly Problem[], refused: readonly Operation[]): void;
}

/** Asks for the documents that some references need, and is given each, or the SchemaError that says why not. */
export type Reading = Generator<
  ReadonlyMap<string, Problem>,
  Description,
  ReadonlyMap<string, unknown>
>;

const namesItself = (document: unknown): boolean =>
  getType(document) === "object" &&
  ["openapi", "$id"].some((field) => Object.hasOwn(document as object, field));

function requestSchemasOf({ parameters, body }: Operation): (string | undefined)[] {
  const content = [...parameters.flatMap(({ media }) => media ?? []), ...(body?.content ?? [])];
  return [...parameters, ...content]
    .map(({ schema }) => schema)
    .concat(content.map(({ itemSchema }) => itemSchema));
}

/** Reads the operations as far as the documents so far allow. What is wrong goes to their `flaws`. */
function readOperations(documents: Documents): Operation[] {
  documents.flaws = new Flaws();
  const reader = new OperationReader(documents);
  const operations = reader.all();
  // Linking the schemas all at once finds every broken reference, and compiles nothing yet.
  const { standIns } = reader.parts;
  const linked = [...new Set(standIns.values())];
  const prefixItems = [...linked.map(($ref) => ({ $ref })), true];
  const { all: problems, causes } = survey(documents.evaluator, {
    $schema: OWN_DIALECT,
    prefixItems,
  });
  documents.flaws.note([...documents.malformedComponents, ...problems]);
  const causeOf = new Map(linked.map((uri, index) => [uri, causes.at(index)]));
  for (const operation of problems.length > 0 ? operations : []) {
    const found = requestSchemasOf(operation).map((uri) =>
      causeOf.get(standIns.get(uri as string) as string),
    );
    operation.fault ??= found.find(Boolean);
  }
  return operations;
}

function reporter({ onFlaw }: Settings, locate: Locate): Description["report"] {
  return (problems, refused) => {
    if (problems.length > 0 && !onFlaw) {
      const error = new SchemaError(problems);
      error.message += '\nTo load it all the same, give the option "onFlaw".';
      throw error;
    }
    const byFault = new Map<string, string[]>();
    for (const { fault, method, path } of refused)
      addToGroup(byFault, keyOf(fault as Problem), `${method} ${path}`);
    for (const problem of problems) {
      const { reason: message, pointer } = problem;
      onFlaw?.({
        message,
        ...locate(problem),
        pointer,
        refused: byFault.get(keyOf(problem)) ?? [],
      });
    }
  };
}

/** Reads a description. It leaves loading to its caller, which may or may not wait for that. */
export function* readDescription(
  description: unknown,
  settings: Settings,
  locate: Locate,
): Reading {
  const documents = new Documents(description, settings);
  const given = new Map<string, unknown>();
  for (const [name, document] of Object.entries(settings.documents)) {
    const [uri] = resolveUri(documents.root.source.document, name);
    if (namesItself(document)) documents.add(document, uri);
    else given.set(uri, document);
  }

  /** For each document that was asked for: why it cannot be used, if it cannot. */
  const asked = new Map<string, SchemaError | undefined>();
  let operations: Operation[];
  for (;;) {
    operations = readOperations(documents);
    const wanted = new Map<string, Problem>();
    for (const problem of documents.flaws.all) {
      const { missing = "#" } = problem;
      if (!missing.includes("#") && !asked.has(missing) && !wanted.has(missing))
        wanted.set(missing, problem);
    }
    const loaded = yield new Map([...wanted].filter(([uri]) => !given.has(uri)));
    const found = [...wanted].filter(([uri]) => given.has(uri) || loaded.has(uri));
    if (found.length === 0) break;
    for (const [uri, problem] of found) {
      try {
        const document = given.has(uri) ? given.get(uri) : loaded.get(uri);
        if (document instanceof SchemaError) throw document;
        documents.add(document, uri, problem);
        asked.set(uri, undefined);
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        asked.set(uri, error);
      }
    }
  }

  const router = new Router(operations, settings.basePath, settings.multiSegmentParameters);
  const flaws = new Flaws();
  /** A reference to a document that cannot be used stands for what is wrong with that. */
  const causesOf = (problem: Problem): readonly Problem[] =>
    asked.get(problem.missing ?? "")?.problems ?? [problem];
  flaws.note(documents.flaws.all.flatMap(causesOf));
  for (const [operation, rival] of router.rivals) {
    const problem = operation.place.problem(
      `no request could tell it from ${rival.method} ${rival.path}`,
    );
    flaws.note([problem]);
    operation.fault ??= problem;
    rival.fault ??= problem;
  }
  const refused = operations.filter(({ fault }) => fault);
  for (const operation of refused) {
    operation.fault = causesOf(operation.fault as Problem)[0] as Problem;
    flaws.note([operation.fault]);
  }
  const report = reporter(settings, locate);
  report(flaws.all, refused);
  return { documents, operations, router, report };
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
