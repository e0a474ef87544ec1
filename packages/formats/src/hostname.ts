import { decode, encode } from "punycode/punycode.es6.js";
import { isULabel, meetsBidiRule } from "./idna.ts";
import { plainHostname } from "./plain-hostname.ts";

const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

/** The Unicode label that an A-label stands for, if it is the one spelling of a valid label. */
function toUnicode(label: string): string | undefined {
  if (!label.startsWith("xn--")) return label;
  try {
    const decoded = decode(label.slice(4));
    const isExact = !isAscii(decoded) && encode(decoded) === label.slice(4);
    return isExact && isULabel(decoded) ? decoded : undefined;
  } catch {
    return undefined;
  }
}

/** `hostname`: an RFC 1123 name, whose Punycode labels are valid under IDNA2008. */
export function hostname(text: string): boolean {
  if (!plainHostname(text)) return false;
  if (!text.includes("--")) return true;
  const labels = text.toLowerCase().split(".").map(toUnicode);
  return labels.every((label) => label !== undefined) && meetsBidiRule(labels);
}

/** `idn-hostname`: a name under IDNA2008 (RFC 5890 to 5893). */
export function idnHostname(text: string): boolean {
  // Each character takes at least one octet of the 253, and at most two code units.
  if (text.length > 2 * 253) return false;
  const labels = text.split(/[.\u3002\uff0e\uff61]/);
  return (
    labels.every((label) => isAscii(label) || isULabel(label)) &&
    hostname(labels.map((label) => (isAscii(label) ? label : `xn--${encode(label)}`)).join("."))
  );
}
