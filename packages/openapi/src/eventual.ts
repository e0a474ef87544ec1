/** A value that is waited for only where something must be read or asked. */
export type Eventual<Value> = Value | Promise<Value>;

export const andThen = <Value, Next>(
  value: Eventual<Value>,
  next: (value: Value) => Eventual<Next>,
): Eventual<Next> => (value instanceof Promise ? value.then(next) : next(value));
