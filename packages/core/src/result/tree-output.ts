import { freezeDeeply } from "../json/copy.ts";
import { Cursor, type Located } from "./cursor.ts";
import { type EvaluationRecord, MAX_LOCATION_TEXT } from "./evaluation-record.ts";
import { visitAnnotations, visitErrors } from "./lists.ts";
import { isSubschema, type KeywordEntry, nearestFirst, type SubschemaEntry } from "./outcome.ts";
import { itemsOf, type Rope } from "./rope.ts";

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
  if (nested.length > 0) tree[valid ? "annotations" : "errors"] = nested;
  return tree;
}

export function treeOutput(
  records: Rope<EvaluationRecord>,
  valid: boolean,
  style: TreeStyle,
): TreeOutput {
  const trees = itemsOf(records)
    .filter(([{ outcome }]) => style.isVerbose || outcome.valid === valid)
    .map(([record, prefix]) => recordTree(Cursor.start(record, prefix), style));
  if (trees.length === 1) return trees[0] as TreeOutput;
  return branch(valid, { instanceLocation: "", keywordLocation: "" }, trees);
}

function recordTree(root: Cursor, style: TreeStyle): TreeOutput {
  const { record } = root;
  const { isVerbose } = style;
  // A record of errors alone may share its parts, and is limited only by how many are shown.
  let errorRoom = isVerbose && record.isVerbose ? Infinity : record.maxErrors;
  let depth = 0;
  let textRoom = MAX_LOCATION_TEXT;
  const isCrowded = record.outcome.errorCount > errorRoom;

  // `detailed` drops a node without children, and replaces a node with one child by that child.
  const condense = (valid: boolean, at: Located, nested: TreeOutput[]): TreeOutput[] =>
    isVerbose || nested.length > 1 ? [branch(valid, at, nested)] : nested;

  const keywordTrees = (
    cursor: Cursor,
    result: KeywordEntry,
    applied: readonly SubschemaEntry[],
    annotates: boolean,
  ): TreeOutput[] => {
    const valid = result.kind === "pass";
    const isShown = isVerbose || valid === cursor.outcome.valid;
    if (!isShown || (!valid && (errorRoom <= 0 || textRoom <= 0))) return [];
    const at = cursor.locate(result.place);
    const nested = (isCrowded && applied.at(0)?.kind === "branch" ? nearestFirst(applied) : applied)
      .filter(({ kind, detail }) => isVerbose || (valid ? detail.valid : kind !== "aside"))
      .flatMap((entry) => schemaTrees(cursor.enter(entry), annotates));

    if (result.kind !== "pass" && result.detail && (isVerbose || nested.length === 0)) {
      errorRoom--;
      textRoom -= at.instanceLocation.length;
      const error = cursor.word(result.place, result.detail);
      return [Object.assign(branch(false, at, nested), { error })];
    }
    if (!valid || result.detail === undefined || !annotates) return condense(valid, at, nested);
    return [Object.assign(branch(true, at, nested), { annotation: freezeDeeply(result.detail) })];
  };

  const allKeywordTrees = (cursor: Cursor, annotates: boolean): TreeOutput[] => {
    const { first, valid } = cursor.outcome;
    const trees: TreeOutput[][] = [];
    let applied: SubschemaEntry[] = [];
    for (let entry = first; entry; entry = entry.next) {
      if (isSubschema(entry)) applied.push(entry);
      else {
        trees.push(keywordTrees(cursor, entry, applied, annotates && valid));
        applied = [];
      }
    }
    return trees.flat();
  };

  const flatTrees = (from: Cursor, annotates: boolean): TreeOutput[] => {
    const trees: TreeOutput[] = [];
    if (annotates) {
      visitAnnotations(from, (at, _, annotation) => trees.push({ valid: true, ...at, annotation }));
    }
    visitErrors(from, (cursor, { kind, place }, failure) => {
      if (kind === "summary") return true;
      return (
        errorRoom-- > 0 && trees.push({ valid: false, ...cursor.describe(place, failure) }) > 0
      );
    });
    return trees;
  };

  const schemaTrees = (cursor: Cursor, annotates: boolean): TreeOutput[] => {
    if (depth >= MAX_TREE_DEPTH) return flatTrees(cursor, annotates);
    depth++;
    const nested = allKeywordTrees(cursor, annotates);
    depth--;
    const { valid, node } = cursor.outcome;
    // The error of a `false` schema already stands at the schema's own location.
    if (node?.schema === false || (!valid && nested.length === 0)) return nested;
    return condense(valid, cursor.locate(cursor.place), nested);
  };

  const nested = allKeywordTrees(root, style.showsAnnotations);
  return branch(record.outcome.valid, root.locate(root.place), nested);
}
