// No bundler can shorten the names of members, so the build does, for those that only our own code
// can see. All builds share one table, since a program may load several and pass objects between them.

import { transformSync } from "esbuild";
import { internalMembers, SHORTENED } from "./internal-members.mjs";

/** None is `i` or `j`, which our own code has as members. Nor does any of ours end in a capital. */
const LETTERS = "etrnsoacfumdplhgyvbwxkzqETRNSOIACFUMDPLHGYVBWXKJZQ";
const SECOND_LETTERS = ["", ..."ETRNSOIACFUMDPLH"];

const shortName = (rank) =>
  LETTERS[rank % LETTERS.length] + SECOND_LETTERS[Math.floor(rank / LETTERS.length)];

/** The plugin. `entries` are the source files of all that is built. */
export function shortNames(entries) {
  const members = internalMembers(entries);
  const options = {
    loader: "ts",
    sourcemap: true,
    mangleProps: new RegExp(`^(?:${members.join("|")})$`),
    mangleCache: Object.fromEntries(members.map((member, rank) => [member, shortName(rank)])),
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } },
  };
  const transformed = new Map();
  return {
    name: "short-names",
    transform: {
      order: "post",
      filter: { id: SHORTENED },
      handler(source, id) {
        if (!transformed.has(id)) {
          const { code, map } = transformSync(
            source,
            { ...options, sourcefile: id },
          );
          transformed.set(id, { code, map, moduleType: "js" });
        }
        return transformed.get(id);
      },
    },
  };
}
