import { followReference } from "../api/entry.ts";
import { createEvaluate } from "../api/evaluate-data.ts";
import { createSettings, type Options, type Settings } from "../api/options.ts";
import { Program } from "../api/program.ts";
import { Registry } from "../resources/registry.ts";
import { Resolver } from "../resources/resolver.ts";
import type { Result } from "../result/result.ts";

/** What a standalone module stores to rebuild its evaluator. Version 1 is read for good. */
export interface Stored {
  readonly version: 1;
  readonly options: Options;
  /** Metaschemas come before their users. The last is the document of the schema to evaluate. */
  readonly documents: readonly { uri: string; dialect: string; schema: unknown }[];
  /** The fragment that leads from that document's root to the schema. */
  readonly fragment: string;
}

function link({ documents, fragment }: Stored, settings: Settings): Program {
  const registry = new Registry(settings);
  const indexes = documents.map(({ uri, dialect, schema }, at) => {
    const index = registry.load(schema, uri, { ...settings, dialect });
    if (at < documents.length - 1) registry.add(index);
    return index;
  });
  const entry = indexes.at(-1);
  const { position, resolver } = followReference(
    new Resolver(registry, entry),
    fragment,
    entry?.root,
  );
  return new Program(position, resolver, settings);
}

/** A standalone module's `evaluate`. It reads what is stored on its first call. */
export function storedEvaluator(
  read: () => Stored,
  standardFormats: Settings["formats"],
): (data: unknown) => Result {
  let evaluate: ((data: unknown) => Result) | undefined;
  return (data) => {
    if (!evaluate) {
      const stored = read();
      if (stored.version !== 1) throw new Error("this module needs a later version of json-assay");
      const settings = createSettings(stored.options, standardFormats);
      evaluate = createEvaluate(link(stored, settings), settings);
    }
    return evaluate(data);
  };
}
