// Holds lint's proofs to the engine: no generated value does what a finding says that none can.
import fc from "fast-check";
import { compile, isType, jsonpGet } from "json-assay";
import { lint } from "json-assay/lint";
import { expect, test } from "vitest";
import { DIALECTS, instance, nudge, schemaOf } from "./fuzz-schemas.ts";
import { runs } from "./fuzz-settings.ts";

const IN_PLACE =
  /\/(?:(?:(?:all|any|one)Of|dependencies|dependentSchemas|extends|type|disallow)\/[^/]+|if|then|else|not)$/;
const values = fc.sample(instance, { ...runs(1), numRuns: 150 });

/** The generated values, and what they become when their issues are repaired. */
const valuesFor = (validator) =>
  values.flatMap((start) => {
    const steps = [start];
    for (
      let issue = validator.evaluate(start).issues[0];
      issue && steps.length < 5;
      issue = validator.evaluate(steps.at(-1)).issues[0]
    )
      steps.push(nudge(steps.at(-1), issue));
    return steps;
  });

/** A test of the values that a finding says are impossible, if it says so of any. */
function refutationOf({ rule, pointer, message }, schema, at) {
  const name = /^"(.*?)"/.exec(message)?.[1];
  const place =
    rule === "impossible-property" && !message.includes(", from ")
      ? pointer.replace(/\/properties\/[^/]*$/, "")
      : pointer;
  const passesFrom = (each, value) =>
    at(each).check(value) &&
    (!IN_PLACE.test(each) || passesFrom(each.replace(IN_PLACE, ""), value));
  const inContext = (value) => passesFrom(place, value);
  const type = /^no (\w+)/.exec(message)?.[1];
  if (rule === "unsatisfiable") {
    const passes = message.includes("the schema around it")
      ? inContext
      : (value) => at(place).check(value);
    return [place, (value) => (!type || isType(type, value)) && passes(value)];
  }
  if (rule === "impossible-property")
    return [
      place,
      (value) => isType("object", value) && Object.hasOwn(value, name) && inContext(value),
    ];
  if (rule === "overlapping-branches" && message.startsWith("whatever")) return [place, inContext];
  if (rule !== "refused-value") return undefined;
  const holder = pointer.replace(/\/(?:enum(?:\/\d+)?|const)$/, "");
  const listed = jsonpGet(schema, pointer);
  const refused = message.startsWith("the type allows")
    ? [null]
    : message.startsWith("no value")
      ? listed
      : [listed];
  return [holder, () => refused.some((value) => at(holder).check(value))];
}

test.each(Object.keys(DIALECTS))("on generated schemas of %s", (draft) => {
  let proofs = 0;
  const property = fc.property(schemaOf(draft), (schema) => {
    const root = compile(schema);
    const known = new Map();
    const at = (pointer) =>
      known.get(pointer) ?? known.set(pointer, root.resolve(`#${encodeURI(pointer)}`)).get(pointer);
    for (const finding of lint(schema)) {
      const [place, refutes] = refutationOf(finding, schema, at) ?? [];
      if (!refutes) continue;
      proofs++;
      expect(valuesFor(at(place)).filter(refutes), JSON.stringify(finding)).toEqual([]);
    }
  });
  fc.assert(property, runs(200));
  expect(proofs).toBeGreaterThan(5);
});

test("lint never throws, whatever stands in a schema", () => {
  const property = fc.property(
    schemaOf("draft2020-12"),
    fc.nat(),
    fc.jsonValue({ maxDepth: 2 }),
    (schema, pick, value) => {
      const members = [];
      JSON.stringify(schema, function (name, member) {
        members.push([this, name]);
        return member;
      });
      const [holder, name] = members[pick % members.length];
      holder[name] = value;
      for (const { pointer } of lint(schema))
        expect(jsonpGet(schema, pointer), pointer).not.toBeUndefined();
    },
  );
  fc.assert(property, runs(1000));
});
