import { freezeDeeply } from "../json/copy.ts";
import type { Failure } from "../keywords/failure.ts";
import { Cursor, type Located } from "./cursor.ts";
import { causesOf, ErrorLister, listAnnotations } from "./lists.ts";
import type { Unit } from "./outcome.ts";
import { MAX_LOCATION_TEXT, type Part } from "./part.ts";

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

const branch = (valid: boolean, at: Located, nested: TreeOutput[]): TreeOutput =>
  nested.length > 0
    ? { valid, ...at, [valid ? "annotations" : "errors"]: nested }
    : { valid, ...at };

export function treeOutput(parts: readonly Part[], valid: boolean, style: TreeStyle): TreeOutput {
  const shown = style.isVerbose ? parts : parts.filter(({ outcome }) => outcome.valid === valid);
  const trees = shown.map((part) => partTree(part, style));
  const [only, other] = trees;
  if (only && !other) return only;
  return branch(valid, { instanceLocation: "", keywordLocation: "" }, trees);
}

function partTree(part: Part, { isVerbose, showsAnnotations }: TreeStyle): TreeOutput {
  let errorRoom = isVerbose ? Infinity : part.maxErrors;
  let depth = 0;
  let textRoom = MAX_LOCATION_TEXT;
  const isCrowded = part.outcome.errorCount > errorRoom;

  // `detailed` drops a node without children, and replaces a node with one child by that child.
  const condense = (valid: boolean, at: Located, nested: TreeOutput[]): TreeOutput[] =>
    isVerbose || nested.length > 1 ? [branch(valid, at, nested)] : nested;

  const unitTrees = (cursor: Cursor, unit: Unit, annotates: boolean): TreeOutput[] => {
    const { keyword, valid, failure } = unit;
    const isShown = isVerbose || valid === cursor.outcome.valid;
    if (!isShown || (!valid && (errorRoom <= 0 || textRoom <= 0))) return [];
    const at = cursor.locate(keyword);
    const children = isVerbose || valid ? unit.children : causesOf(unit, isCrowded);
    const nested = children
      .filter(({ outcome }) => isVerbose || outcome.valid === valid)
      .flatMap((child) => schemaTrees(cursor.enter(unit, child), annotates));

    if (failure && (isVerbose || nested.length === 0)) {
      errorRoom--;
      textRoom -= at.instanceLocation.length;
      return [{ ...branch(false, at, nested), error: cursor.word(keyword, failure) }];
    }
    if (unit.annotation === undefined || !annotates) return condense(valid, at, nested);
    return [{ ...branch(true, at, nested), annotation: freezeDeeply(unit.annotation) }];
  };

  const keywordTrees = (cursor: Cursor, annotates: boolean): TreeOutput[] =>
    cursor.outcome.units.flatMap((unit) =>
      unitTrees(cursor, unit, annotates && cursor.outcome.valid),
    );

  const flatTrees = (cursor: Cursor, annotates: boolean): TreeOutput[] => {
    const units = annotates ? listAnnotations(cursor) : [];
    const trees: TreeOutput[] = units.map(({ keyword: _, ...unit }) => ({ valid: true, ...unit }));
    new ErrorLister(part, (at, { keyword, failure, isSummary }) => {
      if (!isSummary && errorRoom-- > 0)
        trees.push({ valid: false, ...at.describe(keyword, failure as Failure) });
    }).visit(cursor);
    return trees;
  };

  const schemaTrees = (cursor: Cursor, annotates: boolean): TreeOutput[] => {
    if (depth >= MAX_TREE_DEPTH) return flatTrees(cursor, annotates);
    depth++;
    const nested = keywordTrees(cursor, annotates);
    depth--;
    const { valid, units } = cursor.outcome;
    // The error of a `false` schema already stands at the schema's own location.
    if (units[0]?.keyword === "" || (!valid && nested.length === 0)) return nested;
    return condense(valid, cursor.locate(""), nested);
  };

  const root = new Cursor(part);
  return branch(part.outcome.valid, root.locate(""), keywordTrees(root, showsAnnotations));
}
