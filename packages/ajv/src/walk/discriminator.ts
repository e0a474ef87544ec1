import { getMember } from "@json-assay/common";
import {
  isObject,
  type JsonObject,
  type Node,
  OBJECT,
  type SchemaNode,
} from "@json-assay/core/internal";
import type { CompiledSchema, Step } from "./compiled-schema.ts";
import type { KeywordUse } from "./keyword-use.ts";
import { ownRules } from "./nodes.ts";
import { propertyOf } from "./values.ts";

function refuse(reason: string): never {
  throw new Error(`discriminator: ${reason}`);
}

const requires = (node: SchemaNode, name: string): boolean =>
  ownRules(node, "required").some(({ names }) => names.includes(name));

function tagValuesOf(branch: SchemaNode, tag: string): readonly unknown[] {
  const schema = ownRules(branch, "properties").at(0)?.named.get(tag)?.schema;
  if (!isObject(schema))
    refuse(`oneOf subschemas (or referenced schemas) must have "properties/${tag}"`);
  const [constant, list] = [getMember(schema, "const"), getMember(schema, "enum")];
  if (!constant && !list) refuse(`"properties/${tag}" must have "const" or "enum"`);
  return constant ? [constant] : (list as unknown[]);
}

/** The tag of an object picks the one branch of `oneOf` that is applied. */
export function discriminator(use: KeywordUse): Step<JsonObject> {
  const { propertyName: tag, mapping } = Object(use.value) as JsonObject;
  if (typeof tag !== "string") refuse("requires propertyName");
  if (mapping) refuse("mapping is not supported");
  const union = ownRules(use.node, "union").find(({ exclusive }) => exclusive);
  if (!union) refuse("requires oneOf keyword");
  const byTag = new Map<unknown, CompiledSchema>();
  for (const branch of union.nodes as Node[]) {
    const described = branch.assertions.length === 1 && branch.targets ? branch.unaliased : branch;
    for (const value of tagValuesOf(described, tag)) {
      if (typeof value !== "string" || byTag.has(value))
        refuse(`"${tag}" values must be unique strings`);
      byTag.set(value, use.compile(branch));
    }
    if (!requires(use.node, tag) && !requires(described, tag)) refuse(`"${tag}" must be required`);
  }
  return {
    on: OBJECT,
    apply(object, run) {
      const tagValue = propertyOf(object, tag);
      const branch = byTag.get(tagValue);
      if (branch) return branch.apply(run);
      return typeof tagValue === "string"
        ? use.fail(
            run,
            { error: "mapping", tag, tagValue },
            `value of tag "${tag}" must be in oneOf`,
          )
        : use.fail(run, { error: "tag", tag, tagValue }, `tag "${tag}" must be string`);
    },
  };
}
