// Resolution and syntax-based normalisation, by sections 5.2 and 6.2.2 of RFC 3986. The platform's
// URL will not do: it resolves nothing against a URN, and rewrites what it takes for a file path.

interface Parts {
  readonly scheme: string | undefined;
  readonly authority: string | undefined;
  readonly path: string;
  readonly query: string | undefined;
}

/** Decodes what needs no escape, and escapes in upper case all that is not allowed in any part. */
const normalizeEscapes = (text: string): string =>
  text.replace(/%[\da-f]{2}|[^\w.~!$&'()*+,;=:@/?%-]/giu, (found) => {
    if (found.at(0) !== "%")
      return /[\ud800-\udfff]/u.test(found) ? "%EF%BF%BD" : encodeURIComponent(found);
    const decoded = String.fromCharCode(Number.parseInt(found.slice(1), 16));
    return /[\w.~-]/.test(decoded) ? decoded : found.toUpperCase();
  });

function normalizeHost(host: string): string {
  if (/^(?:\d+\.){3}\d+$/.test(host)) return host.replace(/\b0+\B/g, "");
  if (!host.startsWith("["))
    return normalizeEscapes(normalizeEscapes(host.toLowerCase()).toLowerCase());
  try {
    return new URL(`http://${host}`).hostname;
  } catch {
    return host.toLowerCase();
  }
}

function normalizeAuthority(authority: string): string {
  const [, user = "", host = "", port = ""] = /^(.*@)?(.*?)(:\d*)?$/s.exec(authority) ?? [];
  return normalizeEscapes(user) + normalizeHost(host) + port.replace(/^:0+(?=\d)/, ":");
}

function parse(reference: string): Parts {
  const [, scheme, authority, path = "", query] =
    /^(?:([^:/?]+):)?(?:\/\/([^/?]*))?([^?]*)(?:\?(.*))?$/s.exec(reference) ?? [];
  return {
    scheme: scheme?.toLowerCase(),
    authority: authority && normalizeAuthority(authority),
    // Without a scheme, a colon could read as the end of one.
    path: normalizeEscapes(scheme === undefined ? path.replaceAll(":", "%3A") : path),
    query: query && normalizeEscapes(query),
  };
}

function removeDotSegments(path: string): string {
  const segments = path.replace(/^(?:\.\.?(?:\/|$))+/, "").split("/");
  const kept: string[] = [];
  for (const [index, segment] of segments.entries()) {
    if (segment !== "." && segment !== "..") kept.push(index > 0 ? `/${segment}` : segment);
    else {
      if (segment === "..") kept.pop();
      if (index === segments.length - 1) kept.push("/");
    }
  }
  return kept.join("");
}

function combine(base: Parts, reference: Parts): Parts {
  const { path, query } = reference;
  if (reference.scheme !== undefined) return reference;
  if (reference.authority !== undefined) return { ...reference, scheme: base.scheme };
  if (path === "") return { ...base, query: query ?? base.query };
  if (path.startsWith("/")) return { ...base, path, query };
  const folder = base.path.slice(0, base.path.lastIndexOf("/") + 1);
  return { ...base, path: (folder || (base.authority === undefined ? "" : "/")) + path, query };
}

/** Resolves a reference against a base, neither of which has a fragment. */
export function resolveReference(base: string, reference: string): string {
  const { scheme, authority, path, query } = combine(parse(base), parse(reference));
  const plainPath = removeDotSegments(path);
  return (
    (scheme === undefined ? "" : `${scheme}:`) +
    // Without an authority, a path that starts with two slashes would read as one.
    (authority === undefined ? plainPath.replace(/^\/\//, "/%2F") : `//${authority}${plainPath}`) +
    (query === undefined ? "" : `?${query}`)
  );
}
