import { getOrAdd } from "@json-assay/common";
import { jsonpGet, type Options } from "@json-assay/core";
import { compile } from "@json-assay/main";
import { toUri } from "@json-assay/node/internal";
import type { Choice } from "../choose/choice.ts";
import { judgeFor, type Structural } from "./custom-resource.ts";

export interface ResourceType {
  /** Empty for the core group. */
  readonly group: string;
  readonly version: string;
  readonly kind: string;
}

const text = { type: "string" } as const;
const having = <const Properties extends object>(properties: Properties) =>
  ({
    type: "object",
    required: Object.keys(properties) as (keyof Properties & string)[],
    properties,
  }) as const;

const SHAPE = having({
  apiVersion: { const: "apiextensions.k8s.io/v1" },
  spec: having({
    group: text,
    names: having({ kind: text }),
    versions: {
      type: "array",
      items: having({ name: text, schema: having({ openAPIV3Schema: { type: "object" } }) }),
    },
  }),
});

interface Version {
  readonly name: string;
  readonly served?: boolean;
  readonly schema: { readonly openAPIV3Schema: Structural };
  readonly subresources?: { readonly status?: object };
}

interface Spec {
  readonly group: string;
  readonly names: { readonly kind: string };
  readonly versions: readonly Version[];
}

/** The CustomResourceDefinitions of one source. */
export class Definitions {
  readonly #byKind = new Map<string, { spec: Spec; file: string }>();
  readonly #options: Options;
  readonly #warn: (text: string) => void;

  constructor(options: Options, warn: (text: string) => void) {
    this.#options = options;
    this.#warn = warn;
  }

  get isEmpty(): boolean {
    return this.#byKind.size === 0;
  }

  /** Takes the definitions among some documents. Of two for one kind, the first counts. */
  add(documents: readonly unknown[], file: string): void {
    const resources = documents.flatMap((each) =>
      String(jsonpGet(each, "/kind")).endsWith("List") ? jsonpGet(each, "/items") : [each],
    );
    for (const resource of resources) {
      if (jsonpGet(resource, "/kind") !== "CustomResourceDefinition") continue;
      const [issue] = compile(SHAPE).evaluate(resource).issues;
      const name = String(jsonpGet(resource, "/metadata/name"));
      // A patch of Kustomize's has the kind, and only a part of the rest.
      if (issue)
        this.#warn(
          `${file}: the definition ${name} is left out: ${issue.message} (at ${issue.pointer})`,
        );
      else {
        const { spec } = resource as { spec: Spec };
        getOrAdd(this.#byKind, `${spec.group} ${spec.names.kind}`.toLowerCase(), () => ({
          spec,
          file,
        }));
      }
    }
  }

  choiceFor({ group, version, kind }: ResourceType): Choice | undefined {
    // A kind in the wrong case, or a group without its version, is found so that it can be refused.
    const found = this.#byKind.get(`${group || version} ${kind}`.toLowerCase());
    if (!found) return undefined;
    const served = found.spec.versions.filter((each) => each.served !== false);
    const chosen = served.find(({ name }) => name === version);
    const about = { uris: [toUri(found.file)], why: `its definition of ${kind}` };
    if (!chosen || kind !== found.spec.names.kind) {
      const properties = {
        apiVersion: { enum: served.map(({ name }) => `${found.spec.group}/${name}`) },
        kind: { const: found.spec.names.kind },
      };
      return { ...about, judge: compile({ properties }, this.#options).evaluate };
    }
    const hasStatusApart = Boolean(chosen.subresources?.status);
    const { judge, unchecked } = judgeFor(
      chosen.schema.openAPIV3Schema,
      hasStatusApart,
      this.#options,
    );
    if (unchecked.length > 0)
      this.#warn(`${found.file}: for ${kind}, only the API server checks ${unchecked.join(", ")}`);
    return { ...about, judge };
  }
}
