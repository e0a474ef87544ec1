import {
  ARRAY,
  BOOLEAN,
  FOREIGN,
  FRACTION,
  INTEGER,
  NULL,
  OBJECT,
  STRING,
  type TypeSet,
} from "../../json/type-set.ts";
import { anyOf, type Code, FALSE, js, not, TRUE } from "./code.ts";
import type { Subject } from "./emitter.ts";

/** The second half of `isObject`. On objects of a few shapes it is much quicker than the first. */
export const looksPlain = (value: Code): Code =>
  js`${value}?.constructor===Object&&${value}[Symbol.toStringTag]===undefined&&${value}.length===undefined`;

/** An expression for whether a subject is among some types, given what is known of it. */
export function typeTest(wanted: TypeSet, subject: Subject, hasFewShapes = false): Code {
  const { value, types: known } = subject;
  const types = wanted & known;
  if (types === known) return TRUE;
  if (types === 0) return FALSE;
  // Foreign values have no test of their own: they are whatever is none of the others.
  if (types & FOREIGN) return not(typeTest(~types, subject));

  const tests: Code[] = [];
  if (types & STRING) tests.push(js`(typeof ${value}==="string")`);
  if (types & BOOLEAN) tests.push(js`(typeof ${value}==="boolean")`);
  if (types & NULL) tests.push(js`(${value}===null)`);
  if (types & ARRAY) tests.push(js`Array.isArray(${value})`);
  if (types & OBJECT) {
    const byTag = js`tagOf.call(${value})==="[object Object]"`;
    const test = hasFewShapes
      ? js`${looksPlain(value)}||${byTag}`
      : js`${byTag}||looksPlain(${value})`;
    tests.push(js`(typeof ${value}==="object"&&(${test}))`);
  }
  if (types & INTEGER) {
    const test = types & FRACTION ? js`isFinite` : js`isInteger`;
    tests.push(js`(Number.${test}(${value})||typeof ${value}==="bigint")`);
  } else if (types & FRACTION) {
    tests.push(js`(Number.isFinite(${value})&&!Number.isInteger(${value}))`);
  }
  return anyOf(tests);
}
