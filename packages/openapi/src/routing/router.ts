import type { Operation } from "../description/model.ts";
import { type Fit, Route } from "./route.ts";
import { otherReadings, segmentsOf } from "./target.ts";
import { PathTree } from "./tree.ts";

/**
 * How the host compares paths: not at all, where it routes nothing; with regard to case and a
 * trailing slash; or perhaps without.
 */
export type Host = "none" | "strict" | "loose";

export interface Match {
  readonly operation: Operation;
  /** The path's parameters, still percent-encoded. */
  readonly values: Map<string, string>;
}

/** Why a request has no operation. */
export type Miss =
  | { readonly kind: "unknown" | "misspelt" | "ambiguous" }
  | { readonly kind: "method"; readonly allowed: readonly string[] };

interface Candidate {
  readonly route: Route;
  readonly fit: Fit | undefined;
}

const isMatrix = ({ style }: { style: string }): boolean => style === "matrix";

/** Finds operations by path and method, in time that does not grow with their number. */
export class Router {
  /** The pairs of operations that no request could tell apart. */
  readonly rivals: [Operation, Operation][] = [];
  readonly #tree = new PathTree();

  constructor(
    operations: readonly Operation[],
    basePath: string | undefined,
    spanning: readonly string[],
  ) {
    for (const operation of operations) {
      const bases = basePath === undefined ? operation.basePaths : [basePath.replace(/\/+$/, "")];
      for (const base of bases) {
        this.#add(new Route(operation, base + operation.template, spanning));
        if (operation.template === "/" && base) this.#add(new Route(operation, base, spanning));
      }
    }
  }

  /**
   * The operations that have a method and a path: several, if their queries tell them apart. There
   * are none if the host could give the request to the handler of another.
   */
  find(method: string, path: string, host: Host): Match[] | Miss {
    const candidates = this.#candidates(method, path, host);
    const shape = candidates.find(({ fit }) => fit)?.route.shape;
    const matches: Match[] = [];
    for (const { route, fit } of candidates)
      if (fit && route.shape === shape)
        matches.push({ operation: route.operation, values: fit.values });
    if (matches.length === 0) return this.#explainMiss(path);
    if (host === "none") return matches;

    const hasMatrix =
      path.includes(";") && matches.some(({ operation }) => operation.parameters.some(isMatrix));
    for (const reading of otherReadings(path, hasMatrix))
      candidates.push(...this.#candidates(method, reading, host));
    const isMatched = ({ route }: Candidate): boolean =>
      matches.some(({ operation }) => operation === route.operation);
    return candidates.every(isMatched) ? matches : { kind: "ambiguous" };
  }

  /** The routes that a host could choose, the most concrete first. None looks beyond one that is spelt exactly. */
  #candidates(method: string, path: string, host: Host): Candidate[] {
    const segments = segmentsOf(path);
    const candidates: Candidate[] = [];
    this.#tree.walk(segments, (leaf) => {
      let isExact = false;
      for (const route of leaf.get(method) ??
        (method === "HEAD" ? leaf.get("GET") : undefined) ??
        []) {
        const fit = route.fit(segments);
        if (fit || host === "loose" || route.fitsDecoded(segments)) candidates.push({ route, fit });
        isExact ||= fit?.isExact === true;
      }
      return isExact;
    });
    return candidates;
  }

  #explainMiss(path: string): Miss {
    const routesFor = (reading: string): Route[] => {
      const routes: Route[] = [];
      this.#tree.walk(segmentsOf(reading), (leaf) => routes.push(...[...leaf.values()].flat()) < 0);
      return routes;
    };
    const segments = segmentsOf(path);
    const allowed = routesFor(path)
      .filter((route) => route.fit(segments))
      .map(({ operation }) => operation.method);
    if (allowed.length > 0) return { kind: "method", allowed: [...new Set(allowed)] };
    const isDescribed = [path, ...otherReadings(path, false)].some(
      (each) => routesFor(each).length > 0,
    );
    return { kind: isDescribed ? "misspelt" : "unknown" };
  }

  #add(route: Route): void {
    const { operation, shape } = route;
    const rival = this.#tree
      .add(route)
      .find(
        (other) =>
          other.shape === shape &&
          other.operation !== operation &&
          other.operation.variant === operation.variant,
      );
    if (rival) this.rivals.push([operation, rival.operation]);
  }
}
