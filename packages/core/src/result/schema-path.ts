import { pointerStep } from "../json/pointer.ts";
import type { PathKey } from "../json/types.ts";
import { ErrorTemplate } from "./error-template.ts";
import { keywordWording } from "./messages.ts";
import type { KeywordPosition, LocatedNode } from "./outcome.ts";
import type { Visit } from "./visit.ts";

/** Recursive schemas have endless paths, so a schema keeps only about this many bytes of them. */
const MAX_KEPT_BYTES = 8_000_000;
const BYTES_PER_PATH = 300;
const BYTES_PER_TEMPLATE = 150;
const BYTES_PER_SLOT = 8;

/** Stands for whichever member a path leads to. No array has this index. */
const ANY_KEY = -1;

/** The specification's output schema takes a property with one of these names for a reference. */
const looksLikeReference = (key: PathKey | undefined): boolean =>
  key === "$ref" || key === "$dynamicRef" || key === "$recursiveRef";

/** A path's last step: a keyword of one schema applies another, perhaps to the member at `key`. */
interface Step {
  readonly from: SchemaPath;
  readonly position: KeywordPosition;
  readonly key: PathKey | undefined;
}

/**
 * A path of evaluation from a root schema, through subschemas and references, to a schema. Paths
 * are kept from one evaluation to the next, so each location is put together only once.
 */
export class SchemaPath {
  readonly node: LocatedNode | undefined;
  /** The keyword that applies the schema. */
  readonly position: KeywordPosition | undefined;
  readonly depth: number;
  readonly keywordLocation: string;
  /** The one visit that serves every instance, if the schema fixes each key on the way. */
  readonly fixedVisit: Visit | undefined;
  /** The last step into the instance, if the schema fixes it. In place, that is `""`. */
  readonly instanceStep: string | undefined;
  /** Whether the path of evaluation has been the path through the document. */
  readonly isDirect: boolean;
  /** The `errorMessage` of a schema that applied this one to the same value. */
  readonly outerWording: unknown;
  /** Whether no union, condition, `propertyNames` or `errorMessage` on the way has a say in its issues. */
  readonly isPlain: boolean;
  readonly #key: PathKey | undefined;
  /** Shared by all the paths from one root. */
  readonly #room: { bytes: number };
  // Both are by slot. They are absent from a path that is not kept.
  #extensions: (SchemaPath | undefined)[] | undefined;
  #templates: (ErrorTemplate | undefined)[] | undefined;

  private constructor(node: LocatedNode | undefined, keywordLocation: string, step?: Step) {
    this.node = node;
    this.keywordLocation = keywordLocation;
    this.position = step?.position;
    this.#key = step?.key;
    if (!step) {
      this.depth = 0;
      this.fixedVisit = { schemaPath: this, parent: undefined, key: undefined, knownLocation: "" };
      this.instanceStep = "";
      this.isDirect = node?.isDocumentRoot ?? true;
      this.isPlain = node !== undefined && node.errorMessage === undefined;
      this.#room = { bytes: MAX_KEPT_BYTES };
      return;
    }
    const { from, position, key } = step;
    const own = from.node?.errorMessage;
    this.depth = from.depth + 1;
    this.instanceStep =
      key === undefined ? "" : key === node?.fixedKey ? pointerStep(key) : undefined;
    const parent = from.fixedVisit;
    if (parent && this.instanceStep !== undefined) {
      this.fixedVisit = {
        schemaPath: this,
        parent,
        key,
        knownLocation: parent.knownLocation + this.instanceStep,
      };
    }
    this.isDirect = from.isDirect && !position.isReference && !looksLikeReference(key);
    this.outerWording =
      (own && keywordWording(own, position.keyword, key)) ??
      (key === undefined ? (own ?? from.outerWording) : undefined);
    this.isPlain =
      from.isPlain &&
      node?.errorMessage === undefined &&
      !position.isUnion &&
      !/^(?:propertyNames|then|else|dependen)/.test(position.keyword);
    this.#room = from.#room;
  }

  /** The visit at a root schema. Without a node, it is at an error that stands at `pointer`. */
  static start(node: LocatedNode | undefined, pointer = ""): Visit {
    const schemaPath = new SchemaPath(node, pointer);
    schemaPath.#keep();
    return schemaPath.fixedVisit as Visit;
  }

  /** The path on to a subschema that one of this schema's keywords applies. */
  to(position: KeywordPosition, node: LocatedNode, key: PathKey | undefined): SchemaPath {
    const extensions = this.#extensions;
    const slot = position.isReference ? position.slot : node.slot;
    const known = extensions && slot < extensions.length ? extensions[slot] : undefined;
    return known && known.node === node && (known.#key === key || this.#suitsAnyKey(known, key))
      ? known
      : this.#extend(position, node, key);
  }

  /** The template of one of this schema's keywords. */
  at(position: KeywordPosition): ErrorTemplate {
    return this.#templates?.[position.slot] ?? this.#addTemplate(position);
  }

  /** Whether a path that was made for one member of an instance says the same of another. */
  #suitsAnyKey(schemaPath: SchemaPath, key: PathKey | undefined): boolean {
    return schemaPath.instanceStep === undefined && key !== undefined && !this.#dependsOn(key);
  }

  #dependsOn(key: PathKey): boolean {
    return this.node?.errorMessage !== undefined || looksLikeReference(key);
  }

  #extend(position: KeywordPosition, node: LocatedNode, key: PathKey | undefined): SchemaPath {
    const keywordLocation =
      this.keywordLocation + (position.isReference ? position.step : node.step);
    const isFixed = key === undefined || key === node.fixedKey;
    // A name from the instance is not kept, since it may be huge or secret. Nothing needs it.
    const isKept = isFixed || !this.#dependsOn(key);
    const schemaPath = new SchemaPath(node, keywordLocation, {
      from: this,
      position,
      key: isFixed || !isKept ? key : ANY_KEY,
    });
    const slot = position.isReference ? position.slot : node.slot;
    if (
      isKept &&
      this.#extensions &&
      this.#extensions.at(slot) === undefined &&
      schemaPath.#keep()
    ) {
      this.#extensions[slot] = schemaPath;
    }
    return schemaPath;
  }

  /** Makes room for what leads on from here, if any is left. */
  #keep(): boolean {
    const { node } = this;
    if (!node || this.#room.bytes <= 0) return false;
    const { slotCount, keywordSlotCount } = node;
    this.#room.bytes -= BYTES_PER_PATH + BYTES_PER_SLOT * slotCount;
    this.#extensions = Array(slotCount).fill(undefined);
    this.#templates = Array(keywordSlotCount).fill(undefined);
    return true;
  }

  #addTemplate(position: KeywordPosition): ErrorTemplate {
    const template = new ErrorTemplate(this, position);
    if (this.#templates && this.#room.bytes > 0) {
      this.#room.bytes -= BYTES_PER_TEMPLATE + template.keywordLocation.length;
      this.#templates[position.slot] = template;
    }
    return template;
  }
}
