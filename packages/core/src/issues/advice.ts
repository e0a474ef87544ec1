import { isOwn } from "@json-assay/common";
import type { JsonObject, TypeName } from "../json/types.ts";
import type { ErrorParams } from "../keywords/error-params.ts";
import type { Failure } from "../keywords/failure.ts";
import type { Condition, Description } from "./description.ts";

/** What an issue says beyond its error. Each field is in its `params` only where it applies. */
export interface Advice {
  /** A name or an allowed value that was probably meant. */
  readonly suggestion?: string;
  /** Whether the suggested property is also missing. */
  readonly isMissing?: boolean;
  /** A property of the instance whose name is probably a slip. */
  readonly misspelt?: string;
  /** The allowed values that the message lists: all, or the nearest first. */
  readonly listed?: readonly unknown[];
  /** Whether the value would be right without its quotes, or with them. */
  readonly quotes?: "remove" | "add";
  /** Whether a property that is `null` may be left out. */
  readonly isOptional?: boolean;
  /** Whether the value is a default that was filled in, and was never in the data. */
  readonly isDefault?: boolean;
  /** A valid value: one from the schema, or the shape of a format. */
  readonly example?: string;
  /** A part of a format that the value lacks. */
  readonly lacks?: "time zone";
  /** The schema's `title`, or those of a union's branches. */
  readonly titles?: readonly string[];
  /** The schema's `patternErrorMessage` or `deprecationMessage`. */
  readonly explanation?: string;
  /** The properties that the object may have: all, or the nearest, and how many others there are. */
  readonly allowedNames?: readonly string[];
  readonly unlisted?: number;
  /** The properties that the object must have. */
  readonly requiredNames?: readonly string[];
  /** Properties of the object that exclude this one. */
  readonly excludedBy?: readonly string[];
  /** Sets of properties of which the object may have only one. */
  readonly groups?: readonly (readonly string[])[];
  /** A pointer to the object in which this property belongs, and to others that would do as well. */
  readonly belongsIn?: string;
  readonly otherHomes?: readonly string[];
  /** A pointer to the object in which it belongs, if that has it already. */
  readonly alreadyIn?: string;
  /** A pointer to the object in which this missing property stands by mistake. */
  readonly foundIn?: string;
  /** The properties that must move with it, and that have no issues of their own. */
  readonly alongWith?: readonly string[];
  /** Whether the property only wraps others, which belong in its place. */
  readonly isWrapper?: boolean;
  /** What else a union would take in the value's place, or in that of its container. */
  readonly otherTypes?: readonly TypeName[];
  readonly otherValues?: readonly unknown[];
  readonly otherContainer?: Description;
  /** Other changes that would each satisfy a union instead. */
  readonly otherFixes?: readonly Fix[];
  /** What each branch of a union finds wrong, or what is wrong with a property's name. */
  readonly alternatives?: readonly Alternative[];

  /** What `not` forbids, what `contains` seeks, or what a missing or suggested property takes. */
  readonly description?: Description;
  /** The branches of a `oneOf` that all match. */
  readonly overlap?: readonly Description[];
  /** What each item of the array, or each value of the dictionary, is. */
  readonly itemDescription?: Description;
  readonly valueDescription?: Description;
  /** The condition under which this is wrong. */
  readonly condition?: Condition;
  /** The condition under which it would not be. */
  readonly exemption?: Condition;

  /** `description` or `overlap`, in words. */
  readonly described?: string;
  /** `itemDescription` and `valueDescription`, in words. */
  readonly items?: string;
  readonly values?: string;
  /** `condition` and `exemption`, in words. */
  readonly when?: string;
  readonly unless?: string;
}

/** An issue without a place or a message. */
export interface Mistake {
  readonly code: string;
  readonly params: object;
  /** The schema's `errorMessage` for it. */
  readonly errorMessage: string | undefined;
  /** For a custom keyword's: its own words, or `null` if it gave none. */
  readonly ownMessage: string | null | undefined;
}

/** What one branch of a union finds wrong. */
export interface Alternative {
  readonly mistakes: readonly Mistake[];
  readonly title: string | undefined;
}

/** One way to mend an object. */
export interface Fix {
  readonly add?: readonly string[];
  readonly remove?: readonly string[];
  /** A property to set `to` something, which `value` puts in words. */
  readonly set?: string;
  readonly to?: Description;
  readonly value?: string;
  /** Another `mistake` that could be mended instead, which `mend` puts in words. */
  readonly mistake?: Mistake;
  readonly mend?: string;
}

/** Every field that advice can set. The others are typed for one code each. */
export type AnyAdvice = Advice &
  Pick<ErrorParams["additionalProperties"], "patterns"> &
  Pick<ErrorParams["enum"], "types"> &
  ErrorParams["anyOf"] &
  ErrorParams["propertyNames"];

/** Advice inherits from this, and so nothing from a polluted Object.prototype. */
export const NO_ADVICE: AnyAdvice = /* @__PURE__ */ Object.create(null);

const isEmpty = (value: unknown): boolean =>
  value === undefined || value === false || (Array.isArray(value) && value.length === 0);

/** Some advice with more, of which the empty fields are left out. */
export function withMore(advice: AnyAdvice, more: AnyAdvice | undefined): AnyAdvice {
  let all: JsonObject | undefined;
  for (const name in more) {
    const value = more[name as keyof AnyAdvice];
    if (isEmpty(value) || !isOwn(more, name)) continue;
    all ??= Object.assign(Object.create(NO_ADVICE), advice) as JsonObject;
    all[name] = value;
  }
  return all ?? advice;
}

/** A failure with its advice, as plain data. A user's own failure takes no advice. */
export function mistakeOf(failure: Failure, advice: AnyAdvice, errorMessage?: string): Mistake {
  const isUsers = failure.code === "custom";
  const { publicCode: code, params } = failure;
  return {
    code,
    params: isUsers || advice === NO_ADVICE ? params : { ...params, ...advice },
    errorMessage,
    ownMessage: isUsers ? (failure.customMessage ?? null) : undefined,
  };
}
