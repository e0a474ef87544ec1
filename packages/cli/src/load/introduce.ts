import { resolve } from "node:path";
import { addToGroup } from "@json-assay/common";
import { jsonpGet } from "@json-assay/core";
import { isFile, toUri } from "@json-assay/node/internal";
import type { Schemas } from "./schemas.ts";

/** Lets schemas that are named together find one another by `$id`. Of two with the same one, neither is known by it. */
export function introduce(files: readonly string[], { evaluator, loader, sources }: Schemas): void {
  const byId = new Map<string, [schema: object, uri: string][]>();
  const attempt = (step: () => void): boolean => {
    try {
      step();
      return true;
    } catch {
      // Its own turn says what is wrong with it.
      return false;
    }
  };
  for (const file of files.filter(isFile)) {
    attempt(() => {
      const schema = sources.readFile(resolve(file)) as object;
      const id = new URL(
        String(jsonpGet(schema, "/$id") ?? jsonpGet(schema, "/id") ?? ""),
        toUri(file),
      ).href;
      loader.noteLocal(schema, toUri(file));
      // One without an `$id` is found by its path, and may be a part of a description.
      if (id !== toUri(file)) addToGroup(byId, id, [schema, toUri(file)]);
    });
  }
  const add = ([schema, uri]: [object, string]): boolean =>
    attempt(() => evaluator.addSchema(schema, uri));
  // One may have had to wait for its metaschema.
  const waiting = [...byId.values()]
    .flatMap((all) => (all.length === 1 ? all : []))
    .filter((each) => !add(each));
  waiting.forEach(add);
}
