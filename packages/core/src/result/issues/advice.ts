import type { TypeName } from "../../json/types.ts";

/** What an issue says beyond its error. Each field is in its `params` only where it applies. */
export interface Advice {
  /** A name or an allowed value that was probably meant. */
  readonly suggestion?: string;
  /** Whether the suggested property is also missing. */
  readonly isMissing?: boolean;
  /** The allowed values that the message lists: all, or the nearest first. */
  readonly listed?: readonly unknown[];
  /** Whether the value would be right without its quotes, or with them. */
  readonly quotes?: "remove" | "add";
  /** A valid value: the schema's first example, or the shape of a format. */
  readonly example?: string;
  /** A part of a format that the value lacks. */
  readonly lacks?: "time zone";
  /** The schema's `title`, or those of a union's branches. */
  readonly titles?: readonly string[];
  /** The schema's `patternErrorMessage` or `deprecationMessage`. */
  readonly explanation?: string;
  /** In words: what `not` forbids, what `contains` seeks, or what a missing property is. */
  readonly described?: string;
  /** In words: what each item of the array, or each value of the dictionary, is. */
  readonly items?: string;
  readonly values?: string;
  /** The properties that the object may have: all, or the nearest, and how many others there are. */
  readonly allowedNames?: readonly string[];
  readonly unlisted?: number;
  /** The properties that the object must have. */
  readonly requiredNames?: readonly string[];
  /** Properties of the object that exclude this one. */
  readonly excludedBy?: readonly string[];
  /** Sets of properties of which the object may have only one. */
  readonly groups?: readonly (readonly string[])[];
  /** A pointer to the object in which this property belongs. */
  readonly belongsIn?: string;
  /** In words: the condition under which this is wrong. */
  readonly when?: string;
  /** In words: the condition under which this would not be wrong. */
  readonly unless?: string;
  /** What else a union would take in the value's place. */
  readonly otherTypes?: readonly TypeName[];
  readonly otherValues?: readonly unknown[];
  /** Other changes that would each satisfy a union instead. */
  readonly otherFixes?: readonly Fix[];
}

/** One way to mend an object. `value` is for the property `set`, in words. */
export interface Fix {
  readonly add?: readonly string[];
  readonly remove?: readonly string[];
  readonly set?: string;
  readonly value?: string;
  /** The message of another issue, which could be mended instead. */
  readonly mend?: string;
}
