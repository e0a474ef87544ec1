import { holdsInstances, holdsNamedSchemas, isSchemaKeyword } from "@json-assay/core/internal";

const REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"];
const IDENTIFIERS = ["$schema", "$id", "id", "$self"];

/** `id` is left out, since the error of an API often has one. */
const isKeyword = (name: string): boolean =>
  name.startsWith("$") || name === "openapi" || (name !== "id" && isSchemaKeyword(name));

const unescaped = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** However the scheme is disguised. */
const isFileUri = (uri: string): boolean =>
  unescaped(/^[^:/?#]*(?=:)/.exec(uri)?.[0] ?? "")
    .toLowerCase()
    .replace(/[^a-z]/g, "") === "file";

const pointsIntoData = (reference: string): boolean =>
  unescaped(reference.replace(/^[^#]*/, ""))
    .split("/")
    .some(holdsInstances);

/** Checks the documents that one loader fetches. */
export class FetchedSchemas {
  /** A reference to a file that lies in data, where it counts only if a pointer leads there. */
  #fileInData: string | undefined;
  #isDataPointedTo = false;

  /** Throws for a document that names a local file, or that is no schema at all. */
  check(document: unknown): void {
    let hasKeyword = false;
    const pending = [{ value: document, place: "schema" }];
    for (const { value, place } of pending) {
      if (typeof value !== "object" || value === null) continue;
      for (const [name, member] of Object.entries(value)) {
        hasKeyword ||= isKeyword(name);
        const inner = holdsInstances(name) ? "data" : holdsNamedSchemas(name) ? "map" : "schema";
        pending.push({ value: member, place: { schema: inner, map: "schema" }[place] ?? place });
        if (typeof member === "string") this.#checkUri(name, member, place === "data");
      }
    }
    if (this.#fileInData !== undefined && this.#isDataPointedTo) refuseFile(this.#fileInData);
    // An error such as {"message": "Not Found"} would otherwise be a schema that accepts everything.
    const isBlank = Object.keys(document ?? {}).every((name) => name === "description");
    if (!hasKeyword && !isBlank && typeof document === "object") {
      throw new Error('it has no keyword of JSON Schema; if it is a schema, give it a "$schema"');
    }
  }

  #checkUri(name: string, uri: string, isData: boolean): void {
    const isReference = REFERENCES.includes(name);
    if (isReference) this.#isDataPointedTo ||= pointsIntoData(uri);
    if (!(isReference || IDENTIFIERS.includes(name)) || !isFileUri(uri)) return;
    if (!isData) refuseFile(uri);
    if (isReference) this.#fileInData = uri;
  }
}

function refuseFile(uri: string): never {
  throw new Error(`a fetched schema may not refer to a local file, as ${JSON.stringify(uri)} does`);
}
