// Ajv's class has private members, so only its own type satisfies its plugins and its hosts. And its
// users' code leans on the loose types of `params` and of keywords' arguments. So both are borrowed
// where that package is installed. The build marks this import as one that may fail.

import type * as Original from "ajv";

type IfInstalled<Borrowed, Otherwise> = [unknown] extends [Original.Ajv] ? Otherwise : Borrowed;

/** A value of which Ajv's types say nothing, and ask nothing. */
export type Untyped = IfInstalled<Original.SchemaObject[string], unknown>;

export type OriginalInstance = IfInstalled<Original.Ajv, unknown>;

export type OriginalStatics = IfInstalled<Omit<typeof Original.Ajv, "prototype">, unknown>;

export type OriginalKeyword<Otherwise> = IfInstalled<Original.KeywordDefinition, Otherwise>;

export type OriginalOptions<Otherwise> = IfInstalled<Original.Options, Otherwise>;

export type OriginalValidateFunction<Data> = IfInstalled<Original.ValidateFunction<Data>, unknown>;
