/** V8 hashes a longer string by its length alone. */
const MAX_HASHED_LENGTH = 16_000;

const hashesBadly = (key: unknown): key is bigint | string =>
  typeof key === "bigint" || (typeof key === "string" && key.length > MAX_HASHED_LENGTH);

/** A trie, for the keys that have to be cut into pieces. */
interface Pieces extends Map<string, Pieces> {}

/**
 * A Map for keys that come from data. V8 hashes a bigint by its lowest 64 bits and a long string
 * by its length, so a plain Map of many such keys takes quadratic time to fill.
 */
export class ValueMap<Value> {
  readonly #values = new Map<unknown, Value>();
  #pieces: Pieces | undefined;

  get(key: unknown): Value | undefined {
    return this.#values.get(hashesBadly(key) ? this.#standIn(key) : key);
  }

  has(key: unknown): boolean {
    return this.#values.has(hashesBadly(key) ? this.#standIn(key) : key);
  }

  set(key: unknown, value: Value): this {
    this.#values.set(hashesBadly(key) ? this.#standIn(key, true) : key, value);
    return this;
  }

  /** The place in the trie that a key's pieces lead to. Only one that is added stays the same. */
  #standIn(key: bigint | string, adds?: boolean): Pieces {
    const text = typeof key + key.toString(32);
    this.#pieces ??= new Map();
    let pieces = this.#pieces;
    for (let start = 0; start < text.length; start += MAX_HASHED_LENGTH) {
      const piece = text.slice(start, start + MAX_HASHED_LENGTH);
      const next = pieces.get(piece) ?? new Map();
      if (adds) pieces.set(piece, next);
      pieces = next;
    }
    return pieces;
  }
}
