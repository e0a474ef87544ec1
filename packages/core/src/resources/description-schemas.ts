import { pointerStep } from "../json/pointer.ts";
import { isContainer, isSchema, type JsonObject } from "../json/types.ts";

/**
 * The fields of an OpenAPI description that lead to schemas, each with how many levels of maps and
 * lists lie between it and the next object. No name means one thing here and another there.
 */
const LEVELS = new Map(
  [
    "components get put post delete options head patch trace query requestBody itemEncoding schema itemSchema",
    "paths webhooks pathItems additionalOperations parameters requestBodies responses headers content mediaTypes encoding prefixEncoding schemas",
    "callbacks",
  ].flatMap((names, levels) => names.split(" ").map((name) => [name, levels])),
);

/** Calls `found` for each Schema Object in a description that is not inside another. */
export function findSchemas(
  description: unknown,
  found: (schema: boolean | JsonObject, pointer: string) => void,
): void {
  const visit = (value: unknown, pointer: string, field: string, levels: number): void => {
    if (levels === 0 && /^(?:schemas?|itemSchema)$/.test(field)) {
      if (isSchema(value)) found(value, pointer);
      return;
    }
    const takesExtensions = field === "paths" || field === "responses";
    for (const name of isContainer(value) ? Object.keys(value) : []) {
      const below = levels > 0 ? levels - 1 : LEVELS.get(name);
      if (below === undefined || (takesExtensions && name.startsWith("x-"))) continue;
      visit(
        (value as JsonObject)[name],
        pointer + pointerStep(name),
        levels > 0 ? field : name,
        below,
      );
    }
  };
  visit(description, "", "", 0);
}
