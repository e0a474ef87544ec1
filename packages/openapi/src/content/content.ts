import type { Result } from "@json-assay/core";
import { type MediaType, parseMediaType, refuse } from "@json-assay/http/internal";
import type { Media } from "../description/model.ts";
import type { Schemas } from "../schemas.ts";
import { closest, isJson, written } from "./media-ranges.ts";
import { MediaValidator } from "./media-validator.ts";

export interface Chosen {
  readonly media: MediaValidator;
  /** The type of the content itself, which may be narrower than the one that was described. */
  readonly type: MediaType;
}

/** The media types that a body may have. */
export class Content {
  readonly #all: readonly MediaValidator[];
  /** Nearly every body has the same header as the one before it. */
  #last: { header: string; chosen: Chosen } | undefined;

  constructor(content: readonly Media[], schemas: Schemas) {
    this.#all = content.map((media) => new MediaValidator(media, schemas));
  }

  /** The most specific one for a `Content-Type`. */
  choose(header = "application/octet-stream"): Chosen | undefined {
    if (this.#last?.header === header) return this.#last.chosen;
    const type = parseMediaType(header);
    const media = type && closest(this.#all, type);
    if (!media) return undefined;
    this.#last = { header, chosen: { media, type } };
    return this.#last.chosen;
  }

  /** For a value that was given with no type: JSON if that is described, or else the only type. */
  guess(): Chosen | undefined {
    const [only, other] = this.#all;
    const media = this.#all.find(({ type }) => isJson(type.essence)) ?? (other ? undefined : only);
    return media && !media.type.essence.includes("*")
      ? { media, type: media.type }
      : this.choose("application/json");
  }

  refusal(): Result {
    const types = this.#all.map(({ type }) => written(type));
    return refuse(
      415,
      types.length > 0 ? `expected a Content-Type of ${types.join(" or ")}` : "expected no body",
      { accept: types.join(", ") },
    );
  }
}
