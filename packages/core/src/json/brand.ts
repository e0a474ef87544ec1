/**
 * A program can load both the CommonJS and the ESM build, and so have two of each class. This makes
 * `instanceof` find the instances of either. What they must hand each other goes by `Symbol.for`.
 */
export function brand(branded: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`json-assay.${name}`);
  Object.defineProperty(branded.prototype, mark, { __proto__: null, value: true } as object);
  Object.defineProperty(branded, Symbol.hasInstance, {
    __proto__: null,
    value(this: unknown, value: unknown): boolean {
      // A user's subclass inherits this method, and means only its own instances.
      if (this !== branded) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === "object" && value !== null && mark in value;
    },
  } as object);
}
