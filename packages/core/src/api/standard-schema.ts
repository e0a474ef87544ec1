import type { Result } from "../result/result.ts";

type Outcome<Data> =
  | { readonly value: Data; readonly issues?: undefined }
  | { readonly issues: readonly { message: string; path: readonly (string | number)[] }[] };

/** Version 1 of Standard Schema, by which frameworks and form libraries take any validator. */
export interface BasicStandardProps<Data, Input = Data> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => Outcome<Data>;
  readonly types?: { readonly input: Input; readonly output: Data };
}

/** The same with Standard JSON Schema. */
export interface StandardProps<Data, Input = Data> extends BasicStandardProps<Data, Input> {
  /** Each gives the schema in one piece, or throws if the target cannot say it. */
  readonly jsonSchema: Readonly<
    Record<"input" | "output", (options: { readonly target: string }) => Record<string, unknown>>
  >;
}

/** The same for a Validator. With `out`, those of one that converts can stand for those of one that does not. */
export interface ConvertingProps<out Data, out Conversion>
  extends StandardProps<Data, Conversion extends { input: infer Input } ? Input : Data> {}

export const standardProps = <Data>(
  evaluate: (data: unknown) => Result<Data>,
): BasicStandardProps<Data> => ({
  version: 1,
  vendor: "json-assay",
  validate(value) {
    const result = evaluate(value);
    if (result.valid) return { value: result.data };
    // Frameworks send these issues to the client, and a fault of the server's is not for them.
    const [status, reason] = result.recommendedResponse ?? [400, ""];
    if (status >= 500) return { issues: [{ message: reason, path: [] }] };
    return { issues: result.issues.map(({ message, path }) => ({ message, path })) };
  },
});
