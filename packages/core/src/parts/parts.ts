import type { Settings } from "../api/options.ts";
import type { Runnable } from "../api/program.ts";
import type { Chooser } from "../convert/chooser.ts";
import type { CreateConversion } from "../convert/convert.ts";
import type { Guards } from "../engines/guards/guards.ts";
import type { Judge } from "../engines/judge.ts";
import type { locateThrow } from "../engines/walk/locate-throw.ts";
import type { Snapshots } from "../errors/snapshot.ts";
import type { RecordErrors } from "../errors/tree/record-tree.ts";
import type { LogicExplainer } from "../issues/choose/logic-explainer.ts";
import type { nearest } from "../json/nearest.ts";
import type { Check, Site } from "../keywords/built-in.ts";
import type { Linked } from "../link/link.ts";
import type { Node } from "../link/node.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Copier } from "../resources/copier.ts";
import type { Descriptions } from "../resources/descriptions.ts";
import type { BareSchemaError } from "../resources/problem.ts";
import type { Resolver } from "../resources/resolver.ts";
import type { FindIssues, RecordStyle } from "../result/evaluation-record.ts";

/**
 * The heavy features. The engine imports none of them: an entry hands them in with the settings.
 * An entry that leaves one out refuses whatever would need it.
 */
export interface Parts {
  /** The class of error for a schema that cannot be used. */
  readonly Refusal: typeof BareSchemaError;
  createCopier(maxLevels: number): Copier;
  compilePattern(source: string, ignoresCase: boolean): Pattern;
  createJudge(linked: Linked, guards: Guards, settings: Settings): Judge;
  /** Gives a function that finds out why data has the verdict `valid`. */
  createRecorder(
    program: Runnable,
    settings: Settings,
    style: RecordStyle,
    valid: boolean,
  ): RecordErrors;
  readonly findIssues: FindIssues;

  readonly locateThrow?: typeof locateThrow;
  readonly snapshots?: Snapshots;
  readonly suggest?: typeof nearest;
  readonly createConversion?: CreateConversion;
  /** A standalone module leaves these two out if its schema has no union and no condition. */
  readonly logicExplainer?: LogicExplainer;
  readonly chooser?: Chooser;
  findMetaschema?(uri: string): unknown;

  // Only the main entry has these.
  contentCheck?(site: Site): Check<string>;
  readonly descriptions?: Descriptions;
  addDiscriminator?(node: Node, resolver: Resolver): void;
}

/** A feature that `json-assay/mini` takes in `use`. */
export interface Part {
  readonly name: string;
  /** @internal */
  readonly adds: Partial<Parts>;
}

/** Lays some parts over others. The result inherits nothing, so one that is absent stays absent. */
export const assemble = (base: Partial<Parts>, use: readonly Part[]): Parts =>
  Object.assign(Object.create(null), base, ...use.map(({ adds }) => adds));
