import type { InForce, Inside, Scope, Target } from "./scope.ts";

// Which properties an object is sure to have.

type IsUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? false
    : true
  : never;

/** A name, if the type stands for exactly one. */
export type OneName<Name> = [Name] extends [string]
  ? true extends IsUnion<Name>
    ? never
    : Record<never, never> extends Record<Name, 0>
      ? never
      : Name
  : never;

/** Only a tuple says which names it holds. */
export type RequiredNames<S> = S extends { required: infer List extends readonly unknown[] }
  ? number extends List["length"]
    ? never
    : true extends IsUnion<List> | IsUnion<List["length"]>
      ? never
      : { [Index in keyof List]: OneName<List[Index]> }[number]
  : never;

/** A schema's default, or that of the schema that it refers to. `Depth` ends a loop. */
type DefaultOf<S, In extends Scope, Depth extends 0[] = []> = S extends { default: infer Value }
  ? Value
  : Depth["length"] extends 3
    ? undefined
    : InForce<S, Inside<S, In>["draft"]> extends { $ref: infer Ref }
      ? Target<Ref, Inside<S, In>> extends [infer Next, infer There extends Scope]
        ? DefaultOf<Next, There, [...Depth, 0]>
        : undefined
      : undefined;

type Below<S> =
  | (S extends { properties: infer Named } ? Named[keyof Named] : never)
  | (S extends Record<"items", infer Item> ? Item : never)
  | (S extends Record<"allOf", readonly (infer Part)[]> ? Part : never)
  | (S extends Record<"anyOf", readonly (infer Part)[]> ? Part : never)
  | (S extends Record<"oneOf", readonly (infer Part)[]> ? Part : never);

/** Includes `true` if a chain of references from a schema is long enough that it may be a loop. */
type MayRecur<S, In extends Scope, Depth extends 0[] = []> = S extends object
  ?
      | MayRecur<Below<S>, Inside<S, In>, Depth>
      | (S extends { $ref: infer Ref }
          ? Depth["length"] extends 3
            ? true
            : Target<Ref, Inside<S, In>> extends [infer Next, infer There extends Scope]
              ? MayRecur<Next, There, [...Depth, 0]>
              : true
          : false)
  : false;

/** A default that would contain itself is left out inside itself, so it cannot be counted on. */
type IsFilled<S, In extends Scope, Default = DefaultOf<S, In>> = undefined extends Default
  ? false
  : [Extract<Default, object>] extends [never]
    ? true
    : true extends MayRecur<S, In>
      ? false
      : true;

/** The properties that `withDefaults` is sure to fill in. */
export type FilledNames<Properties, In extends Scope> = {
  [Name in keyof Properties]-?: IsFilled<Properties[Name], In> extends true ? Name : never;
}[keyof Properties];

/** The properties that it may fill in. */
export type DefaultedNames<Properties, In extends Scope> = {
  [Name in keyof Properties]-?: [DefaultOf<Properties[Name], In>] extends [undefined]
    ? never
    : Name;
}[keyof Properties];

type Special = "\\" | "^" | "$" | "." | "|" | "?" | "*" | "+" | "(" | ")" | "[" | "]" | "{" | "}";

/** The names that a pattern is sure to match, where it is as plain as `^x-`. */
export type NamesMatching<Pattern> = Pattern extends "" | ".*"
  ? string
  : Pattern extends `^${infer Start}.*`
    ? NamesMatching<`^${Start}`>
    : Pattern extends `^${infer Start}`
      ? Start extends `${string}${Special}${string}`
        ? never
        : `${Start}${string}`
      : never;

/** The names that are `readOnly` anywhere in a schema. In OpenAPI 3.0 a request need not have them. */
export type ReadOnlyNames<S> = S extends object
  ?
      | (S extends { properties: infer Named }
          ? {
              [Name in keyof Named]: Named[Name] extends { readOnly: true } ? Name : never;
            }[keyof Named]
          : never)
      | ReadOnlyNames<
          Below<S> | (S extends { definitions: infer Named } ? Named[keyof Named] : never)
        >
  : never;
