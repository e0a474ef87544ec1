// The libraries that read each syntax. They are imported outright, so that users' bundlers find them.
// The command is built with `cli/src/lazy-parsers.ts` in place of this file.

import { parseTree, printParseErrorCode } from "jsonc-parser";
import * as toml from "smol-toml";
import * as yaml from "yaml";

export const parsers = {
  jsonc: () => ({ parseTree, printParseErrorCode }),
  toml: () => toml,
  yaml: () => yaml,
};
