import { pointerStep } from "../json/pointer.ts";
import type { PathKey } from "../json/types.ts";

/** Recursive schemas have endless routes, so a schema keeps only about this many bytes of them. */
const MAX_KEPT_BYTES = 4_000_000;
const BYTES_PER_ROUTE = 200;

/**
 * A path of evaluation from a root schema, through subschemas and references, to a schema or a
 * keyword. Routes are kept from one evaluation to the next, so each location is put together once.
 */
export class Route {
  readonly keywordLocation: string;
  /** The last step's property name or index, if the schema fixes it. */
  readonly key: PathKey | undefined;
  /** Where the route leads in an instance, if each of its steps into a member has a fixed key. */
  readonly instanceLocation: string;
  readonly #room: { bytes: number };
  #longer: Map<object, Route> | undefined;

  private constructor(
    keywordLocation: string,
    key: PathKey | undefined,
    instanceLocation: string,
    room: { bytes: number },
  ) {
    this.keywordLocation = keywordLocation;
    this.key = key;
    this.instanceLocation = instanceLocation;
    this.#room = room;
  }

  static start(keywordLocation = ""): Route {
    return new Route(keywordLocation, undefined, "", { bytes: MAX_KEPT_BYTES });
  }

  /** This route and one step more. `key` is the member that the step always leads to, if any. */
  to(next: { readonly step: string }, key?: PathKey): Route {
    const known = this.#longer?.get(next);
    if (known) return known;
    const instanceLocation = this.instanceLocation + (key === undefined ? "" : pointerStep(key));
    const route = new Route(this.keywordLocation + next.step, key, instanceLocation, this.#room);
    if (this.#room.bytes > 0) {
      this.#room.bytes -= BYTES_PER_ROUTE + route.keywordLocation.length;
      this.#longer ??= new Map();
      this.#longer.set(next, route);
    }
    return route;
  }
}
