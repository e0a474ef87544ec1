import { Evaluator, SchemaError } from "@json-assay/main";
import type { Flags } from "../arguments.ts";
import { refuseToOverwrite } from "../files/generated.ts";
import { Reporter } from "../report/reporter.ts";
import type { Terminal } from "../terminal.ts";
import { type Loaded, Schemas } from "./schemas.ts";

/** The folder that holds all the files. */
function commonFolder(urls: readonly string[]): string {
  let folder = urls[0] ?? "";
  do folder = folder.slice(0, folder.lastIndexOf("/", folder.length - 2) + 1);
  while (!urls.every((url) => url.startsWith(folder)));
  return folder;
}

/** Shows what is wrong with a schema at its line and column. Any other error is thrown again. */
export async function reportBadSchema(
  error: unknown,
  schemas: Schemas,
  terminal: Terminal,
): Promise<void> {
  if (!(error instanceof SchemaError)) throw error;
  const reporter = new Reporter(terminal, {});
  reporter.originOf = (uri) => schemas.originOf(uri);
  await reporter.reportBadSchema(error);
}

/** A schema, and an Evaluator that has all that it needs. */
export interface Portable {
  readonly uri: string;
  readonly evaluator: Evaluator;
}

/**
 * Loads schemas under relative URIs, so that what is generated holds no path of this machine. It
 * gives none after it has reported one that cannot be used.
 */
export async function loadPortably(
  names: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<Portable[] | undefined> {
  const schemas = new Schemas(flags, terminal);
  const all: Loaded[] = [];
  try {
    for (const name of names) all.push(await schemas.compile(schemas.sources.toUri(name)));
  } catch (error) {
    return void (await reportBadSchema(error, schemas, terminal));
  }

  const { files } = schemas;
  refuseToOverwrite(files, flags);
  const folder = commonFolder(files);
  const depth = folder.split("/").length - 1;
  const isUnderFolder = (uri: string): boolean =>
    decodeURIComponent(uri).startsWith(decodeURIComponent(folder));
  const portable = (uri: string): string =>
    // A file that was found by an `$id` such as "/schemas/a.json" keeps that name.
    uri.startsWith("file:") && isUnderFolder(uri)
      ? `./${uri.split("/").slice(depth).join("/")}`
      : uri.replace("file://", "");
  return all.map(({ uri, scope }) => {
    const evaluator = new Evaluator(schemas.options);
    for (const [name, schema] of scope.documents)
      evaluator.addSchema(schema as object, portable(name));
    return { uri: portable(uri), evaluator };
  });
}
