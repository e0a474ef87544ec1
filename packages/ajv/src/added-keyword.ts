// What a definition that was given to `addKeyword` becomes: a keyword for our reader, and a step.

import { own } from "@json-assay/common";
import { isJsonPointer, unjsonp } from "@json-assay/core";
import {
  annotation,
  type BuiltIn,
  errorMessage,
  type JsonObject,
  type Node,
  quote,
} from "@json-assay/core/internal";
import { errorMessageStep } from "./plugins/ajv-errors.ts";
import { optionsOfErrorMessage } from "./plugins/ajv-errors-options.ts";
import { AJV_KEYWORDS } from "./plugins/ajv-keywords.ts";
import { formatLimits } from "./plugins/format-limits.ts";
import type { AddedKeywordDefinition } from "./types.ts";
import type { Step } from "./walk/compiled-schema.ts";
import type { KeywordCall } from "./walk/keyword-calls.ts";
import type { KeywordUse } from "./walk/keyword-use.ts";
import { schemaPathOf } from "./walk/nodes.ts";
import { functionKeyword, macroKeyword } from "./walk/user-keywords.ts";

export interface AddedKeyword {
  readonly definition: AddedKeywordDefinition;
  /** For reading schemas, and for issues. */
  readonly builtIn: BuiltIn;
  /** Without it, the check of `builtIn` is the step. */
  readonly stepOf?: ((use: KeywordUse) => Step) | undefined;
  /** Whether validation calls a function of the user's. */
  readonly callsUser?: boolean;
}

/** What a keyword's macro, and the check of its value, need of the class. */
export interface KeywordHost {
  /** Throws if a keyword is used wrongly. */
  checkUse(
    name: string,
    definition: AddedKeywordDefinition,
    schema: JsonObject,
    path: string,
  ): void;
  expand(definition: AddedKeywordDefinition, value: unknown, schema: JsonObject): unknown;
}

/** Among the settings of the evaluation that finds issues: what a keyword said when it was called. */
export interface Replaying {
  readonly replay: (value: unknown, schema: unknown, keyword: string) => KeywordCall | undefined;
}

/** Repeats what a keyword said of a value. One that was never called passes. */
const replayed = (name: string, { error }: AddedKeywordDefinition): BuiltIn => ({
  name,
  link: (_, site) => (value, run) => {
    const call = (site.options as unknown as Replaying).replay(value, site.schema, name);
    if (!call || call.valid) return true;
    const fallback =
      typeof error?.message === "string" ? error.message : `expected to pass ${quote(name)}`;
    for (const each of call.errors.length > 0 ? call.errors : [{}]) {
      const { message = fallback, keyword: code = name, params, instancePath = "" } = each;
      const below = instancePath.slice(call.instancePath.length);
      const isBelow = instancePath.startsWith(call.instancePath) && isJsonPointer(below);
      run.fail({ message, code, params }, isBelow ? unjsonp(below).slice(1) : []);
    }
    return false;
  },
});

function fromMacro(
  name: string,
  definition: AddedKeywordDefinition,
  host: KeywordHost,
): AddedKeyword {
  const { type } = definition;
  // A document is read whole, but only the macros that a compilation reaches may stop it.
  const faults = new WeakMap<object, unknown>();
  const expand = (value: unknown, schema: JsonObject): unknown => {
    try {
      host.checkUse(name, definition, schema, "#");
      const expansion = host.expand(definition, value, schema);
      if (expansion === undefined) throw new Error(`keyword "${name}" failed to compile`);
      return type.length > 0 ? { if: { type }, then: expansion } : expansion;
    } catch (fault) {
      faults.set(schema, fault);
      return true;
    }
  };
  const builtIn: BuiltIn = {
    name,
    expand,
    means: (_, site) => ({ kind: "all", nodes: [site.subschema()] }),
    link: (_, site) => (value, run) => run.apply(site.subschema(), value),
  };
  const childOf = (node: Node, keyword: string): Node =>
    node.child(node.position.children.find((child) => child.keyword === keyword) as never);
  const stepOf = (use: KeywordUse): Step => {
    const schema = use.node.schema as JsonObject;
    if (faults.has(schema)) {
      // Only now is the path known, for a fault in the keyword's value.
      host.checkUse(name, definition, schema, `#${schemaPathOf(use.node.position)}`);
      throw faults.get(schema);
    }
    const whole = childOf(use.node, name);
    return macroKeyword(definition, use, type.length > 0 ? childOf(whole, "then") : whole);
  };
  return { definition, builtIn, stepOf };
}

function refused(name: string, definition: AddedKeywordDefinition, reason: string): AddedKeyword {
  const stepOf = (): never => {
    throw new Error(`json-assay does not support the keyword "${name}": ${reason}`);
  };
  return { definition, builtIn: annotation(name), stepOf };
}

/** The keywords of ajv-formats, ajv-errors and ajv-keywords are known by name. */
function fromCode(
  name: string,
  definition: AddedKeywordDefinition,
  host: KeywordHost,
): AddedKeyword {
  const { code, schemaType, post } = definition;
  const limit = formatLimits.find((each) => each.name === name);
  // Its refusal waits for a compilation, which knows the formats.
  if (limit && String(schemaType) === "string")
    return { definition, builtIn: { ...limit, refusal: undefined } as BuiltIn };
  if (name === "errorMessage" && post && code) {
    const options = optionsOfErrorMessage(code);
    return { definition, builtIn: errorMessage, stepOf: (use) => errorMessageStep(use, options) };
  }
  const known = own(AJV_KEYWORDS, `${name} ${schemaType}`);
  return known
    ? addedKeyword(name, { ...definition, code: undefined, error: undefined, ...known }, host)
    : refused(
        name,
        definition,
        'it generates code. Write it with "validate", "compile" or "macro"',
      );
}

export function addedKeyword(
  name: string,
  definition: AddedKeywordDefinition,
  host: KeywordHost,
): AddedKeyword {
  if (definition.code) return fromCode(name, definition, host);
  if (definition.async) return refused(name, definition, "it is asynchronous");
  if (definition.macro) return fromMacro(name, definition, host);
  if (!definition.compile && !definition.validate)
    return { definition, builtIn: { ...annotation(name), isDeclaration: true } };
  const stepOf = (use: KeywordUse): Step => functionKeyword(definition, use);
  return { definition, builtIn: replayed(name, definition), stepOf, callsUser: true };
}
