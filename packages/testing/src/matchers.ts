import { printable } from "@json-assay/common";
import { getType, isType, type Result, type TypeName } from "@json-assay/core";
import { type ApiOrFile, judgeByOpenApi, type RequestOrLine } from "./open-api.ts";
import { judgeBy, type SchemaOrFile, TYPE_NAMES } from "./schemas.ts";

interface MatcherResult {
  pass: boolean;
  message(): string;
}

function checkTypeName(name: TypeName): void {
  if (TYPE_NAMES.includes(name)) return;
  throw new TypeError(`unknown JSON type ${JSON.stringify(name)}: use ${TYPE_NAMES.join(", ")}`);
}

const issueLines = ({ issues }: Result): string[] =>
  issues.map(({ pointer, message }) => printable(`'${pointer}': ${message}`));

/** For `expect.extend`, in vitest and Jest. */
export const matchers = {
  toMatchJsonSchema(received: unknown, schemaOrFile: SchemaOrFile): MatcherResult {
    const result = judgeBy(schemaOrFile)(received);
    return {
      pass: result.valid,
      message: () =>
        result.valid
          ? "expected the value not to match the schema, but it does"
          : ["expected the value to match the schema:", ...issueLines(result)].join("\n  "),
    };
  },

  toSatisfyOpenApi(
    received: unknown,
    api: ApiOrFile,
    request?: RequestOrLine,
  ): MatcherResult | Promise<MatcherResult> {
    const report = (result: Result): MatcherResult => {
      if (result.exception && result.issues.some(({ code }) => code === "exception"))
        throw new Error(`the message could not be evaluated: ${result}`, { cause: result.cause });
      const { notChecked } = Object(result.data) as { notChecked?: string };
      if (result.valid && notChecked !== undefined)
        return {
          pass: false,
          message: () => `the body could not be checked: ${printable(notChecked)}`,
        };
      return {
        pass: result.valid,
        message: () =>
          result.valid
            ? "expected it not to satisfy the description, but it does"
            : ["expected it to satisfy the description:", ...issueLines(result)].join("\n  "),
      };
    };
    const judged = judgeByOpenApi(received, api, request);
    return "then" in judged ? judged.then(report) : report(judged);
  },

  toBeJsonType(received: unknown, name: TypeName): MatcherResult {
    checkTypeName(name);
    const pass = isType(name, received);
    return {
      pass,
      message: () => `expected ${pass ? "anything but " : ""}${name}, found ${getType(received)}`,
    };
  },
};

/** A stand-in for a value, inside `toEqual` and its like. */
export interface AsymmetricMatcher {
  asymmetricMatch(received: unknown): boolean;
}

/** Both runners know an asymmetric matcher by this symbol, and print it by these methods. */
const asymmetric = (
  asymmetricMatch: (received: unknown) => boolean,
  describe: () => string,
): AsymmetricMatcher =>
  Object.assign(
    { asymmetricMatch },
    {
      $$typeof: Symbol.for("jest.asymmetricMatcher"),
      toString: describe,
      toAsymmetricMatcher: describe,
    },
  );

/** Matches any value that is valid against a schema. In a diff, it shows the last value's issues. */
export function jsonSchema(schemaOrFile: SchemaOrFile): AsymmetricMatcher {
  const judge = judgeBy(schemaOrFile);
  let issues: string[] = [];
  return asymmetric(
    (received) => {
      issues = issueLines(judge(received));
      return issues.length === 0;
    },
    () => `jsonSchema<${issues.join("; ")}>`,
  );
}

/** Matches any value of a JSON type. */
export function jsonType(name: TypeName): AsymmetricMatcher {
  checkTypeName(name);
  return asymmetric(
    (received) => isType(name, received),
    () => `jsonType<${name}>`,
  );
}
