// How often every issue points at the one mistake that was made: pnpm bench:issues [--misses]
import { compile } from "json-assay";
import { MISTAKES, tagsIn, withMistakes } from "./mistakes.mjs";
import { seeded } from "./random.mjs";
import { collectedNames, loadWorkload } from "./workloads.mjs";

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = { workloads: 1, webhooks: 5 };

function score(name, make, rounds) {
  const { schema, documents } = loadWorkload(name);
  const { check, evaluate } = compile(schema, { validateFormats: false });
  const repeated = Array(rounds).fill(documents).flat();
  const cases = withMistakes(repeated, make, check, seeded(SEED), { tags: tagsIn(schema) });
  const counts = { cases: cases.length, hits: 0, single: 0 };
  for (const { document, pointers } of cases) {
    const { issues } = evaluate(document);
    const isHit = issues.length > 0 && issues.every(({ pointer }) => pointers.includes(pointer));
    counts.hits += Number(isHit);
    counts.single += Number(isHit && issues.length === 1);
    if (!isHit && process.argv.includes("--misses")) {
      console.error(
        name,
        pointers[0],
        "=>",
        issues.map(({ pointer, message }) => `${pointer} ${message}`).join(" | "),
      );
    }
  }
  return counts;
}

console.log(
  "| Mistake | Documents | Cases | Every issue points at it | And it is the only issue |",
);
console.log("| --- | --- | --: | --: | --: |");
for (const [mistake, make] of Object.entries(MISTAKES)) {
  for (const [label, names] of Object.entries({
    workloads: collectedNames,
    webhooks: ["webhooks"],
  })) {
    const scores = names.map((name) => score(name, make, ROUNDS[label]));
    const [cases, hits, single] = ["cases", "hits", "single"].map((key) =>
      scores.reduce((sum, counts) => sum + counts[key], 0),
    );
    const share = (count) => `${(Math.floor((1000 * count) / cases) / 10).toFixed(1)}%`;
    if (cases > 0)
      console.log(`| ${mistake} | ${label} | ${cases} | ${share(hits)} | ${share(single)} |`);
  }
}
