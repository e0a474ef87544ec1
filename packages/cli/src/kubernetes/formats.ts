// The formats of the API server, which reads several names otherwise than JSON Schema does.

import { isIP } from "node:net";
import type { Format } from "@json-assay/core";
import { byte, formats } from "@json-assay/formats";

const uuid = (version = "[\\da-f]", variant = "[\\da-f]"): RegExp =>
  RegExp(
    `^[\\da-f]{8}-?[\\da-f]{4}-?${version}[\\da-f]{3}-?${variant}[\\da-f]{3}-?[\\da-f]{12}$`,
    "i",
  );

function isCidr(text: string): boolean {
  const [, address = "", bits] = /^([^%]*)\/(\d+)$/.exec(text) ?? [];
  return isIP(address) > 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}

export const FORMATS: Readonly<Record<string, Format>> = {
  ...Object.fromEntries(
    ["date", "date-time", "ipv4", "ipv6"].map((name) => [name, formats[name] as Format]),
  ),
  byte: (text) => text !== "" && byte(text),
  uuid: uuid(),
  uuid3: uuid("3"),
  uuid4: uuid("4", "[89ab]"),
  uuid5: uuid("5", "[89ab]"),
  cidr: isCidr,
};

/** The others that it knows, without their hyphens. */
export const SERVER_FORMATS: readonly string[] =
  "uri email hostname duration mac bsonobjectid isbn isbn10 isbn13 creditcard ssn hexcolor rgbcolor k8sshortname k8slongname".split(
    " ",
  );
