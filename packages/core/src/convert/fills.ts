import { setMember } from "../../../common/src/members.ts";
import { pointerStep } from "../json/pointer.ts";
import type { PathKey } from "../json/types.ts";

/** A note of the defaults that went into one container, the last one first. */
export interface Fill {
  readonly key: PathKey;
  /** The default that was put at the key, which is shared and not the copy in the data. */
  readonly value: unknown;
  /** Or else, the defaults that went further inside that member. */
  readonly inner: Fill | undefined;
  readonly next: Fill | undefined;
}

/** Adds each default to `defaults`, under its pointer. */
export function listFills(
  last: Fill | undefined,
  base: string,
  defaults: Record<string, unknown>,
): void {
  const fills: Fill[] = [];
  for (let fill = last; fill; fill = fill.next) fills.push(fill);
  for (const { key, value, inner } of fills.reverse()) {
    if (inner) listFills(inner, base + pointerStep(key), defaults);
    else setMember(defaults, base + pointerStep(key), value);
  }
}
