// What the other packages may use beyond the public entry. None of it is published.

export {
  DEFAULT_MAX_BODY_BYTES,
  fetchPump,
  joinBytes,
  type NodeRequest,
  readBody,
  unfinished,
} from "./body.ts";
export {
  type BodyOptions,
  bodyRequired,
  checkBodyOptions,
  evaluateJsonBody,
} from "./body-validator.ts";
export { BAD_ESCAPE, collect, entriesOf, hasBadEscape, withoutBrackets } from "./entries.ts";
export { asError, keepValidated, replaceParts } from "./express.ts";
export { splitList } from "./headers.ts";
export {
  type Body,
  type BodyAccess,
  type Incoming,
  isWholeRequest,
  queryOf,
  toIncoming,
  type WholeRequest,
} from "./incoming.ts";
export type { Direction } from "./linking/direction.ts";
export { hostWith } from "./linking/surroundings.ts";
export { FORM, isUtf8, type MediaType, parseMediaType } from "./media-type.ts";
export { Outline, outlineOf } from "./outline.ts";
export { forAdapter, statusFor } from "./problem.ts";
export { responseOptionsOf } from "./render.ts";
export type { NodeResponse } from "./respond.ts";
export { refuse, refusePart } from "./status.ts";
