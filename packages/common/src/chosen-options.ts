// Carries the options of a call, as types, to where the type of the data is inferred.

/** The options that bear on the type of the data. */
export type TypingOption =
  "dialect" | "stringyNumbers" | "withDefaults" | "coerceTypes" | "removeAdditional";

/** Lets TypeScript note those options of a call, and still refuse a name that is no option. */
export type Noted<Given> = Pick<Given, keyof Given & TypingOption>;

/** The options that an object's type says it has. A name that is optional there tells nothing. */
type Present<Given> = {
  [Name in keyof Given as Given extends Record<Name, unknown>
    ? Given[Name] extends undefined
      ? never
      : Name
    : never]: Given[Name];
};

/** Inference can read `Base` from this, but it decides nothing, so any Evaluator can stand for any other. */
export interface OptionsNote<Base> {
  readonly options: Base | unknown;
}

/** What a function is called on: an Evaluator, a module or nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: a plain call has `void` as its `this`
export type Caller<Base> = { readonly "~options": OptionsNote<Base> } | object | void;

/** The options of an Evaluator, and over them those of one call. */
export type Overridden<Base, Given> = Omit<Present<Base>, keyof Present<Given>> & Present<Given>;
