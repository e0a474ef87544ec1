// How each public operation grows with ten times its usual input: pnpm bench:scaling [PART OF A NAME]
import { OPERATIONS } from "../test-suite/heavy/operations.mjs";

async function fastest(prepare, size, rounds) {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const work = prepare(size);
    const start = performance.now();
    if (!(await work())) throw new Error("wrong answer");
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

console.log(
  "| Operation | Size | ms | ms at ten times | Growth |\n| --- | --: | --: | --: | --: |",
);
for (const [name, [size, prepare]] of Object.entries(OPERATIONS)) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  const [small, large] = [await fastest(prepare, size, 3), await fastest(prepare, 10 * size, 2)];
  const figures = [small, large, large / small].map((figure) => figure.toFixed(1));
  console.log(`| ${[name, size, ...figures].join(" | ")} |`);
}
