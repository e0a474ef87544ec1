import { freezeDeeply } from "../json/copy.ts";
import { jsonp } from "../json/pointer.ts";
import { annotationsUnder } from "./annotation-list.ts";
import { flatten, showErrors } from "./error-list.ts";
import { type EvaluationRecord, outcomeOf } from "./evaluation-record.ts";
import { TERSE_ERRORS } from "./flat-output.ts";
import {
  type Entry,
  isSubschema,
  type KeywordEntry,
  nearestFirst,
  type Outcome,
  type SubschemaEntry,
} from "./outcome.ts";
import { ReadBudget } from "./read-budget.ts";
import { itemsOf, type Rope } from "./rope.ts";
import { enterEntry, type Located, locate, locationOf, type Visit } from "./visit.ts";

/** A node of the `detailed` and `verbose` formats. */
export interface TreeOutput extends Located {
  valid: boolean;
  error?: string;
  annotation?: unknown;
  errors?: TreeOutput[];
  annotations?: TreeOutput[];
}

export interface TreeStyle {
  /** Keeps every schema and keyword, instead of only the branches that lead somewhere. */
  readonly isVerbose: boolean;
  readonly showsAnnotations: boolean;
}

/** Below this many schemas a tree is listed flat, so that it can still be turned into JSON. */
const MAX_TREE_DEPTH = 200;

function branch(valid: boolean, at: Located, nested: TreeOutput[]): TreeOutput {
  const tree: TreeOutput = Object.assign({ valid }, at);
  // A copy has no spare capacity, which counts in a tree of a million nodes.
  if (nested.length > 0) tree[valid ? "annotations" : "errors"] = nested.slice();
  return tree;
}

export function treeOutput(
  records: Rope<EvaluationRecord>,
  valid: boolean,
  style: TreeStyle,
): TreeOutput {
  const budget = new ReadBudget();
  const trees = itemsOf(records)
    .filter(({ item }) => style.isVerbose || outcomeOf(item).valid === valid)
    .flatMap(({ item, prefix }) => (budget.hasText ? recordTree(item, prefix, budget, style) : []));
  if (trees.length === 1) return trees[0] as TreeOutput;
  return branch(valid, { instanceLocation: "", keywordLocation: "" }, trees);
}

function recordTree(
  record: EvaluationRecord,
  prefix: string,
  budget: ReadBudget,
  style: TreeStyle,
): TreeOutput {
  const { isVerbose } = style;
  // A record of errors alone may share its parts, and is limited only by how many are shown.
  let errorRoom = isVerbose && record.style.isVerbose ? Infinity : record.style.maxErrors;
  let depth = 0;
  const isCrowded = record.errorCount > errorRoom;

  // An error that no schema gave stands for its whole tree.
  const locateSchema = ({ node, first }: Outcome, visit: Visit): Located =>
    locate(
      prefix + locationOf(visit),
      visit.schemaPath.at(node?.positionOf("") ?? (first as Entry).position),
    );

  // `detailed` drops a node without children, and replaces a node with one child by that child.
  const condense = (valid: boolean, at: Located, nested: TreeOutput[]): TreeOutput[] =>
    isVerbose || nested.length > 1 ? [branch(valid, at, nested)] : nested;

  const keywordTrees = (
    visit: Visit,
    result: KeywordEntry,
    applied: readonly SubschemaEntry[],
    annotates: boolean,
  ): TreeOutput[] => {
    const valid = result.kind === "pass";
    if (!valid && (errorRoom <= 0 || !budget.hasText)) return [];
    const template = visit.schemaPath.at(result.position);
    const member = (result.kind !== "pass" && result.detail?.member) || [];
    const at = locate(jsonp(prefix + locationOf(visit), ...member), template);
    const nested = (isCrowded && applied.at(0)?.kind === "branch" ? nearestFirst(applied) : applied)
      .filter(({ kind, detail }) => isVerbose || (valid ? detail.valid : kind !== "aside"))
      .flatMap((entry) => schemaTrees(entry.detail, enterEntry(visit, entry), annotates));

    if (result.kind !== "pass" && result.detail && (isVerbose || nested.length === 0)) {
      errorRoom--;
      budget.spendText(at.instanceLocation.length);
      const error = template.word(result.detail, record.style.messages);
      return [Object.assign(branch(false, at, nested), { error })];
    }
    if (!valid || result.detail === undefined || !annotates) return condense(valid, at, nested);
    return [Object.assign(branch(true, at, nested), { annotation: freezeDeeply(result.detail) })];
  };

  const allKeywordTrees = (
    { first, valid }: Outcome,
    visit: Visit,
    annotates: boolean,
  ): TreeOutput[] => {
    const trees: TreeOutput[][] = [];
    let applied: SubschemaEntry[] = [];
    for (let entry = first; entry; entry = entry.next) {
      if (isSubschema(entry)) applied.push(entry);
      else {
        const isShown = isVerbose || valid === (entry.kind === "pass");
        if (isShown) trees.push(keywordTrees(visit, entry, applied, annotates && valid));
        applied = [];
      }
    }
    return trees.flat();
  };

  const flatTrees = (outcome: Outcome, visit: Visit, annotates: boolean): TreeOutput[] => {
    if (outcome.valid) {
      if (!annotates) return [];
      return annotationsUnder(outcome, visit, prefix, budget, (at, _, annotation) => ({
        valid: true,
        ...at,
        annotation,
      }));
    }
    if (errorRoom <= 0) return [];
    const errors = showErrors(flatten(record, outcome, visit), record.style, prefix, budget, {
      ...TERSE_ERRORS,
      count: errorRoom,
    });
    errorRoom -= errors.length;
    return errors.map((error) => ({ valid: false, ...error }));
  };

  const schemaTrees = (outcome: Outcome, visit: Visit, annotates: boolean): TreeOutput[] => {
    if (depth >= MAX_TREE_DEPTH) return flatTrees(outcome, visit, annotates);
    depth++;
    const nested = allKeywordTrees(outcome, visit, annotates);
    depth--;
    const { valid, node } = outcome;
    // The error of a `false` schema already stands at the schema's own location.
    if (node?.schema === false || (!valid && nested.length === 0)) return nested;
    return condense(valid, locateSchema(outcome, visit), nested);
  };

  const outcome = outcomeOf(record);
  const root = record.style.root;
  const nested = allKeywordTrees(outcome, root, style.showsAnnotations);
  return branch(outcome.valid, locateSchema(outcome, root), nested);
}
