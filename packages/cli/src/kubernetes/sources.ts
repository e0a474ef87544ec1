// `--kubernetes`: finds a resource's schema by its `apiVersion` and `kind`.

import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { getOrAdd } from "@json-assay/common";
import { jsonpGet } from "@json-assay/core";
import { compile } from "@json-assay/main";
import {
  type HttpError,
  isFile,
  isHttp,
  readBytes,
  readDocuments,
} from "@json-assay/node/internal";
import { UsageError } from "../arguments.ts";
import type { Choice } from "../choose/choice.ts";
import { isHelmTemplate, roughText } from "../files/not-data.ts";
import { findSchemaFiles } from "../files/operands.ts";
import type { Job } from "../job.ts";
import { Definitions, type ResourceType } from "./definitions.ts";

export interface Kubernetes {
  /** No choice for what is not a resource. One of an unknown kind gets `fallback`, if there is one. */
  choose(value: unknown, fallback: Choice | undefined): Promise<Choice | undefined>;
}

/** Gives the schema of a type of resource, if it knows it. */
type Source = (type: ResourceType) => Choice | undefined | Promise<Choice | undefined>;

/** The parts go into paths and URLs, so nothing else is taken for them. */
const API_VERSION = /^(?:([a-z\d-]+(?:\.[a-z\d-]+)*)\/)?([a-z\d]+(?:\.[a-z\d-]+)*)$/i;
const KIND = /^[a-z][a-z\d-]*$/i;

function typeOf(value: unknown): ResourceType | string | undefined {
  const [apiVersion, kind] = ["/apiVersion", "/kind"].map((pointer) => jsonpGet(value, pointer));
  if (typeof apiVersion !== "string" || typeof kind !== "string") return undefined;
  const [, group = "", version] = API_VERSION.exec(apiVersion) ?? [];
  return version && KIND.test(kind) ? { group, version, kind } : `${apiVersion} ${kind}`;
}

const HEADER = {
  required: ["apiVersion", "kind"],
  properties: { apiVersion: { type: "string" }, kind: { type: "string" } },
};

/** Whether what has no type was still meant as a resource. A chart's Chart.yaml has only `apiVersion`. */
function hasBrokenHeader(value: unknown): boolean {
  const names = Object.keys(Object(value));
  const count = names.filter((name) => /^(?:apiVersion|kind)$/i.test(name)).length;
  return count > 1 || (count > 0 && jsonpGet(value, "/metadata/name") !== undefined);
}

const PLACEHOLDERS: Readonly<Record<string, (type: ResourceType) => string>> = {
  kind: ({ kind }) => kind,
  group: ({ group }) => group || "core",
  version: ({ version }) => version,
  // As kubeconform's collections name their files: `-v1`, `-apps-v1`, `-networking-v1`.
  suffix: ({ group, version }) => `${group && `-${group.split(".", 1)}`}-${version}`,
};

function fromTemplate(template: string, { schemas }: Job): Source {
  const unknown = template
    .match(/\{[^{}]*\}/g)
    ?.find((text) => !Object.hasOwn(PLACEHOLDERS, text.slice(1, -1)));
  if (unknown)
    throw new UsageError(
      `--kubernetes knows {kind}, {group}, {version} and {suffix}, found ${unknown}`,
    );
  const { sources } = schemas;
  if (isHttp(template)) {
    if (/^[^/]*\/\/[^/]*\{/.test(template))
      throw new UsageError("--kubernetes takes no placeholder in a URL's host");
    sources.allow(sources.toUri(template));
  } else {
    const folder = dirname(template.replace(/\{.*/s, "_"));
    if (!existsSync(folder))
      throw new UsageError(`--kubernetes names ${folder}, which does not exist`);
  }
  return async (type) => {
    const filled = template.replace(
      /\{(\w+)\}/g,
      (_, name) => PLACEHOLDERS[name]?.(type).toLowerCase() as string,
    );
    const uri = sources.toUri(filled);
    const local = (isHttp(uri) ? sources.mappedFile(uri) : uri)?.replace(/#.*/s, "");
    // Any other failure is reported when the schema is loaded.
    const isAbsent = (error: unknown): boolean =>
      [404, 410].includes(((error as Error).cause as HttpError)?.status);
    const exists = local
      ? isFile(new URL(local))
      : await sources.download(uri.replace(/#.*/s, "")).then(
          () => true,
          (error) => !isAbsent(error),
        );
    return exists ? { uris: [uri], why: "by its kind" } : undefined;
  };
}

async function fromDefinitions(name: string, job: Job): Promise<Source> {
  const { schemas, reporter } = job;
  const definitions = new Definitions(job.schemas.options, (text) => reporter.warnOnce(text));
  const read = (bytes: Uint8Array, options: object): unknown[] =>
    readDocuments(bytes, options, { readsAsGo: true }).documents.map(({ value }) => value);
  if (isHttp(name)) {
    schemas.sources.allow(name);
    const fetched = await job.unlessUnreachable(() =>
      schemas.sources.download(schemas.sources.toUri(name), read),
    );
    if (!fetched) return () => undefined;
    definitions.add(fetched.value as unknown[], name);
  } else {
    for (const file of findSchemaFiles([name])) {
      const bytes = Buffer.from(readBytes(file));
      if (roughText(bytes).includes("CustomResourceDefinition") && !isHelmTemplate(file, bytes))
        definitions.add(read(bytes, { file }), file);
    }
  }
  if (definitions.isEmpty)
    throw new Error(
      `--kubernetes ${name} has no CustomResourceDefinition, and no {kind} to fill in`,
    );
  return (type) => definitions.choiceFor(type);
}

export async function loadKubernetes(names: readonly string[], job: Job): Promise<Kubernetes> {
  const sources: Source[] = [];
  for (const name of names)
    sources.push(
      /\{(?:kind|group|version|suffix|\{)/.test(name)
        ? fromTemplate(name, job)
        : await fromDefinitions(name, job),
    );
  const found = new Map<string, Promise<Choice | undefined>>();
  const search = async (type: ResourceType): Promise<Choice | undefined> => {
    for (const source of sources) {
      const choice = await source(type);
      if (choice) return choice;
    }
    return undefined;
  };
  return {
    async choose(value, fallback) {
      const type = typeOf(value);
      if (!type) {
        if (fallback || !hasBrokenHeader(value)) return undefined;
        const judge = compile(HEADER, job.schemas.options).evaluate;
        return { uris: [], why: "it is meant as a resource", judge };
      }
      const name =
        typeof type === "string"
          ? type
          : `${type.group && `${type.group}/`}${type.version} ${type.kind}`;
      const isSought = typeof type !== "string" && name !== "v1 List";
      const choice = isSought ? await getOrAdd(found, name, () => search(type)) : undefined;
      // The definitions that serve as sources often lie among the resources.
      if (!choice && (fallback || name.endsWith(" CustomResourceDefinition"))) return fallback;
      const unknown: Choice = {
        uris: [],
        why: `no source of --kubernetes has ${name.slice(0, 200)}`,
        doubt: "unknown kind",
      };
      return { ...(choice ?? unknown), reader: "kubernetes" };
    },
  };
}
