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
function chooseNames(members, groups, inUsersObjects) {
  const chosen = new Map();
  const neighbours = new Map(members.map((member) => [member, new Set()]));
  for (const group of groups)
    for (const member of group.filter((name) => neighbours.has(name)))
      for (const name of group) neighbours.get(member).add(name);
  for (const member of members) {
    const taken = new Set([...neighbours.get(member)].map((name) => chosen.get(name) ?? name));
    const names = SHORT_NAMES.map((name) => (inUsersObjects.includes(member) ? `$${name}` : name));
    chosen.set(member, names.find((name) => !taken.has(name)) ?? member);
  }
  return Object.fromEntries(chosen);
}

/** These are looked for in the keywords that users write, whose own fields may have any plain name. */
const keywordMembers = (program) =>
  program
    .getSourceFile("packages/core/src/keywords/built-in.ts")
    .statements.find(({ name }) => name?.text === "BuiltIn")
    .members.map(({ name }) => name.text);

/** The plugin. `entries` are the source files of all that is built. */
export function shortNames(entries) {
  const config = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
  const program = ts.createProgram(entries, config.options);
  const members = internalMembers(program);
  const options = {
    loader: "ts",
    sourcemap: true,
    mangleProps: new RegExp(`^(?:${members.join("|")})$`),
    mangleCache: chooseNames(members, memberGroups(program), keywordMembers(program)),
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
          const { code, map } = transformSync(source, { ...options, sourcefile: id });
          transformed.set(id, { code, map, moduleType: "js" });
        }
        return transformed.get(id);
      },
    },
  };
}
