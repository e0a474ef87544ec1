import { copy } from "../json/copy.ts";
import { getType, isContainer, isObject, isString } from "../json/types.ts";
import { type Copier, isPlain, MAX_CONTAINERS, UnreadableSchema } from "../resources/copier.ts";

export const MAIN_ENTRY = 'needs the main entry, "json-assay"';

/** What a value is, if it would be misread as plain JSON. */
function describeUnusual(value: unknown): string | undefined {
  if (typeof value === "function") return "a function";
  if (!isObject(value)) return undefined;
  if ("~refine" in value) return "a TypeBox refinement";
  return isPlain(value) ? undefined : `an instance of ${value.constructor?.name ?? getType(value)}`;
}

/** Takes plain JSON, and refuses builders' objects, validators and OpenAPI descriptions. */
export const createPlainCopier = (maxLevels: number): Copier => ({
  copy(given) {
    let unusual = isObject(given) && isString(given.openapi) ? "an OpenAPI description" : undefined;
    const copied = copy(given, maxLevels, MAX_CONTAINERS);
    // The copy has shown that the value is of a bounded size.
    const values = [given];
    for (const value of values) {
      unusual ??= describeUnusual(value);
      if (isContainer(value)) for (const member of Object.values(value)) values.push(member);
    }
    return unusual ? new UnreadableSchema(`a schema with ${unusual} ${MAIN_ENTRY}`) : copied;
  },
  complete: () => undefined,
  isLeftAsData: () => false,
});
