// Holds every pattern in ASSAY_DATA to native RegExp, on strings of up to 10 KB that are made to
// match it or nearly to. None may be refused.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, Script } from "node:vm";
import RandExp from "randexp";
import { seeded } from "../../bench/random.mjs";
import { compile } from "../../dist/index.mjs";

const MAX_LENGTH = 10_000;

function patternsIn(folder) {
  const patterns = new Set();
  const note = (name, value) => {
    if (name === "pattern" && typeof value === "string") patterns.add(value);
    if (name === "patternProperties") for (const key of Object.keys(value ?? {})) patterns.add(key);
    return value;
  };
  for (const file of readdirSync(folder, { recursive: true })) {
    const text = file.endsWith(".json") ? readFileSync(join(folder, file), "utf8") : "";
    try {
      if (text.includes('"pattern')) JSON.parse(text, note);
    } catch {
      // Some samples are JSONC, or broken on purpose.
    }
  }
  return [...patterns];
}

function orNothing(make) {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** Short and long matches, each also spoilt at its start, in its middle and at its end. */
function stringsFor(source, random) {
  // The generator knows neither names of groups nor lookbehinds.
  const plain = source.replace(/\(\?<\w+>/g, "(").replace(/\(\?<([=!])/g, "(?$1");
  const generator = orNothing(() => new RandExp(plain)) ?? new RandExp(/[\w.-]*/);
  const matches = [2, 10, 100, 2000, MAX_LENGTH].map((longest) => {
    let budget = 3 * MAX_LENGTH;
    generator.max = longest;
    generator.randInt = (min, max) => {
      const value =
        budget-- > 0
          ? min + Math.floor(random() * (Math.min(max, min + MAX_LENGTH) - min + 1))
          : min;
      return value;
    };
    return generator.gen().slice(0, MAX_LENGTH);
  });
  const repeated = matches[1].repeat(MAX_LENGTH / (matches[1].length + 1));
  return [...matches, repeated].flatMap((text) => {
    const middle = text.length >> 1;
    return [
      text,
      `${text}\n!`,
      `\0${text}`,
      `${text.slice(0, middle)}\n é${text.slice(middle)}`,
      text.slice(0, -1),
    ];
  });
}

// Native RegExp takes for ever on some near misses. Those are then only checked for a refusal.
const context = createContext({});
const script = new Script("native.test(text)");
const nativeVerdict = (native, text) =>
  orNothing(() => script.runInContext(Object.assign(context, { native, text }), { timeout: 50 }));

const { next: random } = seeded(1);
const faults = [];
const counts = { patterns: 0, strings: 0, matching: 0, withoutNativeVerdict: 0 };
for (const pattern of patternsIn(process.env.ASSAY_DATA)) {
  const native = orNothing(() => new RegExp(pattern, "u")) ?? orNothing(() => new RegExp(pattern));
  if (!native) continue;
  const { evaluate } = compile({ pattern });
  counts.patterns++;
  for (const text of new Set(stringsFor(pattern, random))) {
    const [result, expected] = [evaluate(text), nativeVerdict(native, text)];
    counts.strings++;
    counts.matching += Number(result.valid);
    counts.withoutNativeVerdict += Number(expected === undefined);
    if (result.exception || result.valid === !(expected ?? result.valid)) {
      faults.push(`${pattern} on ${text.length} characters: ${result}`);
    }
  }
}
if (counts.matching < counts.patterns) faults.push("too few strings match");
console.log(JSON.stringify({ faults, ...counts }));
