export { type AjvError, toAjvErrors } from "./errors.ts";
export { ajvOptions } from "./options.ts";
