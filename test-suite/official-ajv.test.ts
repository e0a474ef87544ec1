import { Ajv2019, Ajv2020 } from "json-assay/ajv";
import { expect, test } from "vitest";
import { dataPath, hasData, jsonFiles, readJson } from "./data.ts";
import { groupsOf, misses } from "./official.ts";

/** The classes read no `$vocabulary`, and refuse an empty `enum`, as Ajv does. */
const isSupported = ({ file, description }) =>
  file !== "vocabulary.json" && description !== "empty enum";

test.skipIf(!hasData).each([
  ["draft2019-09", Ajv2019],
  ["draft2020-12", Ajv2020],
])(
  "our Ajv class for %s passes the official suite, with and without generated code",
  (draft, Class) => {
    const remotes = dataPath("json-schema-test-suite", "remotes");
    const schemas = Object.fromEntries(
      jsonFiles(remotes)
        .filter((file) => file.startsWith(`${draft}/`))
        .map((file) => [`http://localhost:1234/${file}`, readJson(remotes, file)]),
    );
    const prepare = ({ schema }) => {
      const validate = new Class({
        strict: false,
        validateFormats: false,
        validateSchema: false,
        schemas,
      }).compile(schema);
      return (data) => {
        const verdicts = new Set(Array.from({ length: 20 }, () => validate(data)));
        return verdicts.size === 1 ? verdicts.has(true) : "both";
      };
    };
    expect(misses(groupsOf(draft, "required").filter(isSupported), prepare)).toEqual([]);
  },
);
