import { pointerStep } from "../json/pointer.ts";
import type { PathKey } from "../json/types.ts";
import type { Cursor } from "./cursor.ts";
import { keywordWording } from "./messages.ts";
import type { LocatedNode, Place } from "./outcome.ts";
import { Site } from "./site.ts";

/** Recursive schemas have endless routes, so a schema keeps only about this many bytes of them. */
const MAX_KEPT_BYTES = 8_000_000;
const BYTES_PER_ROUTE = 300;
const BYTES_PER_SITE = 150;
const BYTES_PER_SLOT = 8;

/** Stands for whichever member a route leads to. No array has this index. */
const ANY_KEY = -1;

/** The specification's output schema takes a property with one of these names for a reference. */
const looksLikeReference = (key: PathKey | undefined): boolean =>
  key === "$ref" || key === "$dynamicRef" || key === "$recursiveRef";

/** A route's last step: a keyword of one schema applies another, perhaps to the member at `key`. */
interface Step {
  readonly from: Route;
  readonly place: Place;
  readonly key: PathKey | undefined;
}

/**
 * A path of evaluation from a root schema, through subschemas and references, to a schema. Routes
 * are kept from one evaluation to the next, so each location is put together only once.
 */
export class Route {
  readonly node: LocatedNode | undefined;
  /** The keyword that applies the schema. */
  readonly place: Place | undefined;
  readonly depth: number;
  readonly keywordLocation: string;
  /** The one cursor that serves every instance, if the schema fixes each key on the way. */
  readonly fixedCursor: Cursor | undefined;
  /** The last step into the instance, if the schema fixes it. In place, that is `""`. */
  readonly instanceStep: string | undefined;
  /** Whether the path of evaluation has been the path through the document. */
  readonly isDirect: boolean;
  /** The `errorMessage` of a schema that applied this one to the same value. */
  readonly outerWording: unknown;
  /** Whether no union, condition, `propertyNames` or `errorMessage` on the way has a say in its issues. */
  readonly isPlain: boolean;
  readonly #key: PathKey | undefined;
  /** Shared by all the routes from one root. */
  readonly #room: { bytes: number };
  // Both are by slot. They are absent from a route that is not kept.
  #routes: (Route | undefined)[] | undefined;
  #sites: (Site | undefined)[] | undefined;

  private constructor(node: LocatedNode | undefined, keywordLocation: string, step?: Step) {
    this.node = node;
    this.keywordLocation = keywordLocation;
    this.place = step?.place;
    this.#key = step?.key;
    if (!step) {
      this.depth = 0;
      this.fixedCursor = { route: this, parent: undefined, key: undefined, location: "" };
      this.instanceStep = "";
      this.isDirect = node?.isDocumentRoot ?? true;
      this.isPlain = node !== undefined && node.errorMessage === undefined;
      this.#room = { bytes: MAX_KEPT_BYTES };
      return;
    }
    const { from, place, key } = step;
    const own = from.node?.errorMessage;
    this.depth = from.depth + 1;
    this.instanceStep =
      key === undefined ? "" : key === node?.fixedKey ? pointerStep(key) : undefined;
    const parent = from.fixedCursor;
    if (parent && this.instanceStep !== undefined) {
      this.fixedCursor = {
        route: this,
        parent,
        key,
        location: parent.location + this.instanceStep,
      };
    }
    this.isDirect = from.isDirect && !place.isReference && !looksLikeReference(key);
    this.outerWording =
      (own && keywordWording(own, place.keyword, key)) ??
      (key === undefined ? (own ?? from.outerWording) : undefined);
    this.isPlain =
      from.isPlain &&
      node?.errorMessage === undefined &&
      !place.isUnion &&
      !/^(?:propertyNames|then|else|dependen)/.test(place.keyword);
    this.#room = from.#room;
  }

  /** The cursor at a root schema. Without a node, it is at an error that stands at `pointer`. */
  static start(node: LocatedNode | undefined, pointer = ""): Cursor {
    const route = new Route(node, pointer);
    route.#keep();
    return route.fixedCursor as Cursor;
  }

  /** The route on to a subschema that one of this schema's keywords applies. */
  to(place: Place, node: LocatedNode, key: PathKey | undefined): Route {
    const routes = this.#routes;
    const slot = place.isReference ? place.slot : node.slot;
    const known = routes && slot < routes.length ? routes[slot] : undefined;
    return known && known.node === node && (known.#key === key || this.#suitsAnyKey(known, key))
      ? known
      : this.#extend(place, node, key);
  }

  /** The site of one of this schema's keywords. */
  at(place: Place): Site {
    return this.#sites?.[place.slot] ?? this.#addSite(place);
  }

  /** Whether a route that was made for one member of an instance says the same of another. */
  #suitsAnyKey(route: Route, key: PathKey | undefined): boolean {
    return route.instanceStep === undefined && key !== undefined && !this.#dependsOn(key);
  }

  #dependsOn(key: PathKey): boolean {
    return this.node?.errorMessage !== undefined || looksLikeReference(key);
  }

  #extend(place: Place, node: LocatedNode, key: PathKey | undefined): Route {
    const keywordLocation = this.keywordLocation + (place.isReference ? place.step : node.step);
    const isFixed = key === undefined || key === node.fixedKey;
    // A name from the instance is not kept, since it may be huge or secret. Nothing needs it.
    const isKept = isFixed || !this.#dependsOn(key);
    const route = new Route(node, keywordLocation, {
      from: this,
      place,
      key: isFixed || !isKept ? key : ANY_KEY,
    });
    const slot = place.isReference ? place.slot : node.slot;
    if (isKept && this.#routes && this.#routes.at(slot) === undefined && route.#keep()) {
      this.#routes[slot] = route;
    }
    return route;
  }

  /** Makes room for what leads on from here, if any is left. */
  #keep(): boolean {
    const { node } = this;
    if (!node || this.#room.bytes <= 0) return false;
    const { slotCount, keywordSlotCount } = node;
    this.#room.bytes -= BYTES_PER_ROUTE + BYTES_PER_SLOT * slotCount;
    this.#routes = Array(slotCount).fill(undefined);
    this.#sites = Array(keywordSlotCount).fill(undefined);
    return true;
  }

  #addSite(place: Place): Site {
    const site = new Site(this, place);
    if (this.#sites && this.#room.bytes > 0) {
      this.#room.bytes -= BYTES_PER_SITE + site.keywordLocation.length;
      this.#sites[place.slot] = site;
    }
    return site;
  }
}
