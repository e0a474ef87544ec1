import type { Document } from "yaml";
import { largeNumber } from "./numbers.ts";
import { parsers } from "./parsers.ts";
import { duplicateKey, errorAt, type Path, type SourceDocument } from "./source.ts";

const { yaml } = parsers;

/** How many values aliases may add to a document. */
const MAX_EXPANSION = 1_000_000;

const offsetOf = (node: unknown): number => (yaml().isNode(node) ? (node.range?.[0] ?? 0) : 0);

/** A key as it is written, so that `1.0:` and `null:` keep their spelling. */
const nameOf = (key: unknown): string =>
  yaml().isScalar(key) ? (key.source ?? String(key.value)) : "";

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
    if (anchor) anchors.set(anchor, { value, size: size - before });
    return value;
  };

  const convertScalar = (node: unknown): unknown => {
    const value = yaml().isScalar(node) ? node.value : null;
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
        fail("a key is a list or a mapping, which JSON cannot express", key);
      }
      const name = yaml().isAlias(key) ? String(keyValue) : nameOf(key);
      if (name === "<<" && yaml().isScalar(key) && key.type === "PLAIN") {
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

function locateIn(document: Document.Parsed, path: Path, part: "value" | "name"): number {
  let node: unknown = document.contents;
  let nameOffset = offsetOf(node);
  for (const key of path) {
    if (yaml().isAlias(node)) node = node.resolve(document);
    const pair = yaml().isMap(node)
      ? node.items.find((item) => nameOf(item.key) === String(key))
      : undefined;
    const child = yaml().isSeq(node) ? node.items[Number(key)] : (pair?.value ?? pair?.key);
    // A block mapping starts at its first key, which has nothing to do with a missing one.
    if (!child) return nameOffset;
    nameOffset = offsetOf(pair?.key ?? child);
    node = child;
  }
  return part === "name" || (yaml().isCollection(node) && !node.flow) ? nameOffset : offsetOf(node);
}

/** A trailing `---` opens a document that nobody meant. */
const isBlank = ({ contents }: Document.Parsed): boolean =>
  !contents || (yaml().isScalar(contents) && contents.value === null && contents.source === "");

/** YAML 1.2 with merge keys. Dates stay strings, and tags that JSON has no type for are ignored. */
export function readYaml(text: string): SourceDocument[] {
  const documents = yaml().parseAllDocuments(text, {
    schema: "core",
    resolveKnownTags: false,
    merge: false,
    intAsBigInt: true,
    uniqueKeys: false,
    prettyErrors: false,
  });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) throw errorAt(`invalid YAML: ${error.message}`, text, error.pos[0]);
  const filled = documents.filter((document) => !isBlank(document));
  // Nothing but comments is how YAML writes null.
  if (filled.length === 0) return [{ value: null, offset: 0, locate: () => 0 }];
  return filled.map((document) => ({
    value: toValue(document, text),
    offset: offsetOf(document.contents),
    locate: (path, part) => locateIn(document, path, part),
  }));
}
