import { decodeFragment, type Resource, resolveUri } from "@json-assay/core/internal";
import { hostWith } from "@json-assay/http/internal";
import {
  Evaluator,
  getType,
  type Issue,
  isJsonPointer,
  jsonpGet,
  SchemaError,
  type Validator,
} from "@json-assay/main";
import type { Settings } from "../options.ts";
import { Flaws, type Problem } from "./flaws.ts";
import { isHarmless, OBJECTS, type ObjectKind } from "./objects.ts";
import { Place } from "./place.ts";
import { withoutUnreadParts } from "./unread-parts.ts";

/** The dialect of the schemas that this package writes around those of a description. */
export const OWN_DIALECT = "https://json-schema.org/draft/2020-12/schema";

const fieldOf = (value: unknown, name: string): unknown => jsonpGet(value, `/${name}`);

function complaintAbout(description: unknown): [pointer: string, reason: string] | undefined {
  if (getType(description) !== "object") {
    const hint = typeof description === "string" ? ": to read a file, use loadOpenApi" : "";
    return [
      "",
      `expected an OpenAPI description as an object, found ${getType(description)}${hint}`,
    ];
  }
  const version = fieldOf(description, "openapi");
  if (typeof version === "string" && /^3\.[012](?:\.|$)/.test(version)) return undefined;
  if (fieldOf(description, "swagger"))
    return [
      "/swagger",
      "Swagger 2.0 is not supported: convert it to OpenAPI 3, as with the npm package swagger2openapi",
    ];
  const found =
    version === undefined
      ? "none"
      : typeof version === "string"
        ? JSON.stringify(version)
        : getType(version);
  return [
    "/openapi",
    `expected "openapi" to be a version from "3.0.0" to "3.2.x", as a string, found ${found}`,
  ];
}

/** The documents of one description: registers them, and follows references among them. */
export class Documents {
  readonly evaluator: Evaluator;
  readonly root: Place;
  /** Those of the present reading. */
  flaws = new Flaws();
  /** What makes another document a description of the same version. */
  readonly #heading: object;
  readonly #checkers = new Map<ObjectKind, Validator>();
  readonly #targets = new Map<string, Place>();

  constructor(description: unknown, { uri, forSchemas, discriminator, nullable }: Settings) {
    const [pointer, reason] = complaintAbout(description) ?? [];
    if (reason) throw new SchemaError([{ reason, document: uri, pointer: pointer ?? "" }]);
    const [openapi, jsonSchemaDialect] = ["openapi", "jsonSchemaDialect"].map((name) =>
      fieldOf(description, name),
    );
    this.#heading = { openapi, jsonSchemaDialect };
    this.evaluator = new Evaluator({
      validateFormats: true,
      ...forSchemas,
      isDescription: true,
      host: hostWith({
        description: {
          nullableOverrides: nullable === "lenient",
          discriminatorDecides: discriminator === "decide",
        },
      }),
      dialect: String(openapi).startsWith("3.0")
        ? "openapi3.0"
        : String(jsonSchemaDialect ?? "openapi3.1"),
    });
    this.evaluator.addSchema(
      withoutUnreadParts(description as object, discriminator === "decide"),
      uri,
    );
    this.root = this.#locate("", new Place(undefined, { document: uri, base: uri }));
  }

  /** What is wrong with the schemas in `components`, whether or not they are used. */
  get malformedComponents(): Problem[] {
    const { index } = this.#resourceAt(this.root.source.base) ?? {};
    return [...(index?.components.values() ?? [])].flatMap(
      (each) => index?.deferredProblems.get(each) ?? [],
    );
  }

  /** Registers a document that a reference needs. One that is no schema only holds some. */
  add(document: unknown, uri: string, problem?: Problem): void {
    const isObject = getType(document) === "object";
    const addAsHolder = () =>
      this.evaluator.addSchema({ ...this.#heading, ...(document as object) }, uri);
    if (isObject && problem && problem.sought === undefined) return void addAsHolder();
    try {
      this.evaluator.addSchema(document as object, uri);
    } catch (error) {
      // A table of schemas may have one named "type", which as a keyword would be malformed.
      const isTable = isObject && problem?.sought?.includes("#/") && !fieldOf(document, "$schema");
      if (!isTable) throw error;
      addAsHolder();
    }
  }

  /** The object at a place, or the one that it refers to, once it is known to be of a kind. */
  open(place: Place, kind: ObjectKind): Place {
    return this.check(this.chainFrom(place).at(-1) as Place, kind);
  }

  /** A place, and those that its `$ref` leads to in turn. */
  chainFrom(place: Place): Place[] {
    const chain = [place];
    for (const link of chain) {
      const reference = getType(link.value) === "object" ? link.get("$ref") : undefined;
      if (reference === undefined) break;
      const at = link.at("$ref") as Place;
      if (typeof reference !== "string")
        at.refuse(`"$ref" must be a string, found ${getType(reference)}`);
      const target = this.follow(reference as string, at);
      if (chain.some(({ value }) => value === target.value))
        at.refuse("references go round in a loop");
      chain.push(target);
    }
    return chain;
  }

  follow(reference: string, from: Place): Place {
    const key = `${from.source.base} ${reference}`;
    const target = this.#targets.get(key) ?? this.#locate(reference, from);
    this.#targets.set(key, target);
    return target;
  }

  check(place: Place, kind: ObjectKind): Place {
    if (kind === "map" && getType(place.value) === "object") return place;
    const checker =
      this.#checkers.get(kind) ??
      new Evaluator({ engine: "interpreted" }).compile(OBJECTS[kind] as object);
    this.#checkers.set(kind, checker);
    if (checker.check(place.value)) return place;
    const { issues } = checker.evaluate(place.value);
    const toProblem = ({ pointer, message }: Issue): Problem => ({
      ...place.problem(message),
      pointer: place.pointer + pointer,
    });
    this.flaws.note(issues.map(toProblem));
    const harmful = issues.filter((issue) => !isHarmless(issue, kind));
    if (harmful.length > 0) throw new SchemaError(harmful.map(toProblem));
    return place;
  }

  #resourceAt(uri: string): Resource | undefined {
    return this.evaluator.internals.registry.find(uri)?.resource;
  }

  #locate(reference: string, from: Place): Place {
    const [uri, encoded] = resolveUri(from.source.base, reference);
    const [resource, fragment] = [this.#resourceAt(uri), decodeFragment(encoded)];
    const cannot = `cannot resolve the reference ${JSON.stringify(reference)}`;
    if (!resource)
      return from.refuse(`${cannot}: no document is given as ${JSON.stringify(uri)}`, uri);
    const value = isJsonPointer(fragment) ? jsonpGet(resource.root.schema, fragment) : undefined;
    if (value === undefined) from.refuse(`${cannot}: there is nothing at that pointer`);
    const isHolder = fragment === "" && reference !== "" && resource.index.isContainer;
    const {
      openapi: _,
      jsonSchemaDialect: __,
      ...own
    } = isHolder ? (value as Record<string, unknown>) : {};
    return new Place(
      isHolder ? own : value,
      {
        document: resource.document,
        base: resource.uri,
        index: resource === resource.index.root?.resource ? resource.index : undefined,
      },
      fragment,
    );
  }
}
