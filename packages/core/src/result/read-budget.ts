/** A location of this many characters costs nothing, so ordinary lists are never cut. */
const FREE_TEXT = 1024;
/** A huge name is repeated in the location of everything under it. */
const MAX_TEXT = 2 ** 22;
/** In pairs of characters compared: about 20 ms. */
const MAX_WORK = 4_000_000;

/** What one read of a Result may spend, however many evaluations went into the Result. */
export class ReadBudget {
  #text = MAX_TEXT;
  #work = MAX_WORK;

  /** Whether a list may have another item. */
  get hasText(): boolean {
    return this.#text >= 0;
  }

  /** Pays for one item's location. */
  spendText(length: number): void {
    if (length > FREE_TEXT) this.#text -= length - FREE_TEXT;
  }

  /** Pays for a search that an issue can do without, and says whether to go ahead with it. */
  affords(work: number): boolean {
    if (work > this.#work) return false;
    this.#work -= work;
    return true;
  }
}
