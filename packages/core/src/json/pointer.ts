import { getMember, memberNames, setMember } from "@json-assay/common";
import { quote } from "./text.ts";
import { isContainer, isObject, type PathKey } from "./types.ts";

/** One step of a pointer, with its leading slash. */
export function pointerStep(key: PathKey): string {
  if (typeof key !== "string") return `/${key}`;
  // Piece by piece is faster, but takes far more memory than a huge name does.
  if (key.length > 1000) return `/${key.split("~").join("~0").split("/").join("~1")}`;
  let step = "/";
  let start = 0;
  for (let index = 0; index < key.length; index++) {
    const unit = key.charCodeAt(index);
    if (unit !== 0x2f && unit !== 0x7e) continue;
    step += key.slice(start, index) + (unit === 0x2f ? "~1" : "~0");
    start = index + 1;
  }
  return step + (start === 0 ? key : key.slice(start));
}

/** Appends unescaped tokens to `base`, which is `""` or an escaped JSON pointer. */
export const jsonp = (base: string, ...tokens: readonly (string | number)[]): string =>
  base + tokens.map(pointerStep).join("");

/** Splits a JSON pointer into unescaped tokens, starting with the empty one. */
export const unjsonp = (pointer: string): string[] =>
  pointer
    .split("/")
    .map((token) =>
      token.includes("~") ? token.replaceAll("~1", "/").replaceAll("~0", "~") : token,
    );

/** Whether a value is a JSON pointer (RFC 6901). */
export const isJsonPointer = (value: unknown): boolean =>
  typeof value === "string" && (value === "" || value.at(0) === "/") && !/~(?![01])/.test(value);

/** Refuses what a caller gave as a pointer, if it is not one. */
export function checkPointer(pointer: string): void {
  if (isJsonPointer(pointer)) return;
  throw new TypeError(
    `${quote(pointer)} is not a JSON pointer: start it with "/", and write "~" as "~0"`,
  );
}

/** The tokens of a pointer that came from a caller. */
export function parsePointer(pointer: string): string[] {
  checkPointer(pointer);
  return unjsonp(pointer).slice(1);
}

export const isIndex = (token: string): boolean => /^(?:0|[1-9]\d{0,8})$/.test(token);

export function childOf(value: unknown, token: string): unknown {
  if (Array.isArray(value)) return isIndex(token) ? value.at(Number(token)) : undefined;
  return isObject(value) ? getMember(value, token) : undefined;
}

/** The value at a JSON pointer, or `undefined` where there is none. */
export const jsonpGet = (data: unknown, pointer: string): unknown =>
  parsePointer(pointer).reduce(childOf, data);

/** Filling a gap takes memory in proportion to an index, not to the pointer's length. */
const MAX_GAP = 1_000_000;

/**
 * Writes a value at a JSON pointer, in place, and returns the root. It creates what is missing on
 * the way (an array for a numeric token, with gaps filled by `null`) and replaces what cannot hold
 * the next token. `-` appends to an array.
 */
export function jsonpSet(data: unknown, pointer: string, value: unknown): unknown {
  const tokens = parsePointer(pointer);
  const steps: [container: object, key: PathKey][] = [];
  let current = data;
  for (const token of tokens) {
    const holds = Array.isArray(current) ? isIndex(token) || token === "-" : isObject(current);
    const container = holds ? (current as object) : isIndex(token) ? [] : {};
    let key: PathKey = token;
    if (Array.isArray(container)) {
      key = token === "-" ? container.length : Number(token);
      if (key - container.length > MAX_GAP) {
        throw new TypeError(`index ${key} would leave a gap of more than ${MAX_GAP} items`);
      }
    }
    steps.push([container, key]);
    current = childOf(container, token);
  }
  // Nothing is written until the whole pointer is known to be good.
  return steps.reduceRight((child, [container, key]) => {
    if (Array.isArray(container)) while (container.length < (key as number)) container.push(null);
    setMember(container, key, child);
    return container;
  }, value);
}

/** Yields each value that a path matches, with its pointer. `null` stands for every member. */
export function* jsonpSelect(
  data: unknown,
  path: readonly (string | number | null)[],
): Generator<{ pointer: string; value: unknown }, void> {
  const pending = [{ pointer: "", value: data, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { pointer, value, depth } = next;
    const step = path.at(depth);
    if (value === undefined) continue;
    if (step === undefined) yield { pointer, value };
    else if (isContainer(value)) {
      const keys =
        step !== null ? [step] : Array.isArray(value) ? [...value.keys()] : memberNames(value);
      for (const key of keys.reverse()) {
        const child = childOf(value, String(key));
        pending.push({ pointer: jsonp(pointer, key), value: child, depth: depth + 1 });
      }
    }
  }
}

/** A pointer as the fragment of a URI, without the `#`. */
export const encodeFragment = (pointer: string): string =>
  /[^\w\-.~!$&'()*+,;=:@/?]/.test(pointer)
    ? encodeURI(pointer.replace(/[\ud800-\udfff]/gu, "\ufffd")).replaceAll("#", "%23")
    : pointer;
