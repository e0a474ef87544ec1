import { own, unpolluted } from "@json-assay/common";
import type { Settings } from "../api/options.ts";
import { type Runnable, runnable } from "../api/program.ts";
import { quote } from "../json/text.ts";
import { isContainer } from "../json/types.ts";
import { link } from "../link/link.ts";
import type { Node } from "../link/node.ts";
import { BasicRegistry } from "../resources/basic-registry.ts";
import type { Position } from "../resources/position.ts";
import { type Problem, problemAt } from "../resources/problem.ts";
import { Resolver } from "../resources/resolver.ts";
import type { ResourceIndex } from "../resources/resource-index.ts";
import { ABSENT, type MiniOptions, needing } from "./settings.ts";

/** What a linked schema needs and was not given. */
function absentParts({ position, assertions }: Node, { parts }: Settings): Problem[] {
  return assertions.flatMap((keyword) => {
    const { name } = keyword;
    if (/^pattern(?:Properties)?$/.test(name) && parts.compilePattern === ABSENT)
      return problemAt(position, `"${name}" ${needing("safePatterns or nativePatterns")}`, name);
    const rule = name === "format" ? keyword.rules.at(0) : undefined;
    return rule?.kind === "format" && (rule.format ?? ABSENT) === ABSENT
      ? problemAt(
          position,
          `the format ${quote(rule.name)} is not in "formats": import it from "json-assay/formats"`,
          name,
        )
      : [];
  });
}

/** Names the part that would resolve a reference to a standard metaschema. */
const withRemedy = (problem: Problem, { parts }: Settings): Problem =>
  !parts.findMetaschema && own(problem, "sought")?.includes("//json-schema.org/")
    ? { ...problem, reason: `${problem.reason}; it ${needing("metaschemas")}` }
    : problem;

/** Links a schema, or throws a SchemaError. */
export function miniProgram(schema: unknown, options: MiniOptions, settings: Settings): Runnable {
  const refuseAny = (problems: readonly Problem[]): void => {
    if (problems.length > 0)
      throw new settings.parts.Refusal(problems.map((each) => withRemedy(each, settings)));
  };
  const registry = new BasicRegistry(settings);
  const load = (document: unknown, uri?: string): ResourceIndex => {
    const index = registry.load(document, uri);
    refuseAny(index.problems);
    return index;
  };

  const { schemas = [] } = unpolluted(options);
  if (!isContainer(schemas)) throw new TypeError('"schemas" must be an object or an array');
  for (const [uri, document] of Object.entries(schemas)) {
    const index = load(document, Array.isArray(schemas) ? "" : uri);
    if (index.resources.has(""))
      throw new TypeError('a schema in "schemas" needs an "$id" or a URI');
    registry.add([index]);
  }

  const index = load(schema);
  const position = index.root as Position;
  const resolver = new Resolver(registry, index);
  const linked = link(position, resolver, settings, position, settings.strict);
  refuseAny(resolver.problems);
  refuseAny(linked.nodes.flatMap((node) => absentParts(node, settings)));
  return runnable(linked, settings);
}
