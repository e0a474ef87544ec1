import { joinBytes, parseMediaType } from "@json-assay/http/internal";
import { EVENT_STREAM } from "../content/sequences.ts";
import { NotChecked } from "../response.ts";

/** Keeps a copy of a response's body as it is sent, unless that would take too much room. */
export class BodyRecorder {
  readonly #maxBytes: number;
  #chunks: Uint8Array[] = [];
  #size = 0;
  #skipped: NotChecked | undefined;

  constructor(contentType: unknown, maxBytes: number) {
    this.#maxBytes = maxBytes;
    if (parseMediaType(contentType)?.essence === EVENT_STREAM)
      this.#skipped = new NotChecked("an event stream may never end");
  }

  get isRecording(): boolean {
    return this.#skipped === undefined;
  }

  /** All that was sent, or why it was not kept. */
  get body(): Uint8Array | NotChecked | undefined {
    return this.#skipped ?? (this.#size > 0 ? joinBytes(this.#chunks, this.#size) : undefined);
  }

  /** The chunk is copied, since its sender may use it again. */
  add(chunk: Uint8Array): void {
    if (this.#skipped) return;
    this.#size += chunk.length;
    if (this.#size <= this.#maxBytes) this.#chunks.push(new Uint8Array(chunk));
    else {
      this.#skipped = new NotChecked(`it has more than ${this.#maxBytes} bytes`);
      this.#chunks = [];
    }
  }
}
