import { getType } from "@json-assay/core";
import type { Document, Scalar, ScalarTag } from "yaml";
import { largeNumber } from "./numbers.ts";
import { parsers } from "./parsers.ts";
import { duplicateKey, errorAt, type SourceDocument } from "./source.ts";
import { isMergeKey, locateIn, nameOf, offsetOf, STANDARD_TAG, tagsIn } from "./yaml-places.ts";

const { yaml } = parsers;

/** How many values aliases may add to a document. */
const MAX_EXPANSION = 1_000_000;

const isMapping = (value: unknown): boolean => getType(value) === "object";

/** What the standard tags demand. The parser only warns of a value that does not fit its tag. */
const FITS = new Map<string, (value: unknown) => boolean>([
  ["int", (value) => getType(value) === "integer"],
  ["float", (value) => typeof value === "number" || typeof value === "bigint"],
  ["bool", (value) => typeof value === "boolean"],
  ["null", (value) => value === null],
  ...["str", "binary", "timestamp"].map(
    (name) => [name, (value: unknown) => typeof value === "string"] as const,
  ),
  ...["seq", "omap", "pairs"].map((name) => [name, Array.isArray] as const),
  ...["map", "set"].map((name) => [name, isMapping] as const),
]);

/** The parser makes a string of whatever has a tag that it does not know. Here such a tag changes nothing. */
function scalarValue(
  { value, tag, type, source = "" }: Scalar,
  { schema, options }: Document.Parsed,
): unknown {
  if (!tag || tag === "!" || tag.startsWith(STANDARD_TAG) || type !== "PLAIN") return value;
  const implied = schema.tags.find((each): each is ScalarTag =>
    Boolean(each.default && each.test?.test(source)),
  );
  const resolved = implied ? implied.resolve(source, () => {}, options) : value;
  return yaml().isScalar(resolved) ? resolved.value : resolved;
}

const SCALARS_OF_GO: ScalarTag[] = [
  {
    tag: `${STANDARD_TAG}bool`,
    default: true,
    test: /^(?:[yYnN]|[yY]es|YES|[nN]o|NO|[oO]n|ON|[oO]ff|OFF)$/,
    resolve: (source) => /^(?:y|on)/i.test(source),
  },
  {
    tag: `${STANDARD_TAG}int`,
    default: true,
    test: /^[-+]?(?:0o?_*[0-7][0-7_]*|0b_*[01][01_]*|0x_*[\da-f][\da-f_]*|[1-9][\d_]*)$/i,
    resolve: (source) =>
      BigInt(source.replace(/[-+_]/g, "").replace(/^0(?=\d)/, "0o")) *
      (source[0] === "-" ? -1n : 1n),
  },
];

/** Builds JSON values from a document's nodes, with aliases expanded up to a limit. */
function toValue(document: Document.Parsed, text: string): unknown {
  const anchors = new Map<string, { value: unknown; size: number } | undefined>();
  let size = 0;
  let expansion = 0;
  const fail = (reason: string, node: unknown): never => {
    throw errorAt(reason, text, offsetOf(node));
  };

  const convert = (node: unknown): unknown => {
    if (yaml().isAlias(node)) {
      const cause = anchors.has(node.source)
        ? "is inside its own anchor"
        : "has no anchor before it";
      const anchored = anchors.get(node.source) ?? fail(`the alias *${node.source} ${cause}`, node);
      size += anchored.size;
      expansion += anchored.size;
      if (expansion > MAX_EXPANSION)
        fail(`aliases expand to more than ${MAX_EXPANSION} values`, node);
      return anchored.value;
    }
    const anchor = yaml().isNode(node) ? node.anchor : undefined;
    const before = size++;
    if (anchor) anchors.set(anchor, undefined);
    const value = yaml().isSeq(node)
      ? node.items.map(convert)
      : yaml().isMap(node)
        ? convertMap(node.items)
        : yaml().isPair(node)
          ? convertMap([node])
          : convertScalar(node);
    const type = yaml().isNode(node) && node.tag?.replace(STANDARD_TAG, "");
    if (type && node.tag !== type && FITS.get(type)?.(value) === false)
      fail(`invalid YAML: the value is no !!${type}`, node);
    if (anchor) anchors.set(anchor, { value, size: size - before });
    return value;
  };

  const convertScalar = (node: unknown): unknown => {
    const value = yaml().isScalar(node) ? scalarValue(node, document) : null;
    // The parser takes only a number with a point or an exponent for a float.
    if (
      yaml().isScalar(node) &&
      node.tag === `${STANDARD_TAG}float` &&
      /^[-+]?\d+$/.test(String(value))
    )
      return Number(value);
    if (Number.isFinite(value) && Math.abs(value as number) > Number.MAX_SAFE_INTEGER) {
      const literal = nameOf(node).replace(/^\+|\.(?!\d)/g, "");
      return largeNumber(literal) ?? value;
    }
    return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  };

  const convertMap = (pairs: readonly { key: unknown; value: unknown }[]): unknown => {
    const members = new Map<string, unknown>();
    const written = new Set<string>();
    for (const { key, value } of pairs) {
      const keyValue = convert(key);
      if (yaml().isCollection(key) || (typeof keyValue === "object" && keyValue !== null)) {
        const hint = text.startsWith("{{", offsetOf(key) - 1) ? "; put {{ … }} in quotes" : "";
        fail(`a key is a list or a mapping, which JSON cannot express${hint}`, key);
      }
      const name = yaml().isAlias(key) ? String(keyValue) : nameOf(key);
      if (isMergeKey(key)) {
        for (const source of [convert(value)].flat()) {
          if (typeof source !== "object" || source === null)
            fail("only mappings can be merged", value);
          for (const [merged, member] of Object.entries(source as object)) {
            if (!members.has(merged)) members.set(merged, member);
          }
        }
      } else {
        if (written.has(name)) fail(duplicateKey(name), key);
        written.add(name);
        members.set(name, convert(value));
      }
    }
    return Object.fromEntries(members);
  };

  return convert(document.contents);
}

/** A trailing `---` opens a document that nobody meant. */
const isBlank = ({ contents }: Document.Parsed): boolean =>
  !contents || (yaml().isScalar(contents) && contents.value === null && contents.source === "");

/** YAML 1.2, or 1.1 where a directive says so, with merge keys. What JSON has no type for stays as it is written. */
export function readYaml(text: string, readsAsGo = false): SourceDocument[] {
  const documents = yaml().parseAllDocuments(text, {
    customTags: (tags) =>
      [...(readsAsGo ? SCALARS_OF_GO : []), ...tags].filter(
        (each) => !/:(?:binary|timestamp|set|omap|pairs|merge)$/.test(Object(each).tag),
      ),
    resolveKnownTags: false,
    merge: false,
    intAsBigInt: true,
    uniqueKeys: false,
    prettyErrors: false,
  });
  const [error] = documents.flatMap(({ errors, warnings }) => [
    ...errors,
    ...warnings.filter(({ message }) => message.includes("YAML version")),
  ]);
  if (error) throw errorAt(`invalid YAML: ${error.message}`, text, error.pos[0]);
  const filled = documents.filter((document) => !isBlank(document));
  // Nothing but comments is how YAML writes null.
  if (filled.length === 0) return [{ value: null, offset: 0, locate: () => 0 }];
  return filled.map((document, index) => ({
    value: toValue(document, text),
    offset: offsetOf(document.contents),
    end: index < filled.length - 1 ? document.contents?.range[1] : undefined,
    tags: text.includes("!") ? tagsIn(document) : undefined,
    locate: (path, part) => locateIn(document, path, part),
  }));
}
