import { encodeFragment, pointerStep } from "../json/pointer.ts";
import type { Discriminator } from "../keywords/discriminator.ts";
import type { Position } from "../resources/position.ts";
import type { KeywordPosition } from "../result/outcome.ts";

/** Where a keyword stands. Its URI is made once, when an output first shows it. */
export class LinkedKeywordPosition implements KeywordPosition {
  readonly keyword: string;
  readonly step: string;
  readonly isAnonymous: boolean;
  readonly isReference: boolean;
  readonly isUnion: boolean;
  readonly slot: number;
  /** Set by linking. */
  discriminator: Discriminator | undefined;
  readonly #position: Position;
  #uri: string | undefined;

  constructor(position: Position, keyword: string, slot: number) {
    const definition = position.resource.table.keywords.get(keyword);
    this.keyword = keyword;
    this.step = keyword && pointerStep(keyword);
    this.isAnonymous = position.resource.uri === "";
    this.isReference = definition?.reference !== undefined;
    this.isUnion = definition?.isUnion === true;
    this.slot = slot;
    this.#position = position;
  }

  get uri(): string {
    this.#uri ??= this.#position.uri + encodeFragment(this.step);
    return this.#uri;
  }
}
