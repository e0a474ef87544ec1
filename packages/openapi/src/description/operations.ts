import { SchemaError } from "json-assay";
import { type Documents, OWN_DIALECT } from "./documents.ts";
import type { Operation, Parameter } from "./model.ts";
import { METHODS } from "./objects.ts";
import { PartReader } from "./parts.ts";
import type { Place } from "./place.ts";
import { basePathsOf } from "./servers.ts";

/** Other fields of a description say all there is to say of these. */
const IGNORED_HEADERS = ["accept", "content-type", "authorization"];

export const namesIn = (template: string): string[] =>
  [...template.matchAll(/\{([^{}]*)\}/g)].map(([, name]) => name as string);

const identityOf = ({ name, in: location }: Parameter): string =>
  `${location} ${location === "header" ? name.toLowerCase() : name}`;

type Inherited = Pick<Operation, "basePaths" | "security">;

class OperationReader {
  readonly parts: PartReader;
  readonly #documents: Documents;

  constructor(documents: Documents) {
    this.parts = new PartReader(documents);
    this.#documents = documents;
  }

  all(): Operation[] {
    const root = this.#documents.check(this.#documents.root, "root");
    if (!["paths", "components", "webhooks"].some((field) => root.get(field)))
      root.refuse('expected "paths"');
    const inherited = {
      basePaths: basePathsOf(root, this.#documents) ?? [""],
      security: this.parts.security(root) ?? [],
    };
    return this.parts
      .each(root.at("paths"), (item, path) =>
        path.startsWith("x-") ? [] : this.#ofPath(item, path, inherited),
      )
      .flat();
  }

  #ofPath(item: Place, path: string, inherited: Inherited): Operation[] {
    if (!/^\/(?:[^{}]|\{[^{}/]+\})*$/.test(path)) {
      item.refuse('a path must start with "/", and its braces must hold names, as in "/pets/{id}"');
    }
    // A path item may have fields beside its `$ref`.
    const layers = this.#documents
      .chainFrom(item)
      .map((layer) => this.#documents.check(layer, "pathItem"));
    const ownerOf = (field: string): Place => layers.find((layer) => layer.at(field)) ?? item;
    const shared = this.#parameters(ownerOf("parameters"));
    const basePaths = basePathsOf(ownerOf("servers"), this.#documents) ?? inherited.basePaths;
    const read = (place: Place, method: string): Operation =>
      this.#operation(this.#documents.open(place, "operation"), method, path, shared, {
        ...inherited,
        basePaths,
      });
    const usual = layers.flatMap((layer) =>
      this.parts.eachOf(layer.members, (place, field) =>
        METHODS.includes(field) && ownerOf(field) === layer
          ? [read(place, field.toUpperCase())]
          : [],
      ),
    );
    return [
      ...usual.flat(),
      ...this.parts.each(ownerOf("additionalOperations").at("additionalOperations"), read),
    ];
  }

  /** By their identity. It has none if some could not be read, so that no second fault follows from that. */
  #parameters(owner: Place): Map<string, Parameter> | undefined {
    const found = new Map<string, Parameter>();
    const read = this.parts.each(owner.at("parameters"), (place) => {
      const parameter = this.parts.parameter(place);
      const identity = identityOf(parameter);
      if (found.has(identity))
        place.refuse(
          `the ${parameter.in} parameter ${JSON.stringify(parameter.name)} is listed twice`,
        );
      found.set(identity, parameter);
    });
    return read.length === (owner.get<unknown[]>("parameters")?.length ?? 0) ? found : undefined;
  }

  #operation(
    place: Place,
    method: string,
    path: string,
    shared: Map<string, Parameter> | undefined,
    inherited: Inherited,
  ): Operation {
    const { parts } = this;
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(method))
      place.refuse(`${JSON.stringify(method)} is not an HTTP method`);
    const own = this.#parameters(place);
    const parameters = [...new Map([...(shared ?? []), ...(own ?? [])]).values()].filter(
      (each) => each.in !== "header" || !IGNORED_HEADERS.includes(each.name.toLowerCase()),
    );
    if (shared && own) checkParameters(parameters, path, place);
    const responses = parts.each(place.at("responses"), (response, status) => {
      if (status.startsWith("x-")) return [];
      if (!/^(?:[1-5](?:\d\d|XX)|DEFAULT)$/.test(status.toUpperCase())) {
        response.refuse('expected a status such as "200", a range such as "2XX", or "default"');
      }
      return [[status.toUpperCase(), parts.response(response)] as const];
    });
    const given = place.at("requestBody");
    const body = given && this.#documents.open(given, "requestBody");
    return {
      method,
      path,
      basePaths: basePathsOf(place, this.#documents) ?? inherited.basePaths,
      operationId: place.get("operationId"),
      parameters,
      body: body && { required: body.get("required") === true, content: parts.content(body) },
      responses: new Map(responses.flat()),
      security: parts.security(place) ?? inherited.security,
      refuse: (reason) => place.refuse(reason),
    };
  }
}

function checkParameters(parameters: readonly Parameter[], path: string, place: Place): void {
  const namesAt = (location: string): string[] =>
    parameters.filter((each) => each.in === location).map(({ name }) => name);
  const [declared, used] = [namesAt("path"), namesIn(path)];
  const undeclared = used.find((name) => !declared.includes(name));
  const unused = declared.find((name) => !used.includes(name));
  if (undeclared !== undefined)
    place.refuse(`the path has {${undeclared}}, which no path parameter describes`);
  if (unused !== undefined)
    place.refuse(
      `the path parameter ${JSON.stringify(unused)} is not in the path: write it as {${unused}}`,
    );
  const wholes = namesAt("querystring").length;
  if (wholes > 0 && wholes + namesAt("query").length > 1)
    place.refuse("a querystring must be the only parameter for the query");
}

/** A description's operations. Throws a SchemaError for what is wrong with them, or with their schemas. */
export function readOperations(documents: Documents): Operation[] {
  const reader = new OperationReader(documents);
  const operations = reader.all();
  const { problems, schemas } = reader.parts;
  const distinct = new Map(
    problems.map((each) => [`${each.document} ${each.pointer} ${each.reason}`, each]),
  );
  if (problems.length > 0) throw new SchemaError([...distinct.values()]);
  // Linking them all at once finds every broken reference, and compiles nothing yet.
  const prefixItems = [true, ...[...schemas.values()].map(($ref) => ({ $ref }))];
  documents.evaluator.compile({ $schema: OWN_DIALECT, prefixItems } as object, {
    engine: "interpreted",
  });
  return operations;
}
