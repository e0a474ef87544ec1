// What hosts and proxies make of a request's target.

const PLAIN = /^\/[!"$-[\]-~]*$/;

/** Routers disagree even on where such a target's path starts and ends. */
const MALFORMED =
  /[^!"$-~]|^[^?]*\\|^(?!\/|\*$|https?:\/\/(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?(?:[/?]|$))/i;

export const isMalformed = (target: string): boolean =>
  !PLAIN.test(target) && MALFORMED.test(target);

export function pathOf(url: string): string {
  const path = url.startsWith("/") ? url : url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i, "");
  const end = path.search(/[?#]/);
  return (end < 0 ? path : path.slice(0, end)) || "/";
}

/** The same as `split("/")`, which takes twice as long on a short text. */
export function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (let start = 0; start <= path.length; ) {
    const slash = path.indexOf("/", start);
    const end = slash < 0 ? path.length : slash;
    segments.push(path.slice(start, end));
    start = end + 1;
  }
  return segments;
}

const withoutDots = (path: string): string => new URL(`http://host${path}`).pathname;
const withSingleSlashes = (path: string): string => path.replace(/\/{2,}/g, "/");
const beforeSemicolon = (path: string): string => path.replace(/;.*/, "");

/** The other paths that a host may route in a path's place. `;` is left alone where it starts a parameter. */
export function otherReadings(path: string, hasMatrix: boolean): string[] {
  if (!/;|\/(?:[/.]|%2e)/i.test(path) || !path.startsWith("/")) return [];
  const rewrites = [withoutDots, withSingleSlashes, ...(hasMatrix ? [] : [beforeSemicolon])];
  const readings = new Set([path]);
  for (const reading of readings) for (const rewrite of rewrites) readings.add(rewrite(reading));
  return [...readings].slice(1);
}
