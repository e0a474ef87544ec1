// Stands in for the parsers of `json-assay/node`, since loading them takes longer than checking a file.

import { parseTree, printParseErrorCode } from "jsonc-parser";
import type { parsers as imported } from "../../node/src/read/parsers.ts";
import { onDemand } from "./on-demand.ts";

export const parsers: typeof imported = {
  // This one is small, and is bundled.
  jsonc: () => ({ parseTree, printParseErrorCode }),
  toml: onDemand("smol-toml"),
  yaml: onDemand("yaml"),
};
