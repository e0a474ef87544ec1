import { parsers } from "./parsers.ts";
import { ParseError, type SourceDocument } from "./source.ts";
import { placesInToml } from "./toml-places.ts";

/** Dates and times become the strings that a schema's formats expect. */
function toValue(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString().replace(".000", "");
  if (Array.isArray(value)) return value.map(toValue);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, toValue(member)]));
}

function parseToml(text: string): unknown {
  const { parse, TomlError } = parsers.toml();
  try {
    return toValue(parse(text, { integersAsBigInt: "asNeeded" }));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason = ""] = error.message.replace("Invalid TOML document: ", "").split("\n");
    const hint = reason.includes("redefine") ? " (a duplicate key)" : "";
    throw new ParseError(`invalid TOML: ${reason}${hint}`, error);
  }
}

export function readToml(text: string): SourceDocument {
  let places: ReturnType<typeof placesInToml> | undefined;
  return {
    value: parseToml(text),
    offset: 0,
    locate(path, part) {
      places ??= placesInToml(text);
      for (let length = path.length; length > 0; length--) {
        const place = places.get(JSON.stringify(path.slice(0, length)));
        if (place) return length === path.length ? place[part] : place.name;
      }
      return 0;
    },
  };
}
