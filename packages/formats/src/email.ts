import { ipv6 } from "./ip.ts";
import { plainHostname } from "./plain-hostname.ts";

const MAX_LOCAL_OCTETS = 64;
const ATOMS = /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*$/;
const QUOTED = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/;
/** Most addresses. Within 64 characters, none of its parts can be too long. */
const EVERYDAY = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*$/;

export const isLocalPart = (text: string): boolean =>
  text.length <= MAX_LOCAL_OCTETS && (ATOMS.test(text) || QUOTED.test(text));

/** Unlike the `ipv4` format, RFC 5321 lets these numbers have leading zeros. */
export const isAddressLiteral = (text: string): boolean =>
  /^\[(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)(?:\.(?!])|]$)){4}$(?<=])/.test(text) ||
  (/^\[IPv6:/i.test(text) && text.endsWith("]") && ipv6(text.slice(6, -1)));

/** `email`: a Mailbox of RFC 5321, with quoted local parts and address literals. */
export function email(text: string): boolean {
  if (text.length <= MAX_LOCAL_OCTETS && EVERYDAY.test(text)) return true;
  const at = text.lastIndexOf("@");
  const domain = text.slice(at + 1);
  return (
    at > 0 && isLocalPart(text.slice(0, at)) && (plainHostname(domain) || isAddressLiteral(domain))
  );
}
