import type { LintRule } from "../report.ts";
import { danglingReference } from "./dangling-reference.ts";
import { hiddenByReference } from "./hidden-by-reference.ts";
import { ignoredKeyword } from "./ignored-keyword.ts";
import { impossibleProperty } from "./impossible-property.ts";
import { inapplicableKeyword } from "./inapplicable-keyword.ts";
import { invalidDefault, invalidExample } from "./invalid-example.ts";
import { malformed } from "./malformed.ts";
import { misplacedKeyword } from "./misplaced-keyword.ts";
import { misplacedProperty } from "./misplaced-property.ts";
import { missingPartner } from "./missing-partner.ts";
import { misspeltKeyword } from "./misspelt-keyword.ts";
import { misspeltProperty } from "./misspelt-property.ts";
import { mistakenPattern } from "./mistaken-pattern.ts";
import { overlappingBranches } from "./overlapping-branches.ts";
import { referenceLoop } from "./reference-loop.ts";
import { refusedValue } from "./refused-value.ts";
import { unknownFormat } from "./unknown-format.ts";
import { unsatisfiable } from "./unsatisfiable.ts";

/** The name of a rule of `lint`. */
export type RuleName =
  | "misplaced-keyword"
  | "misplaced-property"
  | "malformed"
  | "dangling-reference"
  | "reference-loop"
  | "hidden-by-reference"
  | "ignored-keyword"
  | "misspelt-keyword"
  | "missing-partner"
  | "inapplicable-keyword"
  | "unknown-format"
  | "mistaken-pattern"
  | "refused-value"
  | "unsatisfiable"
  | "impossible-property"
  | "misspelt-property"
  | "overlapping-branches"
  | "invalid-default"
  | "invalid-example";

/** Where two have something to say of one place, the earlier has the better advice. */
export const RULES: Readonly<Record<RuleName, LintRule>> = {
  "misplaced-keyword": misplacedKeyword,
  "misplaced-property": misplacedProperty,
  malformed,
  "dangling-reference": danglingReference,
  "reference-loop": referenceLoop,
  "hidden-by-reference": hiddenByReference,
  "ignored-keyword": ignoredKeyword,
  "misspelt-keyword": misspeltKeyword,
  "missing-partner": missingPartner,
  "inapplicable-keyword": inapplicableKeyword,
  "unknown-format": unknownFormat,
  "mistaken-pattern": mistakenPattern,
  "refused-value": refusedValue,
  unsatisfiable,
  "impossible-property": impossibleProperty,
  "misspelt-property": misspeltProperty,
  "overlapping-branches": overlappingBranches,
  "invalid-default": invalidDefault,
  "invalid-example": invalidExample,
};
