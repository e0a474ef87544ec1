import type { Readable, Writable } from "node:stream";
import { printable } from "@json-assay/common";
import { withoutPasswords } from "./fetch/credentials.ts";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32 } as const;

type Stream = Writable & { readonly isTTY?: boolean };

export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env: NodeJS.ProcessEnv;
}

/** The command's streams, and the exit status that it has earned so far. */
export class Terminal {
  status = 0;
  /** Set once nothing reads the output, as after `| head`. There is then no use in going on. */
  isClosed = false;
  readonly #streams: Streams;
  readonly #usesColour: boolean;
  #pending: string[] = [];
  #showsProgress = false;

  constructor(streams: Streams = process) {
    const { stdout, stderr, env } = streams;
    this.#streams = streams;
    this.#usesColour = Boolean(stdout.isTTY) && !env.NO_COLOR && env.TERM !== "dumb";
    stderr.on("error", () => {});
    stdout.on("error", (error: NodeJS.ErrnoException) => {
      this.isClosed = true;
      if (error.code !== "EPIPE") this.fail(error);
    });
  }

  get stdin(): Streams["stdin"] {
    return this.#streams.stdin;
  }

  get env(): Streams["env"] {
    return this.#streams.env;
  }

  readonly style = (name: keyof typeof STYLES, text: string): string =>
    this.#usesColour ? `\x1b[${STYLES[name]}m${text}\x1b[0m` : text;

  print(text: string): void {
    this.#pending.push(`${text}\n`);
  }

  /** Writes what was printed, and waits until it is taken, so that memory stays constant. */
  async flush(): Promise<void> {
    await new Promise<unknown>((resolve) => this.#write(resolve));
  }

  #write(done?: (error?: unknown) => void): void {
    const text = this.#pending.join("");
    this.#pending = [];
    if (text === "" || this.isClosed) done?.();
    else {
      this.progress(undefined);
      this.#streams.stdout.write(text, done);
    }
  }

  note(text: string): void {
    this.#write();
    this.progress(undefined);
    this.#streams.stderr.write(`${withoutPasswords(text)}\n`);
  }

  warn(text: string): void {
    this.note(printable(`warning: ${text}`));
  }

  /** Shows a line that the next one replaces, on a terminal only. Without text, it clears it. */
  progress(text: string | undefined): void {
    const { stderr } = this.#streams;
    if (!stderr.isTTY || (text === undefined && !this.#showsProgress)) return;
    stderr.write(`\r\x1b[K${text ?? ""}`);
    this.#showsProgress = text !== undefined;
  }

  markInvalid(): void {
    this.status = Math.max(this.status, 1);
  }

  fail(error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    this.status = 2;
    this.note(`json-assay: ${message.split("\n  ").map(printable).join("\n  ")}`);
  }
}
