// Stands in for the parsers of `json-assay/node`, since loading them takes longer than checking a file.

import type { parsers as imported } from "@json-assay/node/internal";
import { parseTree, printParseErrorCode } from "jsonc-parser";
import { onDemand } from "./on-demand.ts";

export const parsers: typeof imported = {
  // This one is small, and is bundled.
  jsonc: () => ({ parseTree, printParseErrorCode }),
  toml: onDemand("smol-toml"),
  yaml: onDemand("yaml"),
};
