import { parsers } from "./parsers.ts";
import { errorAt, ParseError, type Path, type SourceDocument } from "./source.ts";
import { placesInToml, TOML_TOKEN } from "./toml-places.ts";

const DATE_TIME =
  /^(?:(\d{4})-(\d\d)-(\d\d))?(?:[T ]?(\d\d:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?/i;

/** A date or a time as formats expect it. It is read from the text, since a Date rolls over and rounds. */
function dateAt(text: string, offset: number): string {
  const [, year, month, day, time, seconds = ":00", zone = ""] =
    DATE_TIME.exec(text.slice(offset, offset + 200)) ?? [];
  const date = year && `${year}-${month}-${day}`;
  if (date && new Date(date).getUTCDate() !== Number(day)) {
    throw errorAt(`invalid TOML: there is no day ${day} in that month`, text, offset);
  }
  return [date, time && time + seconds + zone.toUpperCase()].filter(Boolean).join("T");
}

/** The parser refuses a leap second, which TOML allows. Offsets stay the same. */
const withoutLeapSeconds = (text: string): string =>
  text.includes(":60")
    ? text.replace(TOML_TOKEN, (token) => token.replace(/^([\dTt-]*\d\d:\d\d):60/, "$1:59"))
    : text;

function parseToml(text: string): unknown {
  const { parse, TomlError } = parsers.toml();
  try {
    return parse(withoutLeapSeconds(text), { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason = ""] = error.message.replace("Invalid TOML document: ", "").split("\n");
    const hint = reason.includes("redefine") ? " (a duplicate key)" : "";
    throw new ParseError(`invalid TOML: ${reason}${hint}`, error);
  }
}

export function readToml(text: string): SourceDocument {
  let places: ReturnType<typeof placesInToml> | undefined;
  const locate: SourceDocument["locate"] = (path, part) => {
    places ??= placesInToml(text);
    for (let length = path.length; length > 0; length--) {
      const place = places.get(JSON.stringify(path.slice(0, length)));
      if (place) return length === path.length ? place[part] : place.name;
    }
    return 0;
  };
  const toValue = (value: unknown, path: Path): unknown => {
    if (value instanceof Date) return dateAt(text, locate(path, "value"));
    if (Array.isArray(value)) return value.map((item, index) => toValue(item, [...path, index]));
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, member]) => [name, toValue(member, [...path, name])]),
    );
  };
  return { value: toValue(parseToml(text), []), offset: 0, locate };
}
