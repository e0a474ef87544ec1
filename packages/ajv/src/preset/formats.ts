import { dateTime } from "@json-assay/formats";
import { compile, type Format, type Options, type Validator } from "@json-assay/main";
import table from "ajv-formats/dist/formats.js";

const { fullFormats } = table;

/** Matches one of ajv-formats' expressions that can backtrack, by our matcher, which cannot. */
function inLinearTime({ source }: RegExp): Format {
  let validator: Validator | undefined;
  return (text) => {
    validator ??= compile({ pattern: source }, { engine: "interpreted" });
    // The expressions ignore case, and are written in lower case.
    return validator.check(text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()));
  };
}

/** A large integer in JSON text reaches us as a bigint, and Ajv as a number. */
const withBigints = (name: "int32" | "int64"): Format => ({
  type: "number",
  validate: (value) =>
    (fullFormats[name] as { validate(number: number): boolean }).validate(Number(value)),
});

const fullDateTime = fullFormats["date-time"] as { validate(text: string): boolean };

export const formats = {
  ...fullFormats,
  // Ours is several times quicker, and accepts nothing that theirs refuses.
  "date-time": {
    ...fullDateTime,
    validate: (text: string) => dateTime(text) || fullDateTime.validate(text),
  },
  url: inLinearTime(fullFormats.url as RegExp),
  int32: withBigints("int32"),
  int64: withBigints("int64"),
} as NonNullable<Options["formats"]>;
