// What the types of `infer.ts` need to know about the place where a schema stands.

/** `root` is what `#` refers to there. `mode` has the options that bear on the data's type. */
export interface Scope<Root = unknown, Draft = unknown, Modes = unknown> {
  readonly root: Root;
  readonly draft: Draft;
  readonly mode: Modes;
}

type Old = "draft3" | "draft4" | "openapi3.0";
type RefHidesSiblings = Old | "draft6" | "draft7";
type Newest = "draft2020-12" | "openapi3.1";
type Standard = RefHidesSiblings | "draft2019-09" | Newest;

/** The standard dialect that a name or URI stands for. Any other is `"unknown"`. */
export type DraftOf<Name> = Name extends Standard
  ? Name
  : Name extends `http${"" | "s"}://json-schema.org/${infer Path}/schema${"" | "#"}`
    ? Path extends `draft${"-0" | "/"}${infer Version}`
      ? DraftOf<`draft${Version}`>
      : "unknown"
    : Name extends `https://spec.openapis.org/oas/${infer Version}/dialect${string}`
      ? DraftOf<`openapi${Version}`>
      : "unknown";

type KeywordsOf<Draft> = Draft extends Standard
  ?
      | "$ref"
      | "type"
      | "nullable"
      | "enum"
      | "items"
      | "additionalItems"
      | "minItems"
      | "properties"
      | "patternProperties"
      | "additionalProperties"
      | (Draft extends "draft3" ? never : "required" | "allOf" | "anyOf" | "oneOf")
      | (Draft extends Old ? never : "const")
      | (Draft extends Newest ? "prefixItems" : never)
  : never;

/** The keys that a type declares, whether or not it also has an index signature. */
export type DeclaredKeys<S> = keyof { [Key in keyof S as string extends Key ? never : Key]: 0 };

type HidesSiblings<S, Draft> = Draft extends RefHidesSiblings
  ? "$ref" extends DeclaredKeys<S>
    ? true
    : false
  : false;

/** A schema without the keywords that its dialect ignores, and those that say nothing of types. */
export type InForce<S, Draft> = {
  [Key in keyof S as Key extends (HidesSiblings<S, Draft> extends true ? "$ref" : KeywordsOf<Draft>)
    ? Key
    : never]: S[Key];
};

/** The scope inside a schema that is the root of a resource. */
export type AtRoot<S, In extends Scope> = Scope<
  S,
  S extends { $schema: infer Uri }
    ? Uri extends `${string}//json-schema.org/schema${string}`
      ? In["draft"]
      : DraftOf<Uri>
    : In["draft"],
  In["mode"]
>;

type IdKeyword<Draft> = Draft extends "openapi3.0" ? never : Draft extends Old ? "id" : "$id";

/** The scope inside any schema. An identifier that is more than a fragment starts a new one. */
export type Inside<S, In extends Scope> = [
  Extract<S[DeclaredKeys<S> & IdKeyword<In["draft"]> & keyof S], string>,
] extends [`#${string}` | ""]
  ? In
  : HidesSiblings<S, In["draft"]> extends true
    ? In
    : AtRoot<S, In>;

/** The schema that a reference leads to, and the scope around it. Only pointers can be followed. */
export type Target<Ref, In extends Scope> = Ref extends "#"
  ? [In["root"], In]
  : Ref extends `${string}%${string}`
    ? [true, In]
    : Ref extends `#/${infer Path}`
      ? Follow<In["root"], Path, In>
      : [true, In];

type Follow<
  Value,
  Path extends string,
  In extends Scope,
> = Path extends `${infer Key}/${infer Rest}`
  ? Follow<Member<Value, Key>, Rest, Inside<Member<Value, Key>, In>>
  : [Member<Value, Path>, In];

type Member<Value, Key extends string> =
  Unescaped<Key> extends infer Name extends keyof Value ? Value[Name] : true;

type Unescaped<Key extends string> = Key extends `${infer Before}~${infer Code}${infer After}`
  ? `${Before}${Code extends "1" ? "/" : "~"}${Unescaped<After>}`
  : Key;
