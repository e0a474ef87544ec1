// The types of values that hold no subschemas. `Mode` is that of a Scope.

type Scalar = string | number | boolean | null;

type When<Mode, Name, Type> = Name extends Mode ? Type : never;

/** A value, and whatever the options let stand for it. */
export type Widened<Value, Mode> = Value extends Scalar
  ?
      | Value
      | When<
          Mode,
          "stringy",
          Value extends number ? string : Value extends `${number}` ? string | number : never
        >
      | When<Mode, "uncoerced", Uncoerced<Value>>
      | When<Mode, "loose", Scalar | Scalar[]>
  : Value extends object
    ? { -readonly [Key in keyof Value]: Widened<Value[Key], Mode> }
    : Value;

type Uncoerced<Value> = Value extends number
  ? string
  : Value extends boolean | null
    ? `${Value}`
    :
        | (string extends Value ? number | boolean : never)
        | (Value extends `${number}` ? number : Value extends "true" | "false" ? boolean : never);

/** The type that a name in `type` stands for, other than `array` and `object`. */
export type ScalarNamed<Name, Mode> = Name extends "string"
  ? Widened<string, Mode>
  : Name extends "number" | "integer"
    ? Widened<number, Mode>
    : Name extends "boolean"
      ? Widened<boolean, Mode>
      : Name extends "null"
        ? Widened<null, Mode>
        : unknown;
