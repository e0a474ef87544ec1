import type { TypeName } from "../json/types.ts";
import { annotation } from "./annotations.ts";
import type { BuiltIn, Site } from "./built-in.ts";
import { boolean, object } from "./shapes.ts";
import { type } from "./validation/type.ts";

export const openApiAnnotations: readonly BuiltIn[] = [
  annotation("discriminator", object),
  annotation("example"),
  annotation("externalDocs", object),
  annotation("xml", object),
];

export const nullable: BuiltIn = { name: "nullable", shape: boolean };

const withNull = (value: TypeName, site: Site): TypeName[] =>
  site.sibling("nullable") === true
    ? [...new Set([value, "null" as const].flat())]
    : [value].flat();

/** `nullable` widens only the `type` beside it, as OpenAPI 3.0.3 clarifies. */
export const nullableType: BuiltIn<TypeName> = {
  ...type,
  link: (value, site) => type.link(withNull(value, site), site),
  means: (value, site) => type.means(withNull(value, site), site),
};
