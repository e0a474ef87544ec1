import { parseArgs } from "node:util";

export class UsageError extends Error {}

const OPTIONS = {
  schema: { type: "string", short: "s", multiple: true },
  format: { type: "string" },
  output: { type: "string" },
  out: { type: "string", short: "o" },
  "no-formats": { type: "boolean" },
  dialect: { type: "string" },
  ref: { type: "string", multiple: true },
  fetch: { type: "string", multiple: true },
  strict: { type: "boolean" },
  "unknown-formats": { type: "string" },
  "read-as": { type: "string", multiple: true },
  map: { type: "string", multiple: true },
  offline: { type: "boolean" },
  cache: { type: "string" },
  catalog: { type: "string", multiple: true },
  "strict-json": { type: "boolean" },
  "skip-tagged": { type: "boolean" },
  "skip-unreachable": { type: "boolean" },
  "ignore-format": { type: "string", multiple: true },
  "ignore-rule": { type: "string", multiple: true },
  kubernetes: { type: "string", multiple: true },
  header: { type: "string", multiple: true },
  "max-bytes": { type: "string" },
  verbose: { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
  "no-advice": { type: "boolean" },
  "coerce-types": { type: "boolean" },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function parseArguments(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, ""));
  }
}

export type Flags = ReturnType<typeof parseArguments>["values"];

export function oneOf<Name extends string>(
  flag: string,
  value: string,
  names: readonly Name[],
): Name {
  if (names.includes(value as Name)) return value as Name;
  throw new UsageError(`--${flag} must be one of ${names.join(", ")}, found "${value}"`);
}
