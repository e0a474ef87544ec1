import manifest from "../../../package.json" with { type: "json" };
import { type Flags, parseArguments, UsageError } from "./arguments.ts";
import { validate } from "./commands/validate.ts";
import { HELP } from "./help.ts";
import { Terminal } from "./terminal.ts";

interface Command {
  run(operands: string[], flags: Flags, terminal: Terminal): Promise<void>;
  readonly flags: readonly (keyof Flags)[];
}

/** Only these commands need the generator, so only they load it. */
const generating =
  (name: "bundle" | "compile"): Command["run"] =>
  async (...args) =>
    (await import("./commands/generate.ts"))[name](...args);

const SCHEMA_FLAGS = [
  "dialect",
  "ref",
  "fetch",
  "strict",
  "unknown-formats",
  "read-as",
  "map",
  "offline",
  "cache",
  "header",
  "max-bytes",
] as const;

const COMMANDS = new Map<string, Command>([
  [
    "validate",
    {
      run: validate,
      flags: [
        ...SCHEMA_FLAGS,
        "schema",
        "format",
        "output",
        "no-formats",
        "catalog",
        "strict-json",
        "skip-tagged",
        "skip-unreachable",
        "ignore-format",
        "kubernetes",
        "verbose",
        "quiet",
      ],
    },
  ],
  [
    "check-schema",
    {
      run: async (...args) => (await import("./commands/check-schema.ts")).checkSchema(...args),
      flags: [...SCHEMA_FLAGS, "output", "quiet", "ignore-rule"],
    },
  ],
  [
    "lint",
    {
      run: async (...args) => (await import("./commands/lint.ts")).lint(...args),
      flags: [
        ...SCHEMA_FLAGS.filter((flag) => flag !== "strict"),
        "output",
        "quiet",
        "ignore-rule",
        "ignore-format",
        "no-formats",
      ],
    },
  ],
  [
    "compile",
    {
      run: generating("compile"),
      flags: [...SCHEMA_FLAGS, "schema", "out", "no-formats", "no-advice", "coerce-types", "check"],
    },
  ],
  [
    "types",
    {
      run: async (...args) => (await import("./commands/types.ts")).types(...args),
      flags: [...SCHEMA_FLAGS, "schema", "out", "check"],
    },
  ],
  ["bundle", { run: generating("bundle"), flags: [...SCHEMA_FLAGS, "schema", "out"] }],
]);

async function dispatch(args: string[], terminal: Terminal): Promise<void> {
  const { values: flags, positionals } = parseArguments(args);
  const [name, ...operands] = positionals;
  if (flags.version) return terminal.print(manifest.version);
  if (flags.help || name === "help") return terminal.print(HELP);
  const command = COMMANDS.get(name ?? "");
  if (!command) {
    const problem = name === undefined ? "give a command" : `unknown command "${name}"`;
    throw new UsageError(`${problem}: ${[...COMMANDS.keys()].join(", ")}`);
  }
  const stray = Object.keys(flags).find((flag) => !command.flags.includes(flag as keyof Flags));
  if (stray) throw new UsageError(`${name} does not take --${stray}`);
  await command.run(operands, flags, terminal);
}

/** Runs the command, and gives its exit status. */
export async function main(args: string[], terminal = new Terminal()): Promise<number> {
  try {
    await dispatch(args, terminal);
  } catch (error) {
    terminal.fail(error);
    if (error instanceof UsageError) terminal.note("Run json-assay --help for usage.");
  }
  await terminal.flush();
  return terminal.status;
}
