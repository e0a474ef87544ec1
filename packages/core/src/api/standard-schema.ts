import type { Result } from "../result/result.ts";

type Outcome<Data> =
  | { readonly value: Data; readonly issues?: undefined }
  | { readonly issues: readonly { message: string; path: readonly (string | number)[] }[] };

/** Version 1.1 of Standard Schema, by which frameworks and form libraries take any validator. */
export interface StandardProps<Data, Input = Data> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => Outcome<Data>;
  /** Standard JSON Schema. Each gives the schema in one piece, or throws if the target cannot say it. */
  readonly jsonSchema: Readonly<
    Record<"input" | "output", (options: { readonly target: string }) => Record<string, unknown>>
  >;
  readonly types?: { readonly input: Input; readonly output: Data };
}

/** The same for a Validator. With `out`, those of one that converts can stand for those of one that does not. */
export interface ConvertingProps<out Data, out Conversion>
  extends StandardProps<Data, Conversion extends { input: infer Input } ? Input : Data> {}

export const standardProps = <Data, Input>(
  evaluate: (data: unknown) => Result<Data>,
  toJsonSchema: (target: string, isInput: boolean) => Record<string, unknown>,
): StandardProps<Data, Input> => ({
  version: 1,
  vendor: "json-assay",
  jsonSchema: {
    input: (options) => toJsonSchema(options?.target, true),
    output: (options) => toJsonSchema(options?.target, false),
  },
  validate(value) {
    const result = evaluate(value);
    if (result.valid) return { value: result.data };
    // Frameworks send these issues to the client, and a fault of the server's is not for them.
    const [status, reason] = result.recommendedResponse ?? [400, ""];
    if (status >= 500) return { issues: [{ message: reason, path: [] }] };
    return { issues: result.issues.map(({ message, path }) => ({ message, path })) };
  },
});
