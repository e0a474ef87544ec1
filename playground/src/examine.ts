import { compile, type Issue, Result, SchemaError } from "json-assay";
import { lint } from "json-assay/lint";
import { evaluateSource } from "json-assay/node";
import { LANGUAGES, type State } from "./state.ts";

/** What there is to say of a schema and its data. */
export interface Examination {
  readonly findings: readonly Issue[];
  /** Absent if the schema cannot be used. */
  readonly result?: Result;
}

// An issue with this code is located at a member's name, which is where a finding belongs.
const AT_NAME = "propertyNames";

function findingsOn(schema: unknown): Result {
  const failures = lint(schema).map(({ rule, pointer, message }) =>
    Result.fail(`${message} [${rule}]`, { instanceLocation: pointer, code: AT_NAME }),
  );
  return Result.all(failures).with({ data: schema });
}

/** Left to itself, the reader would take comments and trailing commas in JSON, which a program would not. */
const syntaxOf = (text: string) =>
  ({ format: /^\s*[[{]/.test(text) ? "strict-json" : "yaml" }) as const;

export function examine({ schema, data, language, output }: State): Examination {
  const linted = evaluateSource(schema, { evaluate: findingsOn }, syntaxOf(schema));
  if (linted.data === undefined) return { findings: linted.issues };
  try {
    const validator = compile(linted.data as object, {
      validateFormats: true,
      locale: LANGUAGES.get(language)?.locale,
      outputFormat: output === "issues" ? "basic" : output,
      // The page's policy forbids generated code.
      engine: "interpreted",
    });
    return { findings: linted.issues, result: evaluateSource(data, validator, syntaxOf(data)) };
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    // Lint lets a reference to another document pass, but here no other document can be had.
    const refusal = evaluateSource(schema, { evaluate: () => error.result }, syntaxOf(schema));
    const isNew = ({ pointer }: Issue): boolean =>
      linted.issues.every((each) => each.pointer !== pointer);
    return { findings: [...refusal.issues.filter(isNew), ...linted.issues] };
  }
}
