export type { ExpressMiddleware } from "@json-assay/http";
export { type OpenApi, openApi } from "./api.ts";
export type { Flaw } from "./description/flaws.ts";
export type { OpenApiOptions } from "./options.ts";
export type { OpenApiRequestData } from "./request.ts";
