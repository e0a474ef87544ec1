/** The options that ajv-errors was given. */
export interface ErrorMessageOptions {
  readonly keepErrors: boolean;
  /** Under `singleError`: what stands between the messages. */
  readonly separator: string | undefined;
}

/**
 * The plugin keeps its options to itself, so its `code` is run on a generator that only takes notes.
 * It declares `emErrs` to drop the errors that it has reworded, and appends a separator to a message.
 */
export function optionsOfErrorMessage(code: (context: never) => void): ErrorMessageOptions {
  const lines: string[] = [];
  const note = (...args: unknown[]): string => {
    for (const arg of args) {
      if (typeof arg === "function") arg("name");
      else lines.push(String(arg));
    }
    return "name";
  };
  const gen: object = new Proxy(
    {},
    {
      // Only what declares a name gives one. The rest can be chained.
      get: (_, method) =>
        ["const", "let", "object"].includes(String(method))
          ? note
          : (...args: unknown[]) => note(...args) && gen,
    },
  );
  const it = {
    gen,
    opts: {},
    allErrors: true,
    errSchemaPath: "#",
    errorPath: { emptyStr: () => true },
  };
  const schema = { type: "" };
  code({ gen, it, keyword: "errorMessage", schema, schemaValue: "name" } as never);
  const appended = lines
    .map((line) => /^"name" \+= ("(?:[^"\\]|\\.)*")$/.exec(line)?.[1])
    .find(Boolean);
  return { keepErrors: !lines.includes("emErrs"), separator: appended && JSON.parse(appended) };
}
