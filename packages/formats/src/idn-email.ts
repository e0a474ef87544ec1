import { isAddressLiteral, isLocalPart } from "./email.ts";
import { idnHostname } from "./hostname.ts";

const MAX_LENGTH = 1024;

/** Each non-ASCII character as a letter for each of its UTF-8 octets, since it goes where they do. */
const asOctets = (text: string): string =>
  text.replace(/(?<!\\)[^\0-\x7f\ud800-\udfff]|(?<=\\\\)[^\0-\x7f\ud800-\udfff]/gu, (character) =>
    "x".repeat(character.length > 1 ? 4 : character < "\u0800" ? 2 : 3),
  );

/** `idn-email`: a Mailbox of RFC 6531. */
export function idnEmail(text: string): boolean {
  const at = text.lastIndexOf("@");
  if (at < 1 || text.length > MAX_LENGTH) return false;
  const domain = text.slice(at + 1).normalize("NFC");
  return (
    isLocalPart(asOctets(text.slice(0, at))) &&
    (isAddressLiteral(domain) ||
      idnHostname(domain.replace(/[A-Z]/g, (letter) => letter.toLowerCase())))
  );
}
