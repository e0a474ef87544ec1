import { refuseDepth } from "../json/limits.ts";
import { getMember, memberNames, setMember } from "../json/members.ts";
import { jsonp } from "../json/pointer.ts";
import { isContainer, type JsonObject } from "../json/types.ts";

export interface Converted {
  readonly data: unknown;
  readonly defaults: Readonly<Record<string, unknown>>;
}

/**
 * Copies a converted value, so that it shares nothing with the input or the schema. What it has
 * and the original lacks is a default.
 */
export function detach(converted: unknown, original: unknown, maxDepth: number): Converted {
  const defaults: JsonObject = {};

  const visit = (value: unknown, source: unknown, pointer: string, levels: number): unknown => {
    if (source === undefined && value !== undefined) {
      defaults[pointer] = visit(value, value, pointer, levels);
      return visit(value, value, pointer, levels);
    }
    if (!isContainer(value)) return value;
    if (levels <= 0) refuseDepth();
    // A lone value that became an array is the source of that array's item.
    const sources = isContainer(source) ? source : [source];
    const pointerTo = (key: string | number): string =>
      value === source ? "" : jsonp(pointer, key);
    if (Array.isArray(value)) {
      return Array.from(value, (item, index) =>
        visit(item, (sources as unknown[])[index], pointerTo(index), levels - 1),
      );
    }
    const object: JsonObject = {};
    for (const name of memberNames(value)) {
      const member = getMember(sources as JsonObject, name);
      setMember(object, name, visit(value[name], member, pointerTo(name), levels - 1));
    }
    return object;
  };
  return { data: visit(converted, original, "", maxDepth), defaults };
}
