// Gives each of the formats of `ajvOptions` long near misses. One that is quadratic runs out of CPU time.
import { ajvOptions } from "../../dist/ajv.mjs";
import { compile } from "../../dist/index.mjs";

const FILLERS = [
  "a",
  "1",
  "a.",
  "a-",
  "/",
  "/a",
  "%41",
  ":",
  "a:",
  "@",
  "a@",
  "{a}",
  "~0",
  "1Y",
  "é",
];
const STARTS = ["", "http://", "a@", "a:", "P", "#", "0/", "00:00:00.", "{"];

const faults = [];
for (const format of Object.keys(ajvOptions.formats)) {
  const { check } = compile({ format }, ajvOptions);
  const allowsAll = ["password", "binary", "int32", "int64", "float", "double"].includes(format);
  for (const start of STARTS) {
    for (const filler of FILLERS) {
      const text = `${start}${filler.repeat(200_000 / filler.length)}~ [`;
      if (check(text) !== allowsAll) faults.push(`${format}: wrong verdict on ${start}${filler}…`);
    }
  }
}
console.log(JSON.stringify({ faults }));
