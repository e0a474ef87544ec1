import type { Result } from "@json-assay/core";

/** What a document is held to, and why. With no URI and no `judge`, it is not checked. */
export interface Choice {
  readonly uris: readonly string[];
  /** Stands in for the schemas, where a document is more than a schema's instance. */
  readonly judge?: (value: unknown) => Result;
  readonly why: string;
  /** It should have a schema, but there are several or none to choose from. */
  readonly doubt?: "ambiguous" | "unknown kind";
  /** Something to say once for its file. */
  readonly note?: string;
  /** The program that will read it, which takes `yes` and `on` for booleans. */
  readonly reader?: "helm" | "kubernetes";
}
