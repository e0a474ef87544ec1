import { createRequire } from "node:module";

/** A function that gives a package, and loads it on its first call. */
export function onDemand<Exports>(name: string): () => Exports {
  let loaded: Exports | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as Exports;
    return loaded;
  };
}
