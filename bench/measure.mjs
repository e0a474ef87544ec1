// Measures one engine on one workload, in a process of its own: measure.mjs ENGINE TASK FILE.
import { readFileSync } from "node:fs";
import { ENGINES } from "./engines.mjs";

const WARM_UP_ROUND_MS = 250;
const MAX_WARM_UP_MS = 5000;
const SAMPLE_MS = 15;
const SAMPLES = 20;

const [engine, task, file] = process.argv.slice(2);
const { schema, formats, valid, invalid } = JSON.parse(readFileSync(file, "utf8"));
const parseAll = (texts) => texts.map((text) => JSON.parse(text));

function countTrue(judge, documents) {
  let count = 0;
  for (let index = 0; index < documents.length; index++) if (judge(documents[index])) count++;
  return count;
}

/** Times passes over the same documents, for so many milliseconds. */
const reusing = (judge, documents) => (milliseconds) => {
  const start = performance.now();
  let passes = 0;
  for (; performance.now() - start < milliseconds; passes++) countTrue(judge, documents);
  return ((performance.now() - start) * 1e6) / passes / documents.length;
};

/** The same on documents that are parsed anew for each pass, since Ajv converts them in place. */
const reparsing = (judge, texts) => (milliseconds) => {
  let [spent, passes] = [0, 0];
  for (const end = performance.now() + milliseconds; performance.now() < end; passes++) {
    const documents = parseAll(texts);
    const start = performance.now();
    countTrue(judge, documents);
    spent += performance.now() - start;
  }
  return (spent * 1e6) / passes / texts.length;
};

/** Nanoseconds for one document, in the fastest sample, since noise only ever adds time. */
function time(sample) {
  // How long the JIT needs depends on the machine, so warm up until three rounds bring no gain.
  const warmUpEnd = performance.now() + MAX_WARM_UP_MS;
  for (let best = Infinity, flat = 0; flat < 3 && performance.now() < warmUpEnd; ) {
    const round = sample(WARM_UP_ROUND_MS);
    flat = round < 0.95 * best ? 0 : flat + 1;
    best = Math.min(best, round);
  }
  const samples = [];
  const deadline = performance.now() + 4 * SAMPLES * SAMPLE_MS;
  while (samples.length < SAMPLES && (samples.length < 3 || performance.now() < deadline)) {
    samples.push(sample(SAMPLE_MS));
  }
  return Math.min(...samples);
}

/** Warms the library up, as a server's other routes would, on schemas that no cache can confuse. */
function prepareOthers(prepare) {
  for (let n = 0; n < 100; n++) {
    const item = {
      type: "object",
      required: [`id${n}`],
      properties: { [`id${n}`]: { type: "integer", minimum: n } },
    };
    const properties = {
      list: { type: "array", items: { $ref: "#/definitions/item" } },
      mode: { anyOf: [{ enum: [`a${n}`, "b"] }, { type: "boolean" }] },
    };
    const other = {
      $schema: "http://json-schema.org/draft-07/schema#",
      type: "object",
      properties,
      additionalProperties: false,
      definitions: { item },
    };
    prepare(other, false)({ list: [{ [`id${n}`]: n }], mode: "b" });
  }
}

async function measure() {
  if (engine === "JSON.parse")
    return time(reusing((text) => JSON.parse(text) !== undefined, valid));
  const prepare = await ENGINES[engine]();
  if (task === "later") prepareOthers(prepare);
  if (task === "first" || task === "later") {
    const document = JSON.parse(valid[0]);
    const start = performance.now();
    const verdict = prepare(schema, formats)(document);
    if (!verdict) throw new Error("wrong verdict");
    return (performance.now() - start) * 1e6;
  }
  const judge = prepare(schema, formats);
  // A schema's own defaults can be invalid, so that verdict is not checked.
  if (task === "defaults") return time(reparsing(judge, valid));
  if (task === "converted") {
    return countTrue(judge, parseAll(valid)) === valid.length
      ? time(reparsing(judge, valid))
      : "wrong verdict";
  }
  const [good, bad] = [valid, invalid].map(parseAll);
  const nanoseconds = time(reusing(judge, task === "invalid" ? bad : good));
  if (countTrue(judge, good) !== good.length || countTrue(judge, bad) !== 0) {
    throw new Error("wrong verdict");
  }
  return nanoseconds;
}

console.log(JSON.stringify(await measure().catch((error) => String(error.message).slice(0, 80))));
