/** V8 hashes a longer string by its length alone. */
const MAX_HASHED_LENGTH = 16_000;

const hashesBadly = (key: unknown): key is bigint | string =>
  typeof key === "bigint" || (typeof key === "string" && key.length > MAX_HASHED_LENGTH);

/**
 * A Map for keys that come from data. V8 hashes a bigint by its lowest 64 bits and a long string
 * by its length, so a plain Map of many such keys takes quadratic time to fill.
 */
export class ValueMap<Value> {
  readonly #plain = new Map<unknown, Value>();
  /** The other keys are cut into pieces, and stored under the numbers of those. */
  #cut: { numbers: Map<string, number>; values: Map<string, Value> } | undefined;

  get(key: unknown): Value | undefined {
    return hashesBadly(key)
      ? this.#cut?.values.get(this.#shorten(key, false))
      : this.#plain.get(key);
  }

  has(key: unknown): boolean {
    if (!hashesBadly(key)) return this.#plain.has(key);
    return this.#cut?.values.has(this.#shorten(key, false)) ?? false;
  }

  set(key: unknown, value: Value): this {
    if (hashesBadly(key)) {
      this.#cut ??= { numbers: new Map(), values: new Map() };
      this.#cut.values.set(this.#shorten(key, true), value);
    } else this.#plain.set(key, value);
    return this;
  }

  #shorten(key: bigint | string, addsPieces: boolean): string {
    const numbers = this.#cut?.numbers as Map<string, number>;
    const text = typeof key === "string" ? key : key.toString(32);
    let short: string = typeof key;
    for (let start = 0; start < text.length; start += MAX_HASHED_LENGTH) {
      const piece = text.slice(start, start + MAX_HASHED_LENGTH);
      if (addsPieces && !numbers.has(piece)) numbers.set(piece, numbers.size);
      short += ` ${numbers.get(piece)}`;
    }
    return short;
  }
}
