// What the other packages may use beyond the public entry. None of it is published.

export {
  DEFAULT_MAX_BYTES,
  fetchDocument,
  HttpError,
  NotAllowed,
  type Parse,
  readLimited,
  type Send,
  TooLarge,
} from "./fetch.ts";
export { FetchedSchemas } from "./fetched-schemas.ts";
export { fileError, isFile, readBytes } from "./files.ts";
export { readOpenApi } from "./load-open-api.ts";
export { isHttp, plainSources, SchemaLoader, type Sources, toUri } from "./loader.ts";
export { detectEncoding, NOT_UTF8, NOT_UTF16 } from "./read/decode.ts";
export { formatOf, readDocuments } from "./read/documents.ts";
export { FORMATS, formatByName } from "./read/formats.ts";
export { parseQuickly, readJson } from "./read/json.ts";
export { parsers } from "./read/parsers.ts";
export { isAboutName, offsetOf, type Place, Source } from "./read/places.ts";
export { Lines, type SourceDocument, type Tags } from "./read/source.ts";
export { TOML_TOKEN } from "./read/toml-places.ts";
