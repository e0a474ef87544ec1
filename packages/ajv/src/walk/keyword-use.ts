import type { JsonObject, Node, Rule, RuleOf, SchemaNode } from "@json-assay/core/internal";
import type { ErrorObject } from "../types.ts";
import type { CompiledSchema, Step } from "./compiled-schema.ts";
import type { SchemaCompiler } from "./compiler.ts";
import { schemaPathOf, writtenSchemaOf } from "./nodes.ts";
import type { Run } from "./run.ts";

/** Makes the step for one kind of rule. */
export type StepMaker<Kind extends Rule["kind"]> = (
  rule: RuleOf<Kind>,
  use: KeywordUse,
) => Step<never> | readonly Step<never>[];

/** A keyword at one place in a schema, as its step sees it. */
export class KeywordUse {
  readonly name: string;
  readonly node: Node;
  readonly compiler: SchemaCompiler;
  #ownPath: string | undefined;

  constructor(name: string, node: Node, compiler: SchemaCompiler) {
    this.name = name;
    this.node = node;
    this.compiler = compiler;
  }

  /** The user's own object, which errors and keywords are given, and not our copy. */
  get parentSchema(): JsonObject {
    return writtenSchemaOf(this.node.position, this.compiler.writtenRootOf) as JsonObject;
  }

  get value(): unknown {
    const { name, node } = this;
    if (typeof node.schema === "boolean") return node.schema;
    // Ajv has the simple values in its code, and refers to the user's own objects.
    const copy = node.schema[name];
    return typeof copy === "object" ? (this.parentSchema[name] ?? copy) : copy;
  }

  compile(node: SchemaNode): CompiledSchema {
    return this.compiler.compile(node as Node);
  }

  /** The `schemaPath` of the schema that it is in. */
  parentPath({ pathBase }: Run): string {
    this.#ownPath ??= schemaPathOf(this.node.position);
    return pathBase.prefix + this.#ownPath.slice(pathBase.skipped);
  }

  error(run: Run, params: ErrorObject["params"], message: string): ErrorObject {
    const { messages, verbose } = this.compiler.options;
    const error: ErrorObject = {
      instancePath: run.instancePath,
      schemaPath: `${this.parentPath(run)}/${this.name}`,
      keyword: this.name,
      params,
    };
    if (messages) error.message = message;
    if (verbose)
      Object.assign(error, {
        schema: this.value,
        parentSchema: this.parentSchema,
        data: run.value,
      });
    if (run.propertyName !== undefined) error.propertyName = run.propertyName;
    return error;
  }

  fail(run: Run, params: ErrorObject["params"], message: string): false {
    if (run.isQuiet) return false;
    run.errors.push(this.error(run, params, message));
    run.hasReturned = !run.allErrors && !run.isComposite;
    return false;
  }
}
