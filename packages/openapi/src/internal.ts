// What the other packages may use beyond the public entry. None of it is published.

export { OpenApi, type RequestLine } from "./api.ts";
export { inNoText, type Locate, type Problem } from "./description/flaws.ts";
export { finishReading, type Reading, readDescription } from "./description/reading.ts";
export { type Settings, toSettings } from "./options.ts";
export { isFetchResponse, type ResponseParts } from "./response.ts";
