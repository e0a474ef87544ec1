import fc from "fast-check";
import { Evaluator } from "json-assay";
import * as locales from "json-assay/locales";
import { expect, test } from "vitest";
import { hasData } from "./data.ts";
import { DIALECTS, instance, schemaOf } from "./fuzz-schemas.ts";
import { runs } from "./fuzz-settings.ts";
import { schemaStore } from "./schemastore.ts";

const placesOf = ({ issues }) => issues.map(({ pointer, code }) => [pointer, code]);

function checkEveryLocale(result): void {
  for (const locale of Object.values(locales)) {
    const translated = result.with({ locale });
    expect(placesOf(translated)).toEqual(placesOf(result));
    for (const { message } of translated.issues) {
      expect(message).not.toMatch(/^$|undefined|\[object|\n/);
    }
  }
}

test.each(Object.keys(DIALECTS))("no wording changes the issues of %s", (draft) => {
  const evaluator = new Evaluator();
  const property = fc.property(schemaOf(draft), instance, (schema, data) => {
    const result = evaluator.evaluate(data, schema);
    checkEveryLocale(result);
    expect(result.with({ locale: locales.enForm }).explain()).not.toMatch(
      /: .*(?:match|schema|propert|string|\^)/,
    );
    const messages = Object.fromEntries(result.errors.map(({ code }) => [code, "no"]));
    expect(placesOf(evaluator.evaluate(data, schema, { messages }))).toEqual(placesOf(result));
  });
  fc.assert(property, runs(100));
});

/** The texts within a value, which are the schema's or the data's unless they are phrases or kinds. */
const textsIn = (value): string[] =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([name, member]) =>
        /^(?:title|explanation|errorMessage)s?$|In$|Homes$/.test(name)
          ? [member ?? []].flat()
          : textsIn(member),
      )
    : [];

// Japanese has no Latin letters, so any that are not the schema's or the data's are ours.
test.skipIf(!hasData)("no English is left on SchemaStore's invalid samples", () => {
  const { evaluator, schemas } = schemaStore();
  const english = [];
  let count = 0;
  for (const { uri, samples } of schemas) {
    for (const { data } of samples.filter(({ valid }) => !valid)) {
      const result = evaluator.evaluate(data, uri);
      const inEnglish = result.issues;
      checkEveryLocale(result);
      for (const [at, { message, params }] of result
        .with({ locale: locales.ja })
        .issues.entries()) {
        const authors = textsIn(params)
          .filter((text) => typeof text === "string")
          .sort((a, b) => b.length - a.length);
        const ours = authors
          .reduce((text, author) => text.replaceAll(author, " "), message)
          .replace(
            /(?<=パターン |その他の名前は ).*\/|"(?:[^"\\]|\\.)*(?:"|…)|[[{].*[\]}]|true|false|null|JSON/g,
            "",
          );
        // What an `errorMessage` gave is the same in every language.
        if (/[a-z]{2}/i.test(ours) && message !== inEnglish[at].message) english.push(message);
        if (message !== inEnglish[at].message) count++;
        else if (
          !JSON.stringify(evaluator.bundle(uri)).includes(JSON.stringify(message).slice(1, 30))
        )
          english.push(message);
      }
    }
  }
  expect(english).toEqual([]);
  expect(count).toBeGreaterThan(400);
});
