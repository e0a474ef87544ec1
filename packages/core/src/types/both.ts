type Scalar = string | number | bigint | boolean | null;

/**
 * What has both types, for a value that is no array. `&` would leave `undefined` in a property that
 * only one side requires, and could not finish where both have a property that refers to the whole.
 * The tests here do not look into an object, which may still be in the making.
 */
export type Both<A, B> = undefined extends A | B
  ? A & B
  : A extends Scalar
    ? A & Extract<B, Scalar>
    : B extends Scalar
      ? never
      : Merged<A, B, Keys<A> & Keys<B>>;

/** An object's keys, each as optional as it is there. */
type Keys<T> = { [Key in keyof T]: 0 };

type At<T, Key> = Key extends keyof T ? Required<T>[Key] : unknown;

// The conditional makes editors show the properties, and not this name.
type Merged<A, B, All> = All extends unknown
  ? { [Key in keyof All]: At<A, Key> & At<B, Key> }
  : never;
