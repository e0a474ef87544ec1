import { unpolluted } from "@json-assay/common";
import { compile, SchemaError } from "@json-assay/main";
import type { OpenApiOptions } from "@json-assay/openapi";
import {
  finishReading,
  inNoText,
  type Locate,
  OpenApi,
  type Problem,
  type Reading,
  readDescription,
  type Settings,
  toSettings,
} from "@json-assay/openapi/internal";
import type { FetchOptions } from "./fetch.ts";
import { plainSources, SchemaLoader, toUri } from "./loader.ts";
import { SourceTexts } from "./source-texts.ts";

/** Options for `loadOpenApi`. */
export interface LoadOpenApiOptions extends Omit<OpenApiOptions, "uri"> {
  /** Switches on fetching over HTTP. */
  readonly fetch?: FetchOptions;
}

/** A server that invents a new reference in each document would otherwise never be done with. */
const MAX_DOCUMENTS = 10_000;

const THE_USER: Problem = { reason: "", document: "", pointer: "" };

const referrerOf = ({ document, pointer }: Problem): string => `${document}#${pointer}`;

function cannotLoad(uri: string, problem: Problem, cause: unknown): SchemaError {
  const reason = `cannot load ${JSON.stringify(uri)}: ${(cause as Error).message}`;
  return new SchemaError([{ ...problem, reason, missing: undefined }], { cause });
}

/** The description itself must load. Another document that does not is a flaw. */
function startReading(description: unknown, settings: Settings, locate: Locate): Reading {
  if (description instanceof SchemaError) throw description;
  return readDescription(description, settings, locate);
}

/**
 * Reads the OpenAPI description in a file or at a URL, with all the documents that it refers to.
 *
 * @example
 * app.use((await loadOpenApi("openapi.yaml")).express());
 * @throws SchemaError, as a rejection, if it cannot be read or, without `onFlaw`, is malformed.
 */
export async function loadOpenApi(
  pathOrUrl: string | URL,
  options: LoadOpenApiOptions = {},
): Promise<OpenApi> {
  const { fetch, ...others } = unpolluted(options);
  const settings = toSettings({ ...others, uri: toUri(pathOrUrl) });
  const [plain, texts] = [plainSources(fetch), new SourceTexts(fetch)];
  const loader = new SchemaLoader(compile, settings.onFlaw ? texts : plain);
  const load = async (uri: string, problem: Problem): Promise<[string, unknown]> => {
    try {
      if (loader.loaded.size >= MAX_DOCUMENTS)
        throw new Error(`the limit is ${MAX_DOCUMENTS} documents`);
      return [uri, await loader.load(uri, { referrer: referrerOf(problem) })];
    } catch (cause) {
      if (!settings.onFlaw) throw cannotLoad(uri, problem, cause);
      return [uri, cannotLoad(uri, problem, cause)];
    }
  };
  const [, description] = await load(settings.uri, THE_USER);
  const reading = startReading(description, settings, ({ document, pointer }) =>
    texts.locate(loader.origins.get(document) ?? document, pointer),
  );
  let step = reading.next();
  while (!step.done) {
    step = reading.next(
      new Map(await Promise.all([...step.value].map(([uri, problem]) => load(uri, problem)))),
    );
  }
  return new OpenApi(step.value, settings);
}

/** The same for local files only, and at once. */
export function readOpenApi(pathOrUrl: string | URL): OpenApi {
  const settings = toSettings({ uri: toUri(pathOrUrl) });
  const loader = new SchemaLoader(compile);
  const load = (uri: string, problem: Problem): unknown => {
    try {
      return loader.loadLocal(uri, referrerOf(problem));
    } catch (cause) {
      throw cannotLoad(uri, problem, cause);
    }
  };
  const reading = readDescription(load(settings.uri, THE_USER), settings, inNoText);
  return new OpenApi(finishReading(reading, load), settings);
}
