import { decoded } from "../routing/route.ts";
import { splitPair } from "../text/fields.ts";
import type { Mark } from "./model.ts";

export const namesIn = (template: string): string[] =>
  [...template.matchAll(/\{([^{}]*)\}/g)].map(([, name]) => name as string);

function marksIn(text: string, isInQuery: boolean): Mark[] {
  return text
    .split("&")
    .filter(Boolean)
    .map((pair) => {
      const [name, value] = splitPair(pair);
      const [, parameter] = /^\{([^{}]+)\}$/.exec(value) ?? [];
      const isFixed = value !== "" && parameter === undefined;
      return {
        name: decoded(name),
        value: isFixed ? decoded(value) : undefined,
        isInQuery,
        parameter: isInQuery ? parameter : undefined,
      };
    });
}

/** A key of `paths`. The specification allows only a template, but real ones have a query or a "#" too. */
export function readPathKey(key: string): { template: string; variant: string; marks: Mark[] } {
  const [, path = "", query = "", fragment = ""] =
    /^((?:\{[^{}/]*\}|[^?#])*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(key) ?? [];
  return {
    template: path.startsWith("/") ? path : `/${path}`,
    variant: key.slice(path.length),
    marks: [...marksIn(query, true), ...marksIn(fragment, false)],
  };
}
