// Allocation, scaling, leaks and the cost of exact parsing: pnpm bench:resources
import { getHeapStatistics } from "node:v8";
import { compile, Evaluator } from "json-assay";
import { geometricMean } from "./report.mjs";
import { loadWorkload, workloadNames } from "./workloads.mjs";

const heapUsed = () => getHeapStatistics().used_heap_size;
const settledHeap = () => gc() ?? gc() ?? heapUsed();

function countValid(check, documents) {
  let count = 0;
  for (let index = 0; index < documents.length; index++) if (check(documents[index])) count++;
  return count;
}

/** The least of several measures, after a warm-up. */
function least(action, read = () => performance.now()) {
  for (const start = performance.now(); performance.now() - start < 300; ) action();
  const measures = Array.from({ length: 15 }, () => {
    const before = read();
    action();
    return read() - before;
  });
  return Math.min(...measures.filter((measure) => measure >= 0));
}

const parsing = [];
console.log("Bytes allocated by a warm check, for each document");
for (const name of workloadNames) {
  const { schema, documents, formats } = loadWorkload(name);
  const { check } = compile(schema, { validateFormats: formats });
  const bytes = least(() => countValid(check, documents), heapUsed) - least(() => {}, heapUsed);
  console.log(`  ${name}: ${Math.round(bytes / documents.length)}`);

  const texts = documents.map((document) => JSON.stringify(document));
  const { evaluateJson } = compile(true);
  parsing.push(
    least(() => countValid(evaluateJson, texts)) / least(() => countValid(JSON.parse, texts)),
  );
}
console.log(
  `evaluateJson over JSON.parse: ${geometricMean(parsing).toFixed(2)}x, at worst ${Math.max(...parsing).toFixed(2)}x`,
);

console.log("Time for 200,000 items over time for 20,000");
for (const name of ["request-body", "extensible-tree"]) {
  const { schema, documents } = loadWorkload(name);
  for (const engine of ["compiled", "interpreted"]) {
    const evaluator = new Evaluator({ engine });
    evaluator.addSchema(schema, "urn:item");
    const { check } = evaluator.compile({ items: { $ref: "urn:item" } });
    const [small, large] = [20_000, 200_000].map((length) => {
      const items = JSON.parse(
        JSON.stringify(Array.from({ length }, (_, index) => documents[index % documents.length])),
      );
      return least(() => check(items));
    });
    console.log(`  ${name}, ${engine}: ${(large / small).toFixed(1)}x`);
  }
}

console.log("Heap growth after 100,000 distinct schemas are compiled and dropped");
for (const engine of ["auto", "compiled"]) {
  const evaluator = new Evaluator({ engine });
  const churn = (from, count) => {
    for (let n = from; n < from + count; n++) {
      const schema = { properties: { [`p${n}`]: { minimum: n } }, required: [`p${n}`] };
      evaluator.compile(schema).check({});
      evaluator.evaluate({}, schema);
    }
  };
  churn(-2000, 2000);
  const before = settledHeap();
  churn(0, 100_000);
  console.log(`  ${engine}: ${((settledHeap() - before) / 1e6).toFixed(1)} MB`);
}
