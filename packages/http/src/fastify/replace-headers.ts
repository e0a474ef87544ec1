import { setMember } from "@json-assay/common";
import { getType } from "@json-assay/core";

/** Puts converted headers in the place of a request's. Their names stay in lower case, and HTTP/2 keeps its own. */
export function replaceHeaders(original: unknown, converted: unknown): void {
  if (getType(original) !== "object") return;
  const headers = original as Record<string, unknown>;
  const entries = Object.entries(converted as object);
  const fields = new Map(entries.map(([name, value]) => [name.toLowerCase(), value]));
  if (":authority" in headers && !("host" in headers)) fields.delete("host");
  for (const name of Object.keys(headers))
    if (!fields.has(name) && !name.startsWith(":")) delete headers[name];
  for (const [name, value] of fields) setMember(headers, name, value);
}
