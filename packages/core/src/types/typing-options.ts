import type { TypingOption } from "@json-assay/common";
import type { DraftOf, Scope } from "./scope.ts";

type MayBeOn<Given, Name extends TypingOption, Mode> =
  Given extends Record<Name, infer Value>
    ? Value extends false | undefined
      ? never
      : Mode
    : never;

type DraftIn<Given> = Given extends { dialect: infer Name } ? DraftOf<Name> : "draft2020-12";

/** How the data that a Validator gives is to be typed. `More` may have the names that `required` excuses. */
export type OutputScope<Given, More = never> = Scope<
  unknown,
  DraftIn<Given>,
  | MayBeOn<Given, "stringyNumbers", "stringy">
  | (Given extends { withDefaults: true } ? "filled" : never)
  | More
>;

/** Whether some options can give a type that is not within the one that the schema has without them. */
export type MayWiden<Given> = Given extends { withDefaults: false }
  ? true
  : [DraftIn<Given>, MayBeOn<Given, "stringyNumbers", "stringy">] extends ["draft2020-12", never]
    ? false
    : true;

/** The ways in which the data that it takes differs from that. */
export type InputModes<Given> =
  | MayBeOn<Given, "withDefaults", "unfilled">
  | MayBeOn<Given, "coerceTypes", "uncoerced">
  | MayBeOn<Given, "removeAdditional", "unremoved">
  | (Given extends { coerceTypes: infer How } ? ("loose" extends How ? "loose" : never) : never);

export type InputScope<Given> = Scope<
  unknown,
  DraftIn<Given>,
  MayBeOn<Given, "stringyNumbers", "stringy"> | InputModes<Given>
>;
