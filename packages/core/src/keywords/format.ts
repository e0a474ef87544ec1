import { getMember } from "@json-assay/common";
import { quote } from "../json/text.ts";
import { ANY, STRING, TYPE_SETS, type TypeSet, typeOf } from "../json/type-set.ts";
import type { BuiltIn, Site } from "./built-in.ts";
import { type Format, type KeywordOptions, toVerdict } from "./extensions.ts";
import { failureOf } from "./failure.ts";
import { string } from "./shapes.ts";
import { didYouMean } from "./wording.ts";

interface FormatTest {
  readonly on: TypeSet;
  readonly format?: Format;
  readonly validate: (value: unknown) => boolean;
}

function toTest(format: Format): FormatTest {
  if (typeof format === "function") return { on: STRING, validate: format as () => boolean };
  // `search` ignores the `lastIndex` that a global RegExp would carry from call to call.
  if ("exec" in format) {
    return { on: STRING, validate: (text) => (text as string).search(format) >= 0 };
  }
  return { on: TYPE_SETS[format.type], validate: (value) => format.validate(value) };
}

/** Whether a format runs a user's code, which advice must not. */
const isUsers = (format: Format | undefined, { standardFormats }: KeywordOptions): boolean =>
  !(format instanceof RegExp || Object.values(standardFormats).includes(format as Format));

/** OpenAPI and draft 3 define these as hints that constrain nothing. */
const UNCONSTRAINED = ["binary", "password", "draft3:phone", "draft3:utc-millisec"];

/**
 * `"always"` is the format-assertion vocabulary, where an unknown format is an error too. Formats
 * with the `prefix` take precedence: they are a draft's own meaning of a name.
 */
function formatKeyword(
  asserts: "byDefault" | "onRequest" | "always",
  prefix = "",
): BuiltIn<string> {
  const testFor = (name: string, { options }: Site): FormatTest | undefined => {
    if (asserts !== "always" && !(options.validateFormats ?? asserts === "byDefault")) return;
    const [custom, standard] = [options.formats, options.standardFormats].map(
      (formats) => getMember(formats, prefix + name) ?? getMember(formats, name),
    );
    if (custom) {
      const { on, validate } = toTest(custom);
      return { on, validate: (value) => toVerdict(validate(value), name), format: custom };
    }
    if (standard || asserts !== "always")
      return standard && { ...toTest(standard), format: standard };
    const validate = (): never => {
      throw new Error(`the format ${quote(name)} is unknown, and the dialect asserts formats`);
    };
    return { on: ANY, validate };
  };
  return {
    name: "format",
    shape: string,
    refusal(format, { unknownFormats, formats, standardFormats, parts }) {
      if (unknownFormats !== "refuse") return undefined;
      const known = [...Object.keys({ ...formats, ...standardFormats }), ...UNCONSTRAINED];
      if (known.includes(format) || known.includes(prefix + format)) return undefined;
      return `unknown format ${quote(format)}${didYouMean(parts.suggest?.(format, known))}`;
    },
    link(format, site) {
      const test = testFor(format, site);
      const failure = failureOf("format", { format });
      return (instance, run) =>
        test && test.on & typeOf(instance) && !test.validate(instance)
          ? run.fail(failure)
          : run.annotate(format);
    },
    means(name, site) {
      const test = testFor(name, site);
      return test
        ? { kind: "format", name, ...test, isUsers: isUsers(test.format, site.options) }
        : [];
    },
  };
}

export const draft3Format = formatKeyword("byDefault", "draft3:");
export const draft4Format = formatKeyword("byDefault", "draft4:");
export const draft7Format = formatKeyword("byDefault", "draft7:");
export const draft2019Format = formatKeyword("onRequest", "draft7:");
export const formatAnnotation = formatKeyword("onRequest");
export const formatAssertion = formatKeyword("always");
