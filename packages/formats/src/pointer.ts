/** `json-pointer`: RFC 6901. */
export const jsonPointer = (text: string): boolean =>
  (text === "" || text.at(0) === "/") && !/~(?![01])/.test(text);

function isRelativePointer(text: string, origin: RegExp): boolean {
  const [start] = origin.exec(text) ?? [];
  const rest = text.slice(start?.length);
  return start !== undefined && (rest === "#" || jsonPointer(rest));
}

/** `relative-json-pointer`, with the index adjustment (`0+1/a`) that draft 2020-12 refers to. */
export const relativeJsonPointer = (text: string): boolean =>
  isRelativePointer(text, /^(?:0|[1-9]\d*)(?:[+-](?:0|[1-9]\d*))?/);

/** `relative-json-pointer` before draft 2020-12. */
export const unadjustedRelativeJsonPointer = (text: string): boolean =>
  isRelativePointer(text, /^(?:0|[1-9]\d*)/);
