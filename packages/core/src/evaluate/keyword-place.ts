import { encodeFragment, pointerStep } from "../json/pointer.ts";
import type { Position } from "../resources/position.ts";
import type { Place } from "../result/outcome.ts";

/** Where a keyword stands. Its URI is made once, when an output first shows it. */
export class KeywordPlace implements Place {
  readonly keyword: string;
  readonly step: string;
  readonly isAnonymous: boolean;
  readonly #position: Position;
  #uri: string | undefined;

  constructor(position: Position, keyword: string) {
    this.keyword = keyword;
    this.step = keyword && pointerStep(keyword);
    this.isAnonymous = position.resource.uri === "";
    this.#position = position;
  }

  get uri(): string {
    this.#uri ??= this.#position.uri + encodeFragment(this.step);
    return this.#uri;
  }
}
