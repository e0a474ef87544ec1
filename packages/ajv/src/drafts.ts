// Ajv has a class for each draft, and `$schema` has no say in what the keywords mean.

import { getMember } from "@json-assay/common";
import type { DialectName } from "@json-assay/core";
import {
  ALL_PARTS,
  type BuiltIn,
  buildTable,
  createSettings,
  isObject,
  type KeywordTable,
  type Node,
  STANDARD_CATALOG,
} from "@json-assay/core/internal";
import { loggerOf } from "./options.ts";
import type { Profile, Subject } from "./profile.ts";
import { StrictMode } from "./strict.ts";
import { schemaPathOf } from "./walk/nodes.ts";

const tableOf = (dialect: DialectName): KeywordTable =>
  STANDARD_CATALOG.get(dialect) as KeywordTable;

const borrow = (dialect: DialectName, names: string): BuiltIn[] =>
  names.split(" ").map((name) => tableOf(dialect).keywords.get(name) as BuiltIn);

/** What Ajv refuses in any mode, though its metaschemas allow it. */
function checkSchema({ schema, position }: Node, { options, keywords, settings }: Subject): void {
  if (!isObject(schema)) return;
  const [type, nullable, format] = ["type", "nullable", "format"].map((name) => position.get(name));
  if (Object.hasOwn(schema, "id") && keywords.known.has("id") && !keywords.added.has("id"))
    throw new Error('NOT SUPPORTED: keyword "id", use "$id" for schema ID');
  if (nullable !== undefined && type === undefined)
    throw new Error('"nullable" cannot be used without "type"');
  if (nullable === false && [type].flat().includes("null"))
    throw new Error("type: null contradicts nullable: false");
  if ((position.get("enum") as unknown[] | undefined)?.length === 0)
    throw new Error("enum must have non-empty array");
  if (typeof format !== "string" || keywords.added.has("format")) return;
  if (!options.validateFormats || getMember(settings.formats, format)) return;
  const message = `unknown format "${format}" ignored in schema at path "#${schemaPathOf(position)}"`;
  if (options.strictSchema !== false) throw new Error(message);
  loggerOf(options.logger).warn(message);
}

function profileOf(dialect: DialectName, borrowed: readonly BuiltIn[], parts: string): Profile {
  const base = tableOf(dialect);
  const uri = base.uri.replace(/#$/, "");
  const standard = [
    ...base.keywords.values(),
    ...borrowed,
    ...borrow("openapi3.0", "type nullable discriminator"),
  ];
  const vocabularies = parts.split(" ").filter(Boolean);
  return {
    isModern: dialect !== "draft7",
    metaSchemas: [uri, ...vocabularies.map((name) => uri.replace(/schema$/, `meta/${name}`))],
    convertsAsAssay: false,
    standardNames: ({ discriminator }) =>
      [...standard.map(({ name }) => name), "$async", "id"].filter(
        (name) => name !== "errorMessage" && (name !== "discriminator" || discriminator),
      ),
    reading({ known }, added) {
      const keywords = standard.filter(({ name }) => known.has(name));
      const table = buildTable({ uri: base.uri, name: dialect, keywords }, undefined, added);
      return { settings: createSettings({ dialect }, {}, ALL_PARTS), keywords: table };
    },
    check(subject) {
      const { linked, options, keywords, isMeta } = subject;
      new StrictMode(options, keywords).check(linked.root, isMeta);
      for (const node of linked.nodes) if (!isMeta(node)) checkSchema(node, subject);
    },
  };
}

export const draft7 = (): Profile =>
  profileOf("draft7", borrow("draft2019-09", "$defs $vocabulary deprecated contentSchema"), "");

export const draft2019 = (): Profile =>
  profileOf(
    "draft2019-09",
    borrow("draft2020-12", "$dynamicAnchor $dynamicRef"),
    "core applicator validation meta-data format content",
  );

export const draft2020 = (): Profile =>
  profileOf(
    "draft2020-12",
    borrow("draft2019-09", "$recursiveAnchor $recursiveRef"),
    "core applicator unevaluated validation meta-data format-annotation content",
  );
