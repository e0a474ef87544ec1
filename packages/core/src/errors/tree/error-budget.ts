/** Each branch of a union may record this many errors, so that branches can be ranked fairly. */
const MIN_BRANCH_ROOM = 100;
/** After this many errors beyond `maxErrors`, in branches that lost, each list stops at its first. */
const MAX_SPARE_ERRORS = 100_000;
/** After this many, a union records no further branches. */
const MAX_SPARE_ERRORS_IN_UNIONS = 400_000;

/** Decides when an evaluation has found enough errors. */
export class ErrorBudget {
  /** How many more errors are wanted. A union uses up only as many as its nearest branch. */
  room: number;
  readonly #maxErrors: number;
  readonly #shortCircuit: boolean;
  #recorded = 0;

  constructor(maxErrors: number, shortCircuit: boolean) {
    // One more than is shown tells whether the list was cut.
    this.room = shortCircuit ? 1 : maxErrors + 1;
    this.#maxErrors = maxErrors;
    this.#shortCircuit = shortCircuit;
  }

  /** Whether errors are being left out because too many were recorded in all. */
  get isExhausted(): boolean {
    return this.#recorded > this.#maxErrors + MAX_SPARE_ERRORS;
  }

  /** Whether the list that is being written should end. */
  get isSpent(): boolean {
    return this.room <= 0 || this.isExhausted;
  }

  get allowsMoreBranches(): boolean {
    return this.#recorded <= this.#maxErrors + MAX_SPARE_ERRORS_IN_UNIONS;
  }

  /** The room that each branch of a union starts with. */
  get branchRoom(): number {
    return this.#shortCircuit ? 1 : Math.max(this.room, MIN_BRANCH_ROOM);
  }

  /** Starts on another list, which owes nothing to those before it. */
  renew(): void {
    this.room = this.#maxErrors + 1;
    this.#recorded = 0;
  }

  countError(): void {
    this.#recorded++;
    this.room--;
  }

  /** A summary only repeats other errors, so it takes no room. */
  countSummary(): void {
    this.#recorded++;
  }
}
