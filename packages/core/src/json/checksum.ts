import { canonicalText } from "./canonical.ts";
import { DEFAULT_MAX_DEPTH } from "./limits.ts";
import { getType } from "./types.ts";

const FNV_OFFSET = 0x6c62272e07bb014262b821756295c58dn;
const FNV_PRIME = 0x1000000000000000000013bn;

/**
 * A stable digest of 32 hexadecimal digits, equal for values that `isEqual` finds equal. It is
 * 128-bit FNV-1a over UTF-16 code units: good for cache keys, and no defence against forgery.
 */
export function checksum(value: unknown): string {
  const text = canonicalText(value, DEFAULT_MAX_DEPTH, false, getType);
  let hash = FNV_OFFSET;
  for (let index = 0; index < text.length; index++) {
    hash = BigInt.asUintN(128, (hash ^ BigInt(text.charCodeAt(index))) * FNV_PRIME);
  }
  return hash.toString(16).padStart(32, "0");
}
