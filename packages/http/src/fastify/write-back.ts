import { getType } from "json-assay";
import { setMember } from "../../../common/src/members.ts";

type Members = Record<string, unknown>;

const isAlike = (a: unknown, b: unknown): boolean =>
  typeof a === "object" &&
  typeof b === "object" &&
  (Array.isArray(a) ? Array.isArray(b) : getType(a) === "object" && getType(b) === "object");

/**
 * Changes a value in place until it equals its converted copy, as Fastify expects of a validator.
 * False if it cannot, because one is a scalar or they are containers of different kinds.
 */
export function writeBack(original: unknown, converted: unknown): boolean {
  if (original === converted) return true;
  if (!isAlike(original, converted)) return false;
  const [target, source] = [original as Members, converted as Members];
  if (!Array.isArray(target)) {
    for (const name of Object.keys(target)) {
      if (!Object.hasOwn(source, name) && target[name] !== undefined) delete target[name];
    }
  }
  for (const name of Object.keys(source)) {
    const value = source[name];
    if (!Object.hasOwn(target, name) || !writeBack(target[name], value))
      setMember(target, name, value);
  }
  return true;
}

/** The same for headers, whose names stay in lower case, and among which HTTP/2 keeps its own. */
export function writeBackHeaders(original: unknown, converted: unknown): void {
  if (getType(original) !== "object") return;
  const headers = original as Members;
  const kept = Object.entries(headers).filter(([name]) => name.startsWith(":"));
  const fields = Object.entries(converted as Members)
    .map(([name, value]) => [name.toLowerCase(), value])
    .filter(([name]) => name !== "host" || "host" in headers || !(":authority" in headers));
  writeBack(headers, Object.fromEntries([...kept, ...fields]));
}
