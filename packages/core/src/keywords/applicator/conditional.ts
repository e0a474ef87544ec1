import type { BuiltIn, Site } from "../built-in.ts";

export const then: BuiltIn = { name: "then", subschemas: "one" };
export const otherwise: BuiltIn = { name: "else", subschemas: "one" };

const means = (_: unknown, site: Site) => ({
  kind: "condition" as const,
  test: site.subschema(),
  then: site.subschemas("then").at(0),
  else: site.subschemas("else").at(0),
});

export const condition: BuiltIn = {
  name: "if",
  subschemas: "one",
  means,
  link(value, site) {
    const clauses = means(value, site);
    return (instance, run) => {
      const keyword = run.test(clauses.test, instance) ? "then" : "else";
      const consequence = clauses[keyword];
      if (!consequence) return true;
      run.within(keyword);
      return run.apply(consequence, instance);
    };
  },
};
