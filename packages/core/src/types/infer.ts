/** The type of the data that a literal schema admits. What it cannot tell is `unknown`. */
export type Infer<Schema> = 0 extends 1 & Schema ? unknown : Of<Schema, Schema>;

/**
 * `Root` is what `#` refers to. `Outer` is the `type` that an enclosing schema has given the same
 * value. `Refs` are the references followed since the last member, to stop at a loop.
 */
type Of<S, Root, Outer = never, Refs = never> = boolean extends S
  ? unknown
  : S extends false
    ? never
    : S extends { "~standard": { types?: { input: infer Input } | undefined } }
      ? Input
      : S extends { $ref: infer Ref }
        ? Root extends { $schema: `${string}/draft-0${string}` }
          ? Referenced<Ref, Root, Outer, Refs>
          : Tidy<
              Referenced<Ref, Root, TypeOf<S, Root, Outer>, Refs> & Keywords<S, Root, Outer, Refs>,
              TypeOf<S, Root, Outer>
            >
        : S extends object
          ? Tidy<Keywords<S, Root, Outer, Refs>, TypeOf<S, Root, Outer>>
          : unknown;

type Keywords<S, Root, Outer, Refs> = Typed<S, Root, Outer> &
  Listed<S> &
  (S extends { allOf: infer All } ? AllOf<All, Root, TypeOf<S, Root, Outer>, Refs> : unknown) &
  (S extends { anyOf: infer Any } ? AnyOf<Any, Root, TypeOf<S, Root, Outer>, Refs> : unknown) &
  (S extends { oneOf: infer One } ? AnyOf<One, Root, TypeOf<S, Root, Outer>, Refs> : unknown);

/** Flattens an intersection of objects, so that it reads as one. `Names` are the value's types. */
type Tidy<T, Names> = "object" extends Names ? ("array" extends Names ? T : Flat<T>) : T;

type Flat<T> = T extends string | number | boolean | null
  ? T
  : T extends object
    ? { [Key in keyof T]: T[Key] }
    : T;

type Writable<T> = T extends object ? { -readonly [Key in keyof T]: Writable<T[Key]> } : T;

type Listed<S> = S extends { const: infer Value }
  ? Writable<Value>
  : S extends { enum: readonly (infer Value)[] }
    ? Writable<Value>
    : unknown;

type AllOf<List, Root, Outer, Refs> = List extends readonly [infer First, ...infer Rest]
  ? Of<First, Root, Outer, Refs> & AllOf<Rest, Root, Outer, Refs>
  : unknown;

type AnyOf<List, Root, Outer, Refs> = List extends readonly (infer Branch)[]
  ? Branch extends unknown
    ? Of<Branch, Root, Outer, Refs>
    : never
  : unknown;

type Referenced<Ref, Root, Outer, Refs> = Ref extends Refs
  ? unknown
  : Of<Target<Ref, Root>, Root, Outer, Refs | Ref>;

type Target<Ref, Root> = Ref extends "#"
  ? Root
  : Ref extends `#/${infer Path}`
    ? At<Root, Path>
    : true;

type At<Value, Path> = Path extends `${infer Key}/${infer Rest}`
  ? At<At<Value, Key>, Rest>
  : Path extends keyof Value
    ? Value[Path]
    : true;

type Named<S> = S extends { type: infer Type }
  ? Type extends readonly (infer Name)[]
    ? Name
    : Type
  : never;

type NamedThrough<S, Root> = S extends { $ref: infer Ref } ? Named<Target<Ref, Root>> : Named<S>;

type OrElse<First, Second> = [First] extends [never] ? Second : First;

/** The type names that hold for a schema's value: its own, or those of what it is combined with. */
type TypeOf<S, Root, Outer> = OrElse<
  Named<S>,
  OrElse<
    Outer,
    | NamedThrough<S, Root>
    | (S extends { allOf: readonly (infer Part)[] } ? NamedThrough<Part, Root> : never)
  >
>;

type Structural = "properties" | "required" | "items" | "prefixItems";

type Typed<S, Root, Outer> = [Named<S>] extends [never]
  ? [keyof S & Structural] extends [never]
    ? unknown
    : OrElse<ByName<TypeOf<S, Root, Outer>, S, Root>, unknown>
  : S extends
        | { const: unknown }
        | { enum: unknown }
        | { type: "object"; allOf: unknown; properties?: never }
    ? ByName<Named<S>, object, Root, object> | Nullable<S>
    : ByName<Named<S>, S, Root> | Nullable<S>;

/** OpenAPI 3.0 admits `null` this way. In other dialects the type is only wider than it need be. */
type Nullable<S> = S extends { nullable: true } ? null : never;

type ByName<Name, S, Root, Plain = never> = Name extends "string"
  ? string
  : Name extends "number" | "integer"
    ? number
    : Name extends "boolean"
      ? boolean
      : Name extends "null"
        ? null
        : Name extends "array"
          ? ArrayOf<S, Root>
          : Name extends "object"
            ? OrElse<Plain, ObjectOf<S, Root>>
            : unknown;

type RequiredNames<S> = S extends { required: readonly (infer Name extends string)[] }
  ? string extends Name
    ? never
    : Name
  : never;

type ObjectOf<S, Root> = S extends { properties: infer Properties }
  ? Members<Properties, RequiredNames<S>, Root>
  : [keyof S & ("$ref" | "allOf" | "anyOf" | "oneOf")] extends [never]
    ? Dictionary<S, Root> & Members<unknown, RequiredNames<S>, Root>
    : object & Members<unknown, RequiredNames<S>, Root>;

type Dictionary<S, Root> = S extends { patternProperties: unknown }
  ? { [name: string]: unknown }
  : S extends { additionalProperties: infer Rest }
    ? { [name: string]: Of<Rest, Root> }
    : { [name: string]: unknown };

type Members<Properties, Required extends string, Root> = {
  -readonly [Name in keyof Properties as Name & Required]: Of<Properties[Name], Root>;
} & {
  -readonly [Name in keyof Properties as Exclude<Name, Required>]?: Of<Properties[Name], Root>;
} & { [Name in Exclude<Required, keyof Properties>]: unknown };

type ArrayOf<S, Root> = S extends { prefixItems: infer Prefix extends readonly unknown[] }
  ? Tuple<Prefix, S extends { items: infer Rest } ? Rest : true, S, Root>
  : S extends { items: infer Items }
    ? Items extends readonly unknown[]
      ? Tuple<Items, S extends { additionalItems: infer Rest } ? Rest : true, S, Root>
      : Of<Items, Root>[]
    : unknown[];

/** A tuple's items are optional from `minItems` on. `Seen` counts those before. */
type Tuple<Prefix, Rest, S, Root, Seen extends unknown[] = []> = Prefix extends readonly [
  infer First,
  ...infer Others,
]
  ? (S extends { minItems: infer Min } ? Min : 0) extends infer Min
    ? Seen["length"] extends Min
      ? [Of<First, Root>?, ...Tuple<Others, Rest, S, Root, Seen>]
      : [Of<First, Root>, ...Tuple<Others, Rest, S, Root, [...Seen, 0]>]
    : never
  : Prefix extends readonly []
    ? Rest extends false
      ? []
      : Of<Rest, Root>[]
    : unknown[];
