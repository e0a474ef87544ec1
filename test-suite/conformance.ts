// Prints the table in docs/conformance.md.
import { DRAFTS, evaluatorFor, groupsOf, misses, type Section } from "./official.ts";
import { WAYS } from "./ways.ts";

const SECTIONS: Section[] = ["required", "optional", "format"];
const totals = SECTIONS.map(() => ({ passed: 0, all: 0 }));
const missed: string[] = [];

console.log("| Draft | Required | Optional | Formats |\n| --- | --- | --- | --- |");
for (const draft of DRAFTS) {
  const evaluator = evaluatorFor(draft);
  const cells = SECTIONS.map((section, column) => {
    const groups = groupsOf(draft, section);
    const wrong = new Set(
      Object.values(WAYS).flatMap((way) =>
        misses(groups, ({ schema, options }) => way(evaluator, schema, options)),
      ),
    );
    const all = groups.flatMap(({ tests }) => tests).length;
    totals[column].passed += all - wrong.size;
    totals[column].all += all;
    missed.push(...[...wrong].map((name) => `- ${draft}, ${name}`));
    return `${all - wrong.size} of ${all}`;
  });
  console.log(`| ${draft} | ${cells.join(" | ")} |`);
}
console.log(`| All | ${totals.map(({ passed, all }) => `${passed} of ${all}`).join(" | ")} |`);
console.log(`\nMissed:\n${missed.join("\n")}`);
