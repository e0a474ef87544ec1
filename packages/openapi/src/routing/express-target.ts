import { type NodeRequest, queryOf } from "@json-assay/http/internal";
import { pathOf } from "./target.ts";

// Express routes by `url`, which a mount shortens and any middleware may rewrite.

/** The whole target that Express will route, if middleware has changed its path. */
export function rewrittenTarget({ originalUrl, baseUrl, url }: NodeRequest): string | undefined {
  if (url === originalUrl || originalUrl === undefined || baseUrl === undefined || !url) return;
  const [sent, rest] = [pathOf(originalUrl), pathOf(url)];
  // At the very path of a mount, Express adds a slash.
  const isAsSent = sent === baseUrl + rest || (rest === "/" && sent === baseUrl);
  return isAsSent ? undefined : `${baseUrl}${rest}?${queryOf(url)}`;
}

/** The path below the mount, if the request is in a mounted router. */
export const pathInMount = ({ baseUrl, url }: NodeRequest): string | undefined =>
  baseUrl && url ? pathOf(url) : undefined;
