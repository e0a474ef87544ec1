import { toUri } from "@json-assay/node/internal";
import { STDIN } from "../input.ts";
import type { Job } from "../job.ts";
import { withRemedy } from "../load/sources.ts";
import { Catalog } from "./catalog.ts";
import { Configs } from "./config.ts";

/** What is known of a file's schemas before it is read. */
export interface FileSchemas {
  /** Those of `-s`, which come before all others. */
  readonly given: readonly string[];
  /** Whether a `json-assay.json` or a catalog has one for it. */
  readonly isMapped: boolean;
  /** Whether a `json-assay.json` gives it `null`. */
  readonly isLeftOut: boolean;
  /** The schemas of a document, which may name one for itself, or have only the comment that its file has. */
  of(own: string | undefined, shared?: string): readonly string[];
}

/** Chooses each document's schemas: from `-s`, from itself, from `json-assay.json` or from a catalog. */
export class Chooser {
  readonly #job: Job;
  readonly #given: readonly string[];
  readonly #configs = new Configs();
  readonly #catalog = new Catalog();

  constructor(job: Job) {
    this.#job = job;
    this.#given = [...new Set(job.flags.schema?.map(toUri))];
  }

  /** Loads what the flags name. */
  async load(): Promise<void> {
    const { schemas, flags } = this.#job;
    for (const uri of this.#given) await schemas.compile(uri);
    for (const name of flags.catalog ?? []) {
      await this.#catalog.add(name, schemas.sources).catch((error) => {
        throw new Error(`cannot use the catalog ${name}: ${(withRemedy(error) as Error).message}`);
      });
    }
  }

  forFile(file: string): FileSchemas {
    const { schemas, reporter } = this.#job;
    const given = this.#given;
    const isNamed = given.length === 0 && file !== STDIN;
    const configured = isNamed ? this.#configs.schemasFor(file) : undefined;
    const [entry, ...rivals] = isNamed && !configured ? this.#catalog.entriesFor(file) : [];
    const mapped =
      configured?.names.map((name) => schemas.resolve(name, configured.base)) ??
      (entry ? [entry.url] : []);
    const of: FileSchemas["of"] = (own, shared) => {
      if (given.length > 0) return given;
      const named = own ?? (mapped.length > 0 ? undefined : shared);
      if (named !== undefined) return [schemas.resolve(named, toUri(file))];
      if (rivals.length > 0) {
        const others = rivals.splice(0).map(({ name }) => JSON.stringify(name));
        reporter.note(
          `${file}: used ${JSON.stringify(entry?.name)} (${entry?.url}); the catalog also has ${others.join(", ")} for it`,
        );
      }
      return mapped;
    };
    return { given, isMapped: mapped.length > 0, isLeftOut: configured?.names.length === 0, of };
  }
}
