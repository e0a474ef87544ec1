// The controller reads schemas as `ajvOptions` does, each in the draft that it names. It refuses only
// those that could check less than their authors meant, and only as far as a route reaches them.

import { ajvOptions } from "@json-assay/ajv";
import { dataRefusal, type Profile, refusal, type Subject } from "@json-assay/ajv/internal";
import { type Dialect, jsonp, type Options, SchemaError } from "@json-assay/core";
import {
  ALL_PARTS,
  complaintAbout,
  createSettings,
  type JsonObject,
  type Node,
  type Problem,
  quote,
  STANDARD_CATALOG,
} from "@json-assay/core/internal";
import { formats } from "@json-assay/formats";

const DRAFTS = ["draft7", "draft2019-09", "draft2020-12"];

function complaintAt(
  { position }: Node,
  name: string,
  subject: Subject,
  options: Options,
): string | undefined {
  const { settings } = subject;
  const { strictSchema, validateFormats, unicodeRegExp } = subject.options;
  const { table } = position.resource;
  const schema = position.schema as JsonObject;
  const keyword = position.keywords.find((each) => each.name === name);
  const isStrict = strictSchema === true;
  if (name === "$async") return undefined;
  if (!keyword)
    return (
      refusal(name, schema, false) ?? (isStrict ? complaintAbout(name, table, settings) : undefined)
    );
  const expected = keyword.shape?.(
    schema[name],
    isStrict && (unicodeRegExp || !name.startsWith("pattern")),
  );
  if (expected) return `${quote(name)} must be ${expected}`;
  const { unknownFormats = isStrict && validateFormats ? "refuse" : "ignore" } = options;
  return keyword.refusal?.(schema[name], { ...settings, unknownFormats }, schema);
}

function problemsAt(node: Node, subject: Subject, options: Options): Problem[] {
  const { position } = node;
  return Object.keys(position.schema).flatMap((name) => {
    const reason = complaintAt(node, name, subject, options);
    const { document } = position.resource;
    return reason ? [{ reason, document, pointer: jsonp(position.pointerFrom(), name) }] : [];
  });
}

/** `options` are the controller's own, without the keywords and formats that the class takes. */
export function serverProfile(options: Options): Profile {
  const dialects = (ajvOptions.dialects ?? []).map(
    (dialect): Dialect => ({ ...dialect, keywords: [], refusal: dataRefusal }),
  );
  return {
    isModern: false,
    metaSchemas: [],
    convertsAsAssay: true,
    standardNames: () => [
      ...DRAFTS.flatMap((name) => [...(STANDARD_CATALOG.get(name)?.keywords.keys() ?? [])]),
      "nullable",
    ],
    reading(_, added) {
      const all: Options = {
        dialect: "draft7",
        // Fastify's message has every error in it, so they are kept few.
        maxErrors: 100,
        ...options,
        strict: false,
        unknownFormats: "ignore",
        keywords: [...added, ...(options.keywords ?? [])],
        dialects: [...dialects, ...(options.dialects ?? [])],
      };
      return { settings: createSettings(all, formats, ALL_PARTS), keywords: undefined };
    },
    check(subject) {
      const nodes = subject.linked.nodes.filter((node) => !subject.isMeta(node));
      const problems = nodes.flatMap((node) => problemsAt(node, subject, options));
      if (problems.length > 0) throw new SchemaError(problems);
    },
  };
}
