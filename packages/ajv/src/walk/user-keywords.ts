import {
  ANY,
  type Node,
  type Position,
  type TypeSet,
  toVerdict,
  typeSetOf,
} from "@json-assay/core/internal";
import type { AddedKeywordDefinition, DataValidationCxt, ErrorObject } from "../types.ts";
import { mustPass } from "./assertions.ts";
import type { Step } from "./compiled-schema.ts";
import { type KeywordCall, KeywordCalls } from "./keyword-calls.ts";
import type { KeywordUse } from "./keyword-use.ts";
import { isBranch, schemaPathOf } from "./nodes.ts";
import type { Run } from "./run.ts";

/** Ajv's functions leave their errors on themselves. */
type Judge = ((this: unknown, ...args: unknown[]) => unknown) & { errors?: unknown };

export const typesOfKeyword = ({ type }: AddedKeywordDefinition): TypeSet => typeSetOf(type) || ANY;

/** The message that a definition gives. One that needs generated code can be read only if it is constant. */
function messageOf({ error }: AddedKeywordDefinition, use: KeywordUse): string {
  const { name: keyword, value: schema, parentSchema } = use;
  const context = { keyword, schema, schemaCode: schema, schemaValue: schema, parentSchema };
  const given = error?.message;
  const message = typeof given === "function" ? given({ ...context, params: {} } as never) : given;
  if (typeof message === "string") return message;
  const code = String(message);
  return /^"(?:[^"\\]|\\.)*"$/.test(code) ? JSON.parse(code) : mustPass(keyword);
}

const isInComposite = (position: Position): boolean =>
  isBranch(position) || (position.parent !== undefined && isInComposite(position.parent));

function judgeOf({ compile, validate }: AddedKeywordDefinition, use: KeywordUse): Judge {
  const { position } = use.node;
  const { ajv, options } = use.compiler;
  const context = {
    self: ajv,
    opts: options,
    schema: use.parentSchema,
    allErrors: options.allErrors,
    baseId: position.resource.uri,
    errSchemaPath: `#${schemaPathOf(position)}`,
    compositeRule: isInComposite(position) || undefined,
  };
  const judge = compile
    ? compile.call(ajv, use.value, use.parentSchema, context as never)
    : validate;
  if (typeof judge !== "function") throw new Error(`keyword "${use.name}" failed to compile`);
  return judge as Judge;
}

function dataContextOf(run: Run, instancePath: string): Partial<DataValidationCxt> {
  const { depth, given } = run;
  return {
    instancePath,
    parentData: depth > 0 ? (run.containers[depth] as never) : given?.parentData,
    parentDataProperty: depth > 0 ? run.keys[depth] : given?.parentDataProperty,
    rootData: given?.rootData ?? (run.root as never),
  };
}

/** A keyword with `validate` or `compile`. */
export function functionKeyword(definition: AddedKeywordDefinition, use: KeywordUse): Step {
  const { name: keyword, value: keywordValue, parentSchema, node, compiler } = use;
  const { schema } = node;
  const message = messageOf(definition, use);
  const judge = judgeOf(definition, use);
  const takesSchema = !definition.compile && definition.schema !== false;

  const call = (value: unknown, instancePath: string, run: Run): KeywordCall => {
    const context = dataContextOf(run, instancePath);
    const { parentData, parentDataProperty: key = "" } = context;
    const before = definition.modifying && parentData?.[key];
    const receiver = compiler.options.passContext ? run.receiver : compiler.ajv;
    judge.errors = null;
    const answer = takesSchema
      ? judge.call(receiver, keywordValue, value, parentSchema, context)
      : judge.call(receiver, value, context);
    const verdict = toVerdict(answer, keyword);
    const now = definition.modifying && parentData?.[key];
    const errors = definition.errors !== false && Array.isArray(judge.errors) ? judge.errors : [];
    const valid = definition.valid ?? verdict;
    const after = Object.is(now, before) ? value : now;
    return { schema, keyword, instancePath, value, after, valid, errors: [...errors] };
  };

  return {
    on: typesOfKeyword(definition),
    apply(value, run) {
      const { instancePath } = run;
      run.calls ??= new KeywordCalls();
      let made = run.journal && run.calls.at(instancePath, schema, keyword, value);
      if (!made) {
        made = call(value, instancePath, run);
        run.calls.add(made);
      }
      if (!Object.is(made.after, value)) run.replace(made.after);
      if (made.valid || run.isQuiet) return made.valid;
      if (made.errors.length === 0) return use.fail(run, {}, message);
      const { schemaPath, schema: shown, data } = use.error(run, {}, message);
      const details = compiler.options.verbose ? { schema: shown, data } : {};
      for (const error of made.errors) {
        const place = { instancePath: error.instancePath ?? instancePath, schemaPath };
        run.errors.push({ ...error, ...place, ...details } as ErrorObject);
      }
      return false;
    },
  };
}

/** A keyword with `macro`, whose schema has been read as `expansion`. */
export function macroKeyword(
  definition: AddedKeywordDefinition,
  use: KeywordUse,
  expansion: Node,
): Step {
  const schema = use.compile(expansion);
  const message = messageOf(definition, use);
  const skipped = schemaPathOf(expansion.position).length;
  return {
    on: typesOfKeyword(definition),
    apply(_, run) {
      const { pathBase, isComposite } = run;
      run.pathBase = { prefix: `${use.parentPath(run)}/${use.name}`, skipped };
      run.isComposite = true;
      const valid = schema.apply(run);
      run.isComposite = isComposite;
      run.pathBase = pathBase;
      return valid || use.fail(run, {}, message);
    },
  };
}
