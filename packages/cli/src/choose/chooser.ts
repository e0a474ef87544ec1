import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { getOrAdd } from "@json-assay/common";
import { isFile } from "@json-assay/node/internal";
import { isWithin, repositoryOf } from "../files/folders.ts";
import { pathFrom } from "../files/globs.ts";
import type { FoundFile } from "../files/operands.ts";
import type { Job } from "../job.ts";
import type { Kubernetes } from "../kubernetes/sources.ts";
import { Catalog } from "./catalog.ts";
import type { Choice } from "./choice.ts";
import { type ConfigEntry, Configs } from "./config.ts";
import type { Declared } from "./declared.ts";

/** What is known of a file's schemas before it is read. */
export interface FileRules {
  /** Those of `-s`, which come before all others. */
  readonly given: readonly string[];
  /** What gives it a schema by its path, if anything does. */
  readonly mappedBy: "config" | "chart" | "catalog" | undefined;
  /** The entry of a `json-assay.json` that gives it `null`. */
  readonly leftOutBy: ConfigEntry | undefined;
  choose(value: unknown, declared: Declared): Promise<Choice | undefined>;
}

const quoted = ({ name }: { name: string }): string => JSON.stringify(name);

/** Chooses each document's schemas. docs/command.md has the order. */
export class Chooser {
  readonly configs = new Configs();
  readonly #job: Job;
  readonly #given: readonly string[];
  readonly #catalogs: Catalog[] = [];
  readonly #repositories = new Map<string, string | undefined>();
  #kubernetes: Kubernetes | undefined;

  constructor(job: Job) {
    this.#job = job;
    this.#given = [...new Set(job.flags.schema?.map(job.schemas.sources.toUri))];
  }

  /** Loads what the flags name. */
  async load(): Promise<void> {
    const { schemas, flags } = this.#job;
    for (const uri of this.#given) await this.#job.unlessUnreachable(() => schemas.compile(uri));
    for (const name of flags.catalog ?? []) {
      await this.#job.unlessUnreachable(async () => {
        const catalog = new Catalog();
        await catalog.load(name, schemas.sources).catch((cause) => {
          throw new Error(`cannot use the catalog ${name}: ${cause.message}`, { cause });
        });
        this.#catalogs.push(catalog);
      });
    }
    if (!flags.kubernetes) return;
    const { loadKubernetes } = await import("../kubernetes/sources.ts");
    this.#kubernetes = await loadKubernetes(flags.kubernetes, this.#job);
  }

  rulesFor(found: FoundFile): FileRules {
    const { schemas } = this.#job;
    const given = this.#given;
    const isNamed = given.length === 0 && found.file !== "-";
    const entry = isNamed ? this.configs.entryFor(found.file) : undefined;
    const configured = entry && {
      uris: entry.names.map((name) => schemas.resolve(name, entry.base)),
      why: `"${entry.glob}" in ${entry.file}`,
    };
    const ofChart = isNamed && !entry ? chartSchemaOf(found.file) : undefined;
    const listed = isNamed && !entry && !ofChart ? this.#fromCatalogs(found) : undefined;
    const named = (name: string | undefined, why: string): Choice | undefined => {
      if (name === undefined) return undefined;
      if (why.endsWith("comment") && /^none$/i.test(name))
        return { uris: [], why: `${why} says none` };
      return { uris: [schemas.resolve(name, pathToFileURL(found.file).href)], why };
    };

    const choose: FileRules["choose"] = async (value, { comment, member, shared }) => {
      if (given.length > 0) return { uris: given, why: "-s" };
      const own = entry?.overrides
        ? undefined
        : (named(comment, "its comment") ?? named(member, "its $schema"));
      const choice = own ?? configured;
      if (ofChart) return { ...ofChart, ...choice };
      return (
        choice ??
        (await this.#kubernetes?.choose(value, listed)) ??
        listed ??
        named(shared, "its file's comment")
      );
    };
    const leftOutBy = entry?.names.length === 0 ? entry : undefined;
    return {
      given,
      mappedBy: entry ? "config" : ofChart ? "chart" : listed && "catalog",
      leftOutBy,
      choose,
    };
  }

  /** From the first catalog that knows the file. */
  #fromCatalogs(found: FoundFile): Choice | undefined {
    const path = this.#catalogs.length > 0 ? this.#pathInRepository(found) : "";
    for (const catalog of this.#catalogs) {
      const [best, ...others] = catalog.entriesFor(path);
      if (!best) continue;
      const tied = [best, ...others.filter(({ specificity }) => specificity === best.specificity)];
      if (tied.length > 1) {
        const why = `it is ambiguous: the catalog has ${tied.map(quoted).join(", ")} for it`;
        return { uris: [], why, doubt: "ambiguous" };
      }
      const note =
        others.length > 0
          ? `used ${quoted(best)} (${best.url}); the catalog also has ${others.map(quoted).join(", ")} for it`
          : undefined;
      return { uris: [best.url], why: `${quoted(best)} in the catalog`, note };
    }
    return undefined;
  }

  /** Where a repository was cloned must not matter. Without one, the folder that was named stands for it. */
  #pathInRepository({ file, folder }: FoundFile): string {
    const path = resolve(file);
    const repository = getOrAdd(this.#repositories, dirname(path), () =>
      repositoryOf(dirname(path)),
    );
    const root = repository ?? (isWithin(resolve(), path) ? "." : (folder ?? "/"));
    return pathFrom(root, path);
  }
}

function chartSchemaOf(file: string): Choice | undefined {
  const schema = join(dirname(file), "values.schema.json");
  return basename(file) === "values.yaml" && isFile(schema)
    ? { uris: [pathToFileURL(schema).href], why: "beside a chart's values", reader: "helm" }
    : undefined;
}
