import type { Operation } from "./description/model.ts";
import { namesIn } from "./description/operations.ts";

interface Route {
  readonly operation: Operation;
  /** Of the templates on the way, in order. Those of a server have none. */
  readonly names: readonly string[];
}

/** A place in the tree of path segments. */
class Branch {
  readonly literals = new Map<string, Branch>();
  /** The same, by their names in lower case. */
  readonly caseless = new Map<string, Branch>();
  /** Each with the texts around its templates. The one with the most text comes first. */
  readonly templates: { texts: readonly string[]; branch: Branch }[] = [];
  readonly routes = new Map<string, Route>();

  to(segment: string): Branch {
    const texts = segment.split(/\{[^{}]*\}/);
    if (texts.length === 1) {
      const literal = decoded(segment);
      const branch = this.literals.get(literal) ?? new Branch();
      this.literals.set(literal, branch);
      this.caseless.set(literal.toLowerCase(), branch);
      return branch;
    }
    const encoded = texts.map((text) => text.replace(/[^!-~]+/gu, encodeURI));
    const known = this.templates.find((each) => each.texts.join("/") === encoded.join("/"));
    if (known) return known.branch;
    const branch = new Branch();
    this.templates.push({ texts: encoded, branch });
    this.templates.sort((a, b) => b.texts.join("").length - a.texts.join("").length);
    return branch;
  }
}

/** A bad escape can match no literal, and a parameter's own reader refuses it. */
function decoded(segment: string): string {
  try {
    return segment.includes("%") ? decodeURIComponent(segment) : segment;
  } catch {
    return segment;
  }
}

/** What stands between the texts in a segment, without backtracking. The first takes all that it can. */
function valuesIn(segment: string, texts: readonly string[]): string[] | undefined {
  const [first, last] = [texts[0] as string, texts.at(-1) as string];
  if (texts.length === 2 && !first && !last) return segment ? [segment] : undefined;
  if (!segment.startsWith(first) || !segment.endsWith(last)) return undefined;
  let rest = segment.slice(first.length, segment.length - last.length);
  const values: string[] = [];
  for (let index = texts.length - 2; index > 0; index--) {
    const text = texts[index] as string;
    const at = rest.lastIndexOf(text, rest.length - text.length - 1);
    if (at < 1) return undefined;
    values.unshift(rest.slice(at + text.length));
    rest = rest.slice(0, at);
  }
  return rest === "" ? undefined : [rest, ...values];
}

export interface Match {
  readonly operation: Operation;
  /** The path's parameters, still percent-encoded. */
  readonly values: ReadonlyMap<string, string>;
}

/** A name that a path has twice must have the same value in both places. */
function toMatch({ operation, names }: Route, found: readonly string[]): Match | undefined {
  const values = new Map<string, string>();
  for (let index = 0; index < names.length; index++) {
    const [name, value] = [names[index] as string, found[index] as string];
    if (name && (values.get(name) ?? value) !== value) return undefined;
    values.set(name, value);
  }
  return { operation, values };
}

interface Search {
  readonly method: string;
  readonly path: string;
  /** What the templates on the way have matched. */
  readonly values: string[];
  /** The methods of the paths that match, but lack the one that is sought. */
  allowed: Set<string> | undefined;
  /** Whether a concrete path matches, but is spelt otherwise. */
  isMisspelt: boolean;
}

/** That of a letter, a digit, or one of `-._~`. */
const NEEDLESS_ESCAPE = /%(?:[46][1-9a-f]|[57][\da]|3\d|2[de]|5f|7e)/i;

/** Follows the path from the segment that begins at `start`. */
function descend(branch: Branch, start: number, search: Search): Match | undefined {
  const { method, path, values } = search;
  if (start > path.length) {
    const route =
      branch.routes.get(method) ?? (method === "HEAD" ? branch.routes.get("GET") : undefined);
    if (!route) search.allowed = new Set([...(search.allowed ?? []), ...branch.routes.keys()]);
    return route && toMatch(route, values);
  }
  const slash = path.indexOf("/", start);
  const end = slash < 0 ? path.length : slash;
  const segment = path.slice(start, end);
  const literal = branch.literals.size > 0 ? branch.literals.get(decoded(segment)) : undefined;
  let match = literal && descend(literal, end + 1, search);
  if (match) search.isMisspelt ||= segment.includes("%") && NEEDLESS_ESCAPE.test(segment);
  else if (!literal && branch.caseless.size > 0) {
    const twin = branch.caseless.get(segment.toLowerCase());
    if (twin && descend(twin, end + 1, { ...search })) search.isMisspelt = true;
  }
  const count = values.length;
  for (const { texts, branch: next } of branch.templates) {
    if (match) break;
    const more = valuesIn(segment, texts);
    if (!more) continue;
    for (const value of more) values.push(value);
    match = descend(next, end + 1, search);
    values.length = count;
  }
  return match;
}

/** Finds operations by path and method, in time that does not grow with their number. */
export class Router {
  readonly #root = new Branch();

  constructor(operations: readonly Operation[], basePath: string | undefined) {
    for (const operation of operations) {
      for (const base of basePath === undefined
        ? operation.basePaths
        : [basePath.replace(/\/+$/, "")]) {
        this.#add(base + operation.path, operation);
        if (operation.path === "/" && base) this.#add(base, operation);
      }
    }
  }

  /**
   * The operation for a request, or else the methods that its path has. Express ignores case and
   * does not decode before it routes, so it could give a path that is spelt oddly to the handler of
   * another operation. `needsExactSpelling` refuses such a path.
   */
  find(method: string, path: string, needsExactSpelling: boolean): Match | Set<string> {
    const search: Search = { method, path, values: [], allowed: undefined, isMisspelt: false };
    const found = descend(this.#root, 0, search) ?? search.allowed;
    return found && !(needsExactSpelling && search.isMisspelt) ? found : new Set();
  }

  #add(template: string, operation: Operation): void {
    const { routes } = template
      .split("/")
      .reduce((branch, segment) => branch.to(segment), this.#root);
    const rival = routes.get(operation.method)?.operation;
    if (rival && rival !== operation) {
      operation.refuse(`no request could tell it from ${rival.method} ${rival.path}`);
    }
    routes.set(operation.method, { operation, names: namesIn(template) });
  }
}
