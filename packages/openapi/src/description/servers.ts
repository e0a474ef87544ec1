import type { Documents } from "./documents.ts";
import type { Place } from "./place.ts";

const MAX_URLS = 10_000;

/** What may stand for a variable. One without `enum` takes any one segment, unless its default is more. */
function valuesOf(variable: Place): readonly string[] {
  const fallback = variable.get<string>("default") as string;
  return variable.get<string[]>("enum") ?? [/^[^/:]+$/.test(fallback) ? "{}" : fallback];
}

/** A server's URL without its origin. A relative one starts from the description's, if that was fetched. */
function pathOf(url: string, document: string): string {
  const path = url.replace(/^(?:[^/]*:)?\/\/[^/]*/, "");
  if (path !== url || path.startsWith("/")) return path.replace(/\/+$/, "");
  // "api.example.com/v1" is a relative URL by the grammar, but is never meant as one.
  if (/^(?:[^/.]+[.:][^/]|\{\})/.test(path)) return path.replace(/^[^/]*|\/+$/g, "");
  const { pathname } = new URL(path, /^https?:/.test(document) ? document : "http://localhost/");
  return pathname.replaceAll("%7B%7D", "{}").replace(/\/+$/, "");
}

/** The paths that the `servers` of an object serve under, or nothing if it has none. */
export function basePathsOf(owner: Place, documents: Documents): string[] | undefined {
  const servers = Array.isArray(owner.get("servers")) ? (owner.at("servers") as Place).members : [];
  const paths = servers.flatMap(([, place]) => {
    const server = documents.open(place, "server");
    const url = server.get<string>("url") as string;
    let urls = [url];
    for (const [template, name = ""] of url.matchAll(/\{([^{}]+)\}/g)) {
      const variable = server.at("variables")?.at(name);
      if (!variable)
        documents.flaws.note([server.problem(`the variable ${template} is not in "variables"`)]);
      const values = variable ? valuesOf(documents.open(variable, "variable")) : ["{}"];
      urls = urls.flatMap((each) => values.map((value) => each.split(template).join(value)));
      if (urls.length > MAX_URLS) server.refuse(`its variables make more than ${MAX_URLS} URLs`);
    }
    return urls.map((each) => pathOf(each, server.source.document));
  });
  return paths.length > 0 ? [...new Set(paths)] : undefined;
}
