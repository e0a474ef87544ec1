import { Evaluator, getType } from "@json-assay/main";
import { UsageError } from "../arguments.ts";

/** A dialect's name, or `undefined` if it is not one of the standard ones. */
export function dialectOf($schema: unknown): string | undefined {
  try {
    return new Evaluator().compile({ $schema } as object).dialect;
  } catch {
    return undefined;
  }
}

const usesBareId = (dialect: string): boolean =>
  new Evaluator().compile({ $schema: dialect, id: "urn:a" }).uri !== "";

/** For `--read-as [OLD=]NEW`: a function that makes a schema declare another dialect. */
export function redeclaring(given: readonly string[]): (schema: unknown) => unknown {
  const changes = new Map(
    given.map((text) => {
      const [to, from] = text
        .split("=", 2)
        .reverse()
        .map((name) => {
          const dialect = dialectOf(name);
          if (dialect) return dialect;
          throw new UsageError(
            `--read-as takes the names of drafts, as in draft2020-12 or draft4=draft7, found "${name}"`,
          );
        });
      return [from, to as string];
    }),
  );
  return (schema) => {
    if (changes.size === 0 || getType(schema) !== "object" || "openapi" in (schema as object))
      return schema;
    const { $schema, ...members } = schema as Record<string, unknown>;
    const declared = $schema === undefined ? undefined : dialectOf($schema);
    const dialect = changes.get(declared) ?? changes.get(undefined);
    if (!dialect) return schema;
    // The identifier is the one keyword that a draft has only renamed.
    const id = members.$id ?? members.id;
    return {
      ...members,
      $schema: dialect,
      ...(typeof id === "string" && { [usesBareId(dialect) ? "id" : "$id"]: id }),
    };
  };
}
