import { isEqual } from "@json-assay/core";
import type { Documents } from "./documents.ts";
import type { Flaws, Problem } from "./flaws.ts";
import type { DescribedResponse, Operation, Parameter } from "./model.ts";
import { METHODS } from "./objects.ts";
import { PartReader } from "./parts.ts";
import { namesIn, readPathKey } from "./path-key.ts";
import type { Place } from "./place.ts";
import { basePathsOf } from "./servers.ts";

/** Other fields of a description say all there is to say of these. */
const IGNORED_HEADERS = ["accept", "content-type", "authorization"];

const OF_AN_OPERATION = ["security", "parameters", "requestBody"];

const identityOf = ({ name, in: location }: Parameter): string =>
  `${location} ${location === "header" ? name.toLowerCase() : name}`;

/** What an operation takes from the objects around it. */
interface Inherited extends Pick<Operation, "basePaths" | "security" | "fault"> {
  readonly parameters: ReadonlyMap<string, Parameter>;
}

const isMap = (place: Place | undefined): place is Place =>
  typeof place?.value === "object" && place.value !== null;

/** Reads a description's operations. One that is flawed is kept, with its `fault`, so that its requests can be refused. */
export class OperationReader {
  readonly parts: PartReader;
  readonly #documents: Documents;
  readonly #flaws: Flaws;

  constructor(documents: Documents) {
    this.parts = new PartReader(documents);
    this.#documents = documents;
    this.#flaws = documents.flaws;
  }

  all(): Operation[] {
    const { root } = this.#documents;
    if (!["paths", "components", "webhooks"].some((field) => root.get(field)))
      root.refuse('expected "paths"');
    const none = { basePaths: [""], security: [], parameters: new Map(), fault: undefined };
    const inherited = this.#inherit(
      none,
      () => root,
      () => this.#documents.check(root, "root"),
    );
    const paths = root.at("paths");
    return (paths ? this.#documents.open(paths, "map").members : []).flatMap(([key, item]) =>
      key.startsWith("x-") ? [] : this.#ofPath(item, key, inherited),
    );
  }

  /** Adds an object's servers, security and parameters to those around it. `check` sees to its shape. */
  #inherit(outer: Inherited, ownerOf: (field: string) => Place, check: () => unknown): Inherited {
    const flaws = this.#flaws;
    const [, misshapen] = flaws.attempt(check);
    const [basePaths, badServers] = flaws.attempt(() =>
      basePathsOf(ownerOf("servers"), this.#documents),
    );
    const [own, unreadable] = misshapen
      ? []
      : flaws.attempt(() => ({
          parameters: this.#parameters(ownerOf("parameters")),
          security: this.parts.security(ownerOf("security")),
        }));
    return {
      basePaths: basePaths ?? outer.basePaths,
      security: own?.security ?? outer.security,
      parameters: own?.parameters.size
        ? new Map([...outer.parameters, ...own.parameters])
        : outer.parameters,
      fault: outer.fault ?? misshapen ?? badServers ?? unreadable,
    };
  }

  #ofPath(item: Place, key: string, outer: Inherited): Operation[] {
    const documents = this.#documents;
    if (!/^\/(?:[^{}]|\{[^{}/]+\})*$/.test(key))
      this.#note(
        item,
        'a path must start with "/", and its braces must hold names, as in "/pets/{id}"',
      );
    // A path item may have fields beside its `$ref`.
    const [chain, unresolved] = this.#flaws.attempt(() => documents.chainFrom(item));
    const layers = (chain ?? []).filter(isMap);
    const ownerOf = (field: string): Place =>
      layers.find((layer) => layer.at(field)) ?? layers.at(0) ?? item;
    const check = () => chain?.map((layer) => documents.check(layer, "pathItem"));
    // Where its methods are not known, its path must still not count as unknown.
    const refuseAll = (flawed: Inherited): Operation[] =>
      METHODS.map((method) => this.#refused(item, method.toUpperCase(), key, flawed));
    if (layers.length === 0)
      return refuseAll({ ...outer, fault: unresolved ?? this.#flaws.attempt(check)[1] });
    const inherited = this.#inherit(outer, ownerOf, check);
    const additional = ownerOf("additionalOperations").at("additionalOperations");
    const usual = layers.flatMap((layer) =>
      layer.members.flatMap(([field, place]): Place["members"] =>
        METHODS.includes(field) && ownerOf(field) === layer ? [[field.toUpperCase(), place]] : [],
      ),
    );
    const [others = []] = this.#flaws.attempt(
      () => additional && documents.open(additional, "map").members,
    );
    if (inherited.fault !== outer.fault && usual.length + others.length === 0)
      return refuseAll(inherited);
    return [...usual, ...others].map(([method, given]) => {
      const [place, fault] = this.#flaws.attempt(() => documents.chainFrom(given).at(-1));
      return isMap(place)
        ? this.#operation(place, method, key, inherited)
        : this.#refused(given, method, key, {
            ...inherited,
            fault:
              inherited.fault ??
              fault ??
              this.#flaws.attempt(() => documents.open(given, "operation"))[1],
          });
    });
  }

  /** By their identity. */
  #parameters(owner: Place): Map<string, Parameter> {
    const found = new Map<string, [Parameter, Place]>();
    this.parts.each(owner.at("parameters"), (place) => {
      const parameter = this.parts.parameter(place);
      const [, earlier] = found.get(identityOf(parameter)) ?? [];
      const reason = `the ${parameter.in} parameter ${JSON.stringify(parameter.name)} is listed twice`;
      if (earlier && !isEqual(earlier.value, place.value)) place.refuse(reason);
      if (earlier) this.#note(place, reason);
      found.set(identityOf(parameter), [parameter, place]);
    });
    return new Map([...found].map(([identity, [parameter]]) => [identity, parameter]));
  }

  /** An operation of which only the path and the method are known. */
  #refused(place: Place, method: string, path: string, inherited: Inherited): Operation {
    const { basePaths, security, fault } = inherited;
    return {
      method,
      path,
      ...readPathKey(path),
      pathNameOf: (written) => written.replace(/\+$/, ""),
      basePaths,
      operationId: undefined,
      parameters: [],
      body: undefined,
      responses: new Map(),
      security,
      fault,
      place,
    };
  }

  #operation(place: Place, method: string, path: string, outer: Inherited): Operation {
    const inherited = this.#inherit(
      outer,
      () => place,
      () => {
        if (!/^[\w!#$%&'*+.^`|~-]+$/.test(method))
          place.refuse(`${JSON.stringify(method)} is not an HTTP method`);
        this.#documents.check(place, "operation");
      },
    );
    const bare = this.#refused(place, method, path, inherited);
    const all = [...inherited.parameters.values()].filter(
      (each) => each.in !== "header" || !IGNORED_HEADERS.includes(each.name.toLowerCase()),
    );
    const isDeclared = (name: string): boolean =>
      all.some((each) => each.in === "path" && each.name === name);
    const pathNameOf = (written: string): string =>
      isDeclared(written) ? written : bare.pathNameOf(written);
    // Where some parameters could not be read, no second flaw should follow from that.
    const [parameters = [], conflict] = inherited.fault
      ? []
      : this.#flaws.attempt(() => this.#usable(all, { ...bare, pathNameOf }));
    const [body, badBody] = this.#flaws.attempt(() => this.parts.requestBody(place));
    const [responses] = this.#flaws.attempt(() => this.#responses(place));
    return {
      ...bare,
      pathNameOf,
      operationId: place.get("operationId"),
      parameters,
      body,
      responses: responses ?? bare.responses,
      fault: inherited.fault ?? conflict ?? badBody ?? this.#checkAmongResponses(place),
    };
  }

  /** A check of requests that is indented too far. */
  #checkAmongResponses(operation: Place): Problem | undefined {
    const responses = [operation.at("responses")].filter(isMap).flatMap(({ members }) => members);
    const fields = responses.flatMap(([, each]) => (isMap(each) ? each.members : []));
    const [name, place] =
      [...responses, ...fields].find(([key]) => OF_AN_OPERATION.includes(key)) ?? [];
    return place && this.#note(place, `${JSON.stringify(name)} belongs to the operation`);
  }

  #responses(operation: Place): Map<string, DescribedResponse> {
    const responses = new Map<string, DescribedResponse>();
    const given = operation.at("responses");
    const misspelt = given ? undefined : operation.members.find(([key]) => /^resp/i.test(key));
    let unplaced = misspelt?.[1].problem('expected "responses"');
    for (const [key, place] of given ? this.#documents.open(given, "map").members : []) {
      const status = key.toUpperCase();
      if (/^(?:[1-5](?:\d\d|XX)|DEFAULT)$/.test(status))
        responses.set(status, this.parts.response(place));
      else if (!key.startsWith("x-"))
        unplaced = this.#note(
          place,
          'expected a status such as "200", a range such as "2XX", or "default"',
        );
    }
    // It may have been meant for any status that has no response of its own.
    if (unplaced && !responses.has("DEFAULT"))
      responses.set("DEFAULT", { headers: [], content: [], fault: unplaced });
    return responses;
  }

  /** The parameters that a request can have. A mismatch with the path leaves nothing unchecked that could be checked. */
  #usable(parameters: readonly Parameter[], operation: Operation): Parameter[] {
    const { place, path, template, marks, pathNameOf } = operation;
    const namesAt = (location: string): string[] =>
      parameters.filter((each) => each.in === location).map(({ name }) => name);
    const [declared, inTemplate] = [namesAt("path"), namesIn(template).map(pathNameOf)];
    const undeclared = inTemplate.filter((name) => !declared.includes(name));
    const unused = declared.filter(
      (name) => !inTemplate.includes(name) && !namesIn(path).includes(name),
    );
    const mismatches = [
      ...undeclared.map((name) => `the path has {${name}}, which no path parameter describes`),
      ...unused.map(
        (name) =>
          `the path parameter ${JSON.stringify(name)} is not in the path: write it as {${name}}`,
      ),
    ];
    // With both, one is a misspelling of the other, whose schema would go unchecked.
    if (undeclared.length > 0 && unused.length > 0) place.refuse(mismatches[0] as string);
    for (const reason of mismatches) this.#note(place, reason);

    const wholes = namesAt("querystring").length;
    if (wholes > 0 && wholes + namesAt("query").length > 1)
      place.refuse("a querystring must be the only parameter for the query");
    const sent = [...inTemplate, ...marks.map(({ parameter }) => parameter)];
    return parameters.filter((each) => each.in !== "path" || sent.includes(each.name));
  }

  #note(place: Place, reason: string): Problem {
    const problem = place.problem(reason);
    this.#flaws.note([problem]);
    return problem;
  }
}
