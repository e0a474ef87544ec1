import { getMember, own } from "@json-assay/common";
import { type Result, unjsonp } from "@json-assay/core";
import {
  type BuiltIn,
  checkLoops,
  createEvaluate,
  createWalkingJudge,
  DEFAULT_MAX_DEPTH,
  encodeFragment,
  Guards,
  isObject,
  link,
  type Node,
  Position,
  type Problem,
  plainIssues,
  pointerStep,
  problemAt,
  Resolver,
  type ResourceIndex,
  type Runnable,
  resolveUri,
  withOwnFieldsOnly,
} from "@json-assay/core/internal";
import { Description, type OuterExamples } from "./description.ts";
import type { Documents } from "./documents.ts";

/** Stands for what is malformed or unresolved. No analysis sees through it, and no value gets a verdict from it. */
const unknowable = (name: string): BuiltIn =>
  withOwnFieldsOnly({
    name,
    link: () => () => {
      throw new Error("this part of the schema is not known");
    },
  });

/** The definitions of a draft that has no `$defs`, which references reach all the same. */
function looseDefinitionsOf({ schema, resource }: Position): Position[] {
  const definitions =
    isObject(schema) && !resource.table.keywords.has("$defs") && getMember(schema, "$defs");
  return Object.keys(isObject(definitions) ? definitions : {})
    .map((name) => resource.index.locate(resource, encodeFragment(`/$defs${pointerStep(name)}`)))
    .filter((found) => found instanceof Position);
}

/** Advice takes time in proportion to the schema, so only the first refused values get it. */
const MAX_ADVISED = 500;

/** What the rules look at: a document, linked as far as it can be. */
export class Subject {
  readonly documents: Documents;
  /** Whether every document that references may lead to is at hand. */
  readonly isComplete: boolean;
  /** One node for each schema that is to be linted. */
  readonly nodes: readonly Node[] = [];
  /** What is malformed, and the references that lead nowhere, which have `missing`. */
  readonly problems: Problem[];
  readonly outerExamples: readonly OuterExamples[] = [];
  readonly #byPosition = new Map<Position, Node>();
  #linked: readonly Node[] = [];
  #guards: Guards | undefined;
  #refusals = 0;

  constructor(documents: Documents, isComplete: boolean) {
    const { main, registry } = documents;
    this.documents = documents;
    this.isComplete = isComplete;
    this.problems = documents.allProblems;
    if (!main.root) return;
    if (isObject(main.schema) && getMember(main.schema, "swagger") === "2.0") {
      this.problems = [
        problemAt(main.root, "Swagger 2.0 is not supported: convert it to OpenAPI 3", "swagger"),
      ];
      return;
    }
    const description = main.isContainer ? new Description(main.root, registry) : undefined;
    this.problems = this.problems.concat(description?.problems ?? []);
    this.outerExamples = description?.outerExamples ?? [];
    this.#link(main.root, description?.schemas ?? [main.root, ...looseDefinitionsOf(main.root)]);
    this.nodes = [...this.#byPosition.values()].filter(
      ({ position }) => isObject(position.schema) && this.#isLinted(position.resource.index),
    );
  }

  /** The documents that are referred to and not at hand, each with a place that needs it. */
  get wanted(): Map<string, Problem> {
    const lacks = this.problems.filter(
      (problem) => own(problem, "missing")?.includes("#") === false,
    );
    return new Map(lacks.map((problem) => [problem.missing as string, problem]));
  }

  nodeAt(position: Position | undefined): Node | undefined {
    return position && this.#byPosition.get(position);
  }

  /** The Result of a value against any schema here. It is an `exception` if it met what is not known. */
  evaluate(root: Node, value: unknown): Result {
    const nodes = this.#linked;
    this.#guards ??= new Guards(nodes);
    const given = this.documents.settings;
    const settings =
      this.#refusals < MAX_ADVISED
        ? given
        : { ...given, parts: { ...given.parts, ...plainIssues.adds } };
    const judge = createWalkingJudge({ root }, this.#guards, settings);
    const program: Runnable = {
      root,
      nodes,
      guards: this.#guards,
      judge,
      hasCustomKeywords: false,
    };
    const result = createEvaluate(program, settings)(value);
    if (!result.valid) this.#refusals++;
    return result;
  }

  /** The other files of a description are a part of it. */
  #isLinted(index: ResourceIndex): boolean {
    const { main, problems } = this.documents;
    return index === main || (main.isContainer && problems.has(index));
  }

  #link(root: Position, schemas: Iterable<Position>): void {
    const { main, registry, settings } = this.documents;
    const holder = new Position(true);
    holder.resource = root.resource;
    for (const schema of schemas) holder.children.push(schema);
    const resolver = new Resolver(registry, main);
    const { nodes } = link(holder, resolver, settings, root, true);
    this.#addUnresolved(nodes, resolver);
    const broken = this.#malformedPositions();
    for (const node of nodes) {
      const known = node.definitions.map((each) =>
        isKnown(each, node) ? each : unknowable(each.name),
      );
      node.definitions = broken.has(node.position) ? [unknowable("")] : known;
    }
    // A chain of references that is too long for the engine is too long for the analyses.
    const tooLong = checkLoops(nodes, DEFAULT_MAX_DEPTH);
    this.problems.push(...tooLong);
    this.#linked = tooLong.length > 0 ? [] : nodes;
    for (const node of this.#linked) {
      if (!this.#byPosition.has(node.position)) this.#byPosition.set(node.position, node);
    }
  }

  #malformedPositions(): Set<Position> {
    return new Set(
      [...this.documents.problems].flatMap(([index, problems]) => {
        const { root } = index;
        return root
          ? problems.map(({ pointer }) => index.descend(root, unjsonp(pointer).slice(1))[0])
          : [];
      }),
    );
  }

  /** A resolver tells of each reference once, wherever else it is written. */
  #addUnresolved(nodes: readonly Node[], { problems }: Resolver): void {
    const bySought = new Map(problems.map((problem) => [own(problem, "sought"), problem]));
    for (const { position, definitions, targets, keywordValues } of nodes) {
      for (const { name } of definitions.filter(
        ({ name, reference }) => reference && !targets?.has(name),
      )) {
        const problem = bySought.get(
          resolveUri(position.resource.uri, keywordValues[name] as string).join("#"),
        );
        if (problem)
          this.problems.push({ ...problem, ...problemAt(position, problem.reason, name) });
      }
    }
    for (const problem of problems) if (!own(problem, "sought")) this.problems.push(problem);
  }
}

/** Where a dynamic reference leads depends on who uses the schema, so it is not known either. */
const isKnown = ({ name, reference }: BuiltIn, { targets }: Node): boolean =>
  !reference || (reference === "static" && targets?.has(name) === true);
