import { printable } from "@json-assay/common";
import { standalone, standaloneAll } from "@json-assay/main/standalone";
import { type Flags, UsageError } from "../arguments.ts";
import { exportNames } from "../export-names.ts";
import { checkOutFlags, writeOrCheck } from "../files/generated.ts";
import { findSchemaFiles } from "../files/operands.ts";
import { writeAtomically } from "../files/write.ts";
import { loadPortably } from "../load/portable.ts";
import type { Terminal } from "../terminal.ts";

const schemaNames = (operands: string[], { schema = [] }: Flags): string[] =>
  findSchemaFiles([...schema, ...operands]);

export async function compile(operands: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const names = schemaNames(operands, flags);
  const { out } = flags;
  if (names.length === 0) throw new UsageError("name at least one schema");
  checkOutFlags(flags, /\.m?js$/i, ".js or .mjs");
  const options = {
    advice: !flags["no-advice"],
    ...(flags["coerce-types"] && { coerceTypes: true }),
  };
  const exported = exportNames(names);
  const [first, ...others] = (await loadPortably(names, flags, terminal)) ?? [];
  if (!first) return;
  const { code, declaration } =
    others.length === 0
      ? standalone(first.uri, { ...options, evaluator: first.evaluator })
      : standaloneAll(
          Object.fromEntries(
            [first, ...others].map(({ uri, evaluator }, index) => [
              exported[index],
              evaluator.compile(uri),
            ]),
          ),
          options,
        );
  if (out === undefined) terminal.print(code.trimEnd());
  else
    writeOrCheck(
      { [out]: code, [out.replace(/\.(m?)js$/i, ".d.$1ts")]: declaration },
      flags,
      terminal,
    );
}

/** Indented JSON in which a bigint keeps its digits. */
function toJsonText(value: unknown): string {
  const marker = crypto.randomUUID();
  const text = JSON.stringify(
    value,
    (_, item) => (typeof item === "bigint" ? marker + item : item),
    2,
  );
  return text.replace(new RegExp(`"${marker}(-?\\d+)"`, "g"), "$1");
}

export async function bundle(operands: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const names = schemaNames(operands, flags);
  if (names.length !== 1) throw new UsageError("name exactly one schema");
  const [only] = (await loadPortably(names, flags, terminal)) ?? [];
  if (!only) return;
  const text = toJsonText(only.evaluator.bundle(only.uri));
  if (flags.out === undefined) terminal.print(text.split("\n").map(printable).join("\n"));
  else writeAtomically({ [flags.out]: `${text}\n` });
}
