import { getType } from "json-assay";
import { writeBack } from "../../../common/src/write-back.ts";

/** Writes converted headers back. Their names stay in lower case, and HTTP/2 keeps its own. */
export function writeBackHeaders(original: unknown, converted: unknown): void {
  if (getType(original) !== "object") return;
  const headers = original as Record<string, unknown>;
  const kept = Object.entries(headers).filter(([name]) => name.startsWith(":"));
  const fields = Object.entries(converted as Record<string, unknown>)
    .map(([name, value]) => [name.toLowerCase(), value])
    .filter(([name]) => name !== "host" || "host" in headers || !(":authority" in headers));
  writeBack(headers, Object.fromEntries([...kept, ...fields]));
}
