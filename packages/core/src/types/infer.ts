import type { Both } from "./both.ts";
import type {
  DefaultedNames,
  FilledNames,
  NamesMatching,
  ReadOnlyNames,
  RequiredNames,
} from "./property-names.ts";
import type { ScalarNamed, Widened } from "./scalars.ts";
import type { AtRoot, InForce, Inside, Scope, Target } from "./scope.ts";
import type { InputModes, InputScope, MayWiden, OutputScope } from "./typing-options.ts";

/**
 * The type of the data that a literal schema admits, under the options that it is compiled with.
 * What it cannot tell is `unknown`.
 */
export type Infer<Schema, Options = unknown> = 0 extends 1 & Schema
  ? unknown
  : boolean extends Schema
    ? unknown
    : Schema extends OwnValidator<infer Input, infer Output>
      ? "stringy" extends OutputScope<Options>["mode"]
        ? unknown
        : Options extends { "~input": true } | { withDefaults: false }
          ? Input
          : Output
      : Of<Schema, AtRoot<Schema, ScopeFor<Schema, Options>>>;

/** `A`, in a form that TypeScript also takes for a `B` while the schema is a type parameter. */
type AlsoAs<A, B> = [A] extends [B] ? A : A & B;

/**
 * `Infer`, for the result of a call. Most options can only narrow a type, so a generic function
 * may declare that result as `Infer<Schema>`, or with the options.
 */
export type InferFor<Schema, Options> = [keyof Options] extends [never]
  ? Infer<Schema>
  : MayWiden<Options> extends false
    ? AlsoAs<Infer<Schema, Options>, Infer<Schema>>
    : Infer<Schema, Options>;

/**
 * For a Validator that converts: the type of what it takes. It is said through `Infer`, since a
 * user's declaration file would have to spell out any type that is not exported.
 */
export type Conversion<Schema, Options> = [InputModes<Options>] extends [never]
  ? unknown
  : { input: Infer<Schema, Options & { "~input": true }> };

type ScopeFor<Schema, Options> = Options extends { "~input": true }
  ? InputScope<Options>
  : Options extends { "~request": true; dialect: "openapi3.0" }
    ? OutputScope<Options, { excused: ReadOnlyNames<Schema> }>
    : OutputScope<Options>;

interface Standard<Input, Output> {
  "~standard": { types?: { input: Input; output: Output } | undefined };
}

interface OwnValidator<Input, Output> extends Standard<Input, Output> {
  evaluateJson: unknown;
}

/**
 * `Outer` has the names of the types that an enclosing schema allows the same value. `Refs` are the
 * references followed since the last member, to stop at a loop.
 */
type Of<S, In extends Scope, Outer = never, Refs = never> = boolean extends S
  ? unknown
  : S extends false
    ? never
    : S extends Standard<infer Input, infer Output>
      ? "stringy" extends In["mode"]
        ? unknown
        : [S, "filled"] extends [{ evaluateJson: unknown }, In["mode"]]
          ? Output
          : Input
      : S extends object
        ? Inside<S, In> extends infer Here extends Scope
          ? Combined<InForce<S, Here["draft"]>, Here, Outer, Refs>
          : never
        : unknown;

type Combined<S, In extends Scope, Outer, Refs, Names = TypeNames<S, In, Outer>> = Meet<
  [
    Typed<S, In, Names>,
    Listed<S, In["mode"]>,
    S extends { $ref: infer Ref } ? Referenced<Ref, In, Names, Refs> : unknown,
    ...(S extends { allOf: infer All } ? AllOf<All, In, Names, Refs> : []),
    S extends { anyOf: infer Any } ? AnyOf<Any, In, Names, Refs> : unknown,
    S extends { oneOf: infer One } ? AnyOf<One, In, Names, Refs> : unknown,
  ],
  Names
>;

type Meet<Types, Names, SoFar = unknown> = Types extends [infer First, ...infer Rest]
  ? Meet<
      Rest,
      Names,
      [Extract<Names, "object" | "array">, "object"] extends ["object", Names]
        ? Both<SoFar, First>
        : SoFar & First
    >
  : SoFar;

/** Makes an intersection of objects read as one. */
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

type Listed<S, Mode> = S extends { const: infer Value }
  ? Widened<Value, Mode>
  : S extends { enum: readonly (infer Value)[] }
    ? Widened<Value, Mode>
    : unknown;

type AllOf<
  List,
  In extends Scope,
  Outer,
  Refs,
  SoFar extends unknown[] = [],
> = List extends readonly [infer First, ...infer Rest]
  ? AllOf<Rest, In, Outer, Refs, [...SoFar, Of<First, In, Outer, Refs>]>
  : SoFar;

/** A list of any length may hold the schema that it is in, as in Ajv's `JSONSchemaType`. */
type AnyOf<List, In extends Scope, Outer, Refs> = List extends readonly (infer Branch)[]
  ? Branch extends unknown
    ? number extends List["length"]
      ? "list" extends Refs
        ? unknown
        : Of<Branch, In, Outer, Refs | "list">
      : Of<Branch, In, Outer, Refs>
    : never
  : unknown;

type Referenced<Ref, In extends Scope, Outer, Refs> = Ref extends Refs
  ? unknown
  : Target<Ref, In> extends [infer S, infer There extends Scope]
    ? Of<S, There, Outer, Refs | Ref>
    : unknown;

/** `nullable` is OpenAPI 3.0's. In other dialects it only makes the type wider than it need be. */
type Named<S> = S extends { type: infer Type }
  ?
      | (Type extends readonly (infer Name)[] ? Name : Type)
      | (true extends S["nullable" & keyof S] ? "null" : never)
  : never;

type NamedByTarget<S, In extends Scope> = S extends { $ref: infer Ref }
  ? Target<Ref, In> extends [infer Next, infer There extends Scope]
    ? Named<InForce<Next, Inside<Next, There>["draft"]>>
    : never
  : never;

type NamedByPart<Part, In extends Scope> =
  InForce<Part, Inside<Part, In>["draft"]> extends infer S
    ? OrElse<Named<S>, NamedByTarget<S, Inside<Part, In>>>
    : never;

type NamedByParts<List, In extends Scope> = List extends readonly [infer First, ...infer Rest]
  ? [NamedByPart<First, In>] extends [never]
    ? NamedByParts<Rest, In>
    : NamedByPart<First, In>
  : never;

type OrElse<First, Second> = [First] extends [never] ? Second : First;

/** The names of the types that a schema's value may have: its own, or those of what it is combined with. */
type TypeNames<S, In extends Scope, Outer> = OrElse<
  Named<S>,
  OrElse<
    Outer,
    OrElse<NamedByTarget<S, In>, S extends { allOf: infer All } ? NamedByParts<All, In> : never>
  >
>;

type Structural =
  | "type"
  | "properties"
  | "patternProperties"
  | "additionalProperties"
  | "required"
  | "items"
  | "prefixItems";

type Typed<S, In extends Scope, Names> = [Names] extends [never]
  ? unknown
  : [keyof S & Structural] extends [never]
    ? unknown
    : ByName<Names, S, In>;

type ByName<Name, S, In extends Scope> = Name extends "array"
  ? ArrayOf<S, In> | ("uncoerced" extends In["mode"] ? LoneItem<S, In> : never)
  : Name extends "object"
    ? [keyof S] extends ["type" | "nullable" | "additionalProperties"]
      ? Dictionary<S, In, unknown>
      : Flat<ObjectOf<S, In>>
    : ScalarNamed<Name, In["mode"]>;

/** Coercion wraps a lone value in an array. */
type LoneItem<S, In extends Scope> = S extends { items: { type: infer Name extends string } }
  ? Name extends "array"
    ? unknown
    : "prefixItems" extends keyof S
      ? unknown
      : Of<S["items"], In>
  : unknown;

type ObjectOf<S, In extends Scope> = S extends { properties: infer Properties }
  ? string extends keyof Properties
    ? Record<string, unknown> & Members<unknown, RequiredNames<S>, In>
    : Members<Properties, PresentNames<S, Properties, In>, In> &
        ("patternProperties" extends keyof S ? Dictionary<S, In, Properties> : unknown)
  : ([keyof S & ("patternProperties" | "additionalProperties")] extends [never]
      ? [keyof S & ("$ref" | "allOf" | "anyOf" | "oneOf" | "const" | "enum")] extends [never]
        ? { [name: string]: unknown }
        : object
      : "properties" extends keyof S
        ? { [name: string]: unknown }
        : Dictionary<S, In, unknown>) &
      Members<unknown, "unfilled" extends In["mode"] ? never : RequiredNames<S>, In>;

type PresentNames<S, Properties, In extends Scope> = "filled" extends In["mode"]
  ? RequiredNames<S> | FilledNames<Properties, In>
  : "unfilled" extends In["mode"]
    ? Exclude<RequiredNames<S>, DefaultedNames<Properties, In>>
    : RequiredNames<S>;

/** Where an object lacks a name such as `constructor`, reading it gives the inherited function. */
type Members<
  Properties,
  Names,
  In extends Scope,
  Present = Exclude<Names, Extract<In["mode"], { excused: unknown }>["excused"]>,
> = {
  -readonly [Name in keyof Properties as Name extends Present ? Name : never]-?: Of<
    Properties[Name],
    In
  >;
} & {
  -readonly [Name in keyof Properties as Exclude<
    Name,
    Present
  >]?: Name extends keyof typeof Object.prototype ? unknown : Of<Properties[Name], In>;
} & { [Name in Exclude<Present, keyof Properties> & string]: unknown };

/** An index signature covers the declared properties too. */
type Dictionary<S, In extends Scope, Properties> = S extends { patternProperties: infer Patterned }
  ? {
      [name: string]:
        | Others<S, In>
        | OfEach<Patterned[keyof Patterned] | Properties[keyof Properties], In>;
    } & { [Pattern in keyof Patterned as NamesMatching<Pattern>]: Of<Patterned[Pattern], In> }
  : { [name: string]: "patternProperties" extends keyof S ? unknown : Others<S, In> };

type OfEach<S, In extends Scope> = S extends unknown ? Of<S, In> : never;

type Others<S, In extends Scope> = S extends { additionalProperties: infer Rest }
  ? [Rest, "unremoved"] extends [false, In["mode"]]
    ? unknown
    : Of<Rest, In>
  : unknown;

type ArrayOf<S, In extends Scope> = S extends {
  prefixItems: infer Prefix extends readonly unknown[];
}
  ? Tuple<Prefix, S extends { items: infer Rest } ? Rest : true, MinItems<S, In>, In>
  : "prefixItems" extends keyof S
    ? unknown[]
    : S extends { items: infer Items }
      ? Items extends readonly unknown[]
        ? Tuple<Items, S extends { additionalItems: infer Rest } ? Rest : true, MinItems<S, In>, In>
        : Of<Items, In>[]
      : unknown[];

type MinItems<S, In extends Scope> = "unfilled" extends In["mode"]
  ? 0
  : S extends { minItems: infer Min }
    ? Min
    : 0;

/** A tuple's items are optional from `minItems` on. `Seen` counts those before. */
type Tuple<
  Prefix,
  Rest,
  Min,
  In extends Scope,
  Seen extends unknown[] = [],
> = Prefix extends readonly [infer First, ...infer Others]
  ? Seen["length"] extends Min
    ? [Of<First, In>?, ...Tuple<Others, Rest, Min, In, Seen>]
    : [Of<First, In>, ...Tuple<Others, Rest, Min, In, [...Seen, 0]>]
  : Prefix extends readonly []
    ? Rest extends false
      ? []
      : Of<Rest, In>[]
    : unknown[];

/** The type given explicitly if there is one, and otherwise the one inferred from the schema. */
export type DataOf<Data, Source, Chosen> = [Data] extends [never] ? InferFor<Source, Chosen> : Data;
