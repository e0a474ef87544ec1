import { basename } from "node:path";
import { Evaluator } from "json-assay";
import { standalone, standaloneAll } from "json-assay/standalone";
import { toUri } from "../../../node/src/loader.ts";
import { printable } from "../../../node/src/read/source.ts";
import { type Flags, UsageError } from "../arguments.ts";
import { expandGlobs, writeAtomically } from "../paths.ts";
import { Schemas } from "../schemas.ts";
import type { Terminal } from "../terminal.ts";

/** The folder that holds all the files. */
function commonFolder(urls: readonly string[]): string {
  let folder = urls[0] ?? "";
  do folder = folder.slice(0, folder.lastIndexOf("/", folder.length - 2) + 1);
  while (!urls.every((url) => url.startsWith(folder)));
  return folder;
}

/** Loads schemas under relative URIs, so that what is generated holds no path of this machine. */
async function loadPortably(
  names: readonly string[],
  flags: Flags,
): Promise<{ evaluator: Evaluator; uris: string[] }> {
  const schemas = new Schemas(flags);
  const uris = names.map(toUri);
  for (const uri of uris) await schemas.compile(uri);

  const files = [...schemas.loader.files];
  if (
    flags.out !== undefined &&
    files.map(decodeURIComponent).includes(decodeURIComponent(toUri(flags.out)))
  ) {
    throw new UsageError(`${flags.out} is one of the schemas, and would be overwritten`);
  }
  const folder = commonFolder(files);
  const depth = folder.split("/").length - 1;
  const isUnderFolder = (uri: string): boolean =>
    decodeURIComponent(uri).startsWith(decodeURIComponent(folder));
  const portable = (uri: string): string =>
    // A file that was found by an `$id` such as "/schemas/a.json" keeps that name.
    uri.startsWith("file:") && isUnderFolder(uri)
      ? `./${uri.split("/").slice(depth).join("/")}`
      : uri.replace("file://", "");
  const evaluator = new Evaluator(schemas.options);
  for (const [uri, schema] of schemas.documents)
    evaluator.addSchema(schema as object, portable(uri));
  return { evaluator, uris: uris.map(portable) };
}

const schemaNames = (operands: string[], { schema }: Flags): string[] =>
  expandGlobs(schema === undefined ? operands : [schema, ...operands]);

/** `line-item.schema.json` is exported as `checkLineItem`, and `api.yaml#/a/Pet` as `checkPet`. */
const exportName = (name: string): string =>
  basename(name)
    .replace(/\..*/s, "")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z\d]+(.?)/g, (_, next) => next.toUpperCase())
    .replace(/^(?![A-Za-z])/, "schema");

export async function compile(operands: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const names = schemaNames(operands, flags);
  const { out } = flags;
  if (names.length === 0) throw new UsageError("name at least one schema");
  if (out !== undefined && !/\.m?js$/i.test(out))
    throw new UsageError("--out must end in .js or .mjs");
  const exported = names.map(exportName);
  const clash = exported.findIndex((name, index) => exported.indexOf(name) < index);
  if (clash >= 0)
    throw new UsageError(`${names[clash]} would be exported under the same name as another schema`);

  const { evaluator, uris } = await loadPortably(names, flags);
  const { code, declaration } =
    uris.length === 1
      ? standalone(uris[0] as string, { evaluator })
      : standaloneAll(Object.fromEntries(uris.map((uri, index) => [exported[index], uri])), {
          evaluator,
        });
  if (out === undefined) terminal.print(code.trimEnd());
  else writeAtomically({ [out]: code, [out.replace(/\.(m?)js$/i, ".d.$1ts")]: declaration });
}

/** Indented JSON in which a bigint keeps its digits. */
function toJsonText(value: unknown): string {
  const marker = crypto.randomUUID();
  const text = JSON.stringify(
    value,
    (_, item) => (typeof item === "bigint" ? marker + item : item),
    2,
  );
  return text.replace(new RegExp(`"${marker}(-?\\d+)"`, "g"), "$1");
}

export async function bundle(operands: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const names = schemaNames(operands, flags);
  if (names.length !== 1) throw new UsageError("name exactly one schema");
  const { evaluator, uris } = await loadPortably(names, flags);
  const text = toJsonText(evaluator.bundle(uris[0] as string));
  if (flags.out === undefined) terminal.print(text.split("\n").map(printable).join("\n"));
  else writeAtomically({ [flags.out]: `${text}\n` });
}
