// No bundler can shorten the names of members, so the build does, for those that only our own code
// can see. All builds share one table, since a program may load several and pass objects between them.

import { transformSync } from "esbuild";
import ts from "typescript";
import { internalMembers, SHORTENED } from "./internal-members.mjs";
import { memberGroups } from "./member-groups.mjs";

/** In the order that compresses best. */
const LETTERS = [..."etrnsoacfumdplhgyvbwxkzqETRNSOIACFUMDPLHGYVBWXKJZQ"];
const SHORT_NAMES = ["", ..."etrn"].flatMap((second) => LETTERS.map((first) => first + second));

/** Gives each member the first name that nothing in an object with it can have. */
function chooseNames(members, groups) {
  const chosen = new Map();
  for (const member of members) {
    const neighbours = groups.filter((group) => group.has(member)).flatMap((group) => [...group]);
    const taken = new Set(neighbours.map((name) => chosen.get(name) ?? name));
    chosen.set(member, SHORT_NAMES.find((name) => !taken.has(name)) ?? member);
  }
  return Object.fromEntries(chosen);
}

/** The plugin. `entries` are the source files of all that is built. */
export function shortNames(entries) {
  const config = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
  const program = ts.createProgram(entries, config.options);
  const members = internalMembers(program);
  const options = {
    loader: "ts",
    sourcemap: true,
    mangleProps: new RegExp(`^(?:${members.join("|")})$`),
    mangleCache: chooseNames(members, memberGroups(program)),
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } },
  };
  if(process.env.DBG)console.log(JSON.stringify(options.mangleCache));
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
