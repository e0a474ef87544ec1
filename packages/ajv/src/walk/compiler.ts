import type { TypeName } from "@json-assay/core";
import {
  ANY,
  type Guards,
  Interpreter,
  type JsonObject,
  type Linked,
  type Node,
  OBJECT,
  type PathKey,
  type Position,
  type Rule,
  type SchemaNode,
  TYPE_SETS,
  type TypeSet,
  VerdictRun,
} from "@json-assay/core/internal";
import type { AddedKeyword } from "../added-keyword.ts";
import type { KeywordList } from "../keyword-list.ts";
import { type InstanceOptions, loggerOf } from "../options.ts";
import * as arrays from "./arrays.ts";
import { assertion, opaque } from "./assertions.ts";
import { coercionFor, isClaimed, ownTypesOf } from "./coercion.ts";
import { CompiledSchema, type Step, type TypeCheck } from "./compiled-schema.ts";
import { preparingSteps } from "./conversion.ts";
import { defaultSteps } from "./defaults.ts";
import { discriminator } from "./discriminator.ts";
import { KeywordUse, type StepMaker } from "./keyword-use.ts";
import * as logic from "./logic.ts";
import { schemasLeadingTo } from "./nodes.ts";
import * as objects from "./objects.ts";
import { union } from "./unions.ts";

const STEP_MAKERS: { readonly [Kind in Rule["kind"]]: StepMaker<Kind> } = {
  type: () => [],
  values: assertion,
  bound: assertion,
  multipleOf: assertion,
  pattern: assertion,
  format: assertion,
  unique: arrays.unique,
  tuple: arrays.tuple,
  otherItems: arrays.otherItems,
  contains: arrays.contains,
  required: objects.required,
  properties: objects.properties,
  patternProperties: objects.patternProperties,
  otherProperties: objects.otherProperties,
  propertyNames: objects.propertyNames,
  dependencies: objects.dependencies,
  all: (rule, use) => (use.node.targets?.has(use.name) ? logic.reference : logic.allOf)(rule, use),
  union,
  not: logic.not,
  condition: logic.condition,
  unevaluated: (rule, use) =>
    (rule.on === OBJECT ? objects.unevaluatedProperties : arrays.unevaluatedItems)(rule, use),
  opaque,
};

/** What compiling needs from the instance of the class. */
export interface CompilerSetup {
  /** What users' keywords get as `this`. */
  readonly ajv: object;
  readonly options: InstanceOptions;
  readonly keywords: KeywordList;
  /** Fill in defaults in unions and behind references, and remove what `unevaluatedProperties` forbids. */
  readonly convertsAsAssay: boolean;
  readonly isModern: boolean;
  readonly maxDepth: number;
  /** Whether a schema is a part of a metaschema, which converts nothing and asserts no format. */
  readonly isMeta: (node: Node) => boolean;
  readonly writtenRootOf: (root: Position) => unknown;
}

/** Turns the schemas of one compilation into steps. */
export class SchemaCompiler {
  readonly ajv: object;
  readonly options: InstanceOptions;
  readonly convertsAsAssay: boolean;
  readonly isModern: boolean;
  readonly strictNumbers: boolean;
  readonly writtenRootOf: CompilerSetup["writtenRootOf"];
  readonly isMeta: CompilerSetup["isMeta"];
  readonly root: CompiledSchema;
  /** The keywords of the user's that the schemas have. */
  readonly used = new Set<AddedKeyword>();
  readonly #keywords: KeywordList;
  readonly #maxDepth: number;
  readonly #guards: Guards;
  readonly #interpreter: Interpreter;
  readonly #schemas: readonly CompiledSchema[];
  readonly #impure: ReadonlySet<SchemaNode>;

  constructor({ root, nodes }: Linked, guards: Guards, setup: CompilerSetup) {
    this.ajv = setup.ajv;
    this.options = setup.options;
    this.convertsAsAssay = setup.convertsAsAssay;
    this.strictNumbers = setup.options.strictNumbers !== false;
    this.writtenRootOf = setup.writtenRootOf;
    this.isModern = setup.isModern;
    this.isMeta = setup.isMeta;
    this.#keywords = setup.keywords;
    this.#maxDepth = setup.maxDepth;
    this.#guards = guards;
    this.#interpreter = new Interpreter(guards, nodes.length);
    this.#schemas = nodes.map((node) => new CompiledSchema(node, this.strictNumbers));
    this.#impure = schemasLeadingTo(nodes, ({ position }) =>
      position.keywords.some(({ name }) => setup.keywords.added.get(name)?.callsUser),
    );
    this.root = this.compile(root);
    for (const schema of this.#schemas) this.#define(schema);
  }

  compile(node: Node): CompiledSchema {
    return this.#schemas[node.index] as CompiledSchema;
  }

  /** Whether a schema leads to no function of a user's keyword. */
  isPure(node: SchemaNode): boolean {
    return !this.#impure.has(node);
  }

  /** What our keywords' own checks run in. */
  verdictRun(depth: number, evaluated?: Set<PathKey>): VerdictRun {
    return new VerdictRun(this.#interpreter, this.#guards, this.#maxDepth - depth, evaluated);
  }

  #define(schema: CompiledSchema): void {
    const { node } = schema;
    if (node.schema === false) {
      const use = new KeywordUse("false schema", node, this);
      const apply: Step["apply"] = (_, run) => use.fail(run, {}, "boolean schema is false");
      schema.define(undefined, [{ on: ANY, apply }], []);
      return;
    }
    const stepsByName = new Map(
      node.position.keywords.map(({ name }) => [name, this.#stepsOf(name, node)]),
    );
    let typeCheck = this.#typeCheckOf(node);
    const lateType = this.#typeCheckedLate(node);
    const defaults = defaultSteps(node, this);
    const covered = new Map<string, TypeSet>();
    /** A keyword's steps for those of some types for which it has not had its turn. */
    const take = (name: string, types: TypeSet): Step[] => {
      const fresh = types & ~(covered.get(name) ?? 0);
      covered.set(name, fresh | (covered.get(name) ?? 0));
      const steps = stepsByName.get(name) ?? [];
      return steps.filter(({ on }) => on & fresh).map((step) => ({ ...step, on: step.on & fresh }));
    };

    const [untyped = [], ...typed] = this.#keywords.groups.map(({ type, names }) => {
      const types = type ? TYPE_SETS[type] : ANY;
      const steps: Step[] = type ? defaults.filter(({ on }) => on === types) : [];
      const present = names.filter((name) => stepsByName.has(name));
      if (typeCheck && type && type === lateType && present.length > 0) {
        steps.push({ on: ANY & ~types, apply: typeCheck.mend, test: () => false });
        typeCheck = undefined;
      }
      return [...steps, ...present.flatMap((name) => take(name, types))];
    });
    const isPost = (name: string): boolean => this.#keywords.post.includes(name);
    const names = [...stepsByName.keys()];
    const last = [...names.filter((name) => !isPost(name)), ...names.filter(isPost)];
    schema.define(
      typeCheck,
      [...preparingSteps(node, this), ...untyped],
      [...typed.flat(), ...last.flatMap((name) => take(name, ANY))],
    );
  }

  #stepsOf(name: string, node: Node): Step[] {
    const use = new KeywordUse(name, node, this);
    const added = this.#keywords.added.get(name);
    if (added) this.used.add(added);
    if (added?.stepOf) return [added.stepOf(use)].flat();
    const isTagged = this.options.discriminator && node.position.get("discriminator") !== undefined;
    if (isTagged && name === "discriminator") return [discriminator(use)];
    if ((isTagged && name === "oneOf") || (name === "format" && this.isMeta(node))) return [];
    if (name === "$comment" && this.options.$comment) return [this.#commentStep(use)];
    const rules = node.assertions.find((keyword) => keyword.name === name)?.rules ?? [];
    return rules.flatMap((rule) => STEP_MAKERS[rule.kind](rule as never, use)) as Step[];
  }

  #commentStep(use: KeywordUse): Step {
    const { $comment, logger } = this.options;
    const root = this.writtenRootOf(use.node.position.outermost) as JsonObject;
    const apply: Step["apply"] = (_, run) => {
      if (typeof $comment !== "function") loggerOf(logger).log(use.value);
      else $comment(use.value as string, `${use.parentPath(run)}/$comment`, root);
      return true;
    };
    return { on: ANY, apply };
  }

  #typeCheckOf(node: Node): TypeCheck | undefined {
    const types = ownTypesOf(node);
    if (types === undefined) return undefined;
    const use = new KeywordUse("type", node, this);
    const coerce = coercionFor(node, this);
    const unwraps = coerce && this.options.coerceTypes === "array";
    const mend: TypeCheck["mend"] = (value, run) => {
      const { conversion } = run;
      const coerced = conversion === "none" ? undefined : coerce?.(value, conversion === "literal");
      const isLeft = (): boolean =>
        conversion === "unclaimed" && isClaimed(this.root.node, run.path, value);
      if (coerced !== undefined && !isLeft()) {
        run.replace(coerced);
        return true;
      }
      // Ajv goes on with the lone item of a list, though that did not help.
      if (conversion === "literal" && unwraps && Array.isArray(value) && value.length === 1)
        run.value = value[0];
      return !run.isQuiet && use.fail(run, { type: use.value }, `must be ${use.value}`);
    };
    return { types, mend };
  }

  /** Ajv checks a lone type that it does not coerce to along with that type's keywords, if there are any. */
  #typeCheckedLate(node: Node): TypeName | undefined {
    const [name, other] = [node.position.get("type")].flat() as TypeName[];
    const isLone = name && !other && TYPE_SETS[name] === ownTypesOf(node);
    const hasGroup = isLone && ["number", "string", "array", "object"].includes(name);
    return hasGroup && !coercionFor(node, this) ? name : undefined;
  }
}
