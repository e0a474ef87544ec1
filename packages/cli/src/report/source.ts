import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Place } from "@json-assay/node/internal";

/** Something wrong, and where. */
export interface Finding extends Place {
  readonly pointer: string;
  readonly code: string;
  readonly message: string;
  readonly isWarning?: boolean;
}

/** A file's URL as its path from here, and any other URI as it is. */
export const shownName = (uri: string): string =>
  uri.startsWith("file:///") ? relative(".", fileURLToPath(uri)) : uri;
