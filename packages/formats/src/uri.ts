import { ipv6 } from "./ip.ts";
import { lazyRegExp } from "./lazy-reg-exp.ts";

// RFC 3986 and 3987. Every loop is over one character class, which keeps the time linear and the
// engine's backtracking stack empty, so escapes and IP literals are checked apart.

const SCHEME = /^[a-zA-Z][a-zA-Z\d+.-]*:/;
const REFERENCE =
  /^(?:[a-zA-Z][a-zA-Z\d+.-]*:|(?![^/?#:]*:))(?:\/\/(?:[\w.~%!$&'()*+,;=:-]*@)?(?:\[[\w.~!$&'()*+,;=:-]*\]|[\w.~%!$&'()*+,;=-]*)(?::\d*)?(?![^/?#])|(?!\/\/))[\w.~%!$&'()*+,;=:@/?-]*(?:#[\w.~%!$&'()*+,;=:@/?-]*)?$/;
/** Most URIs, which one pass settles. */
const EVERYDAY = /^https?:\/\/[\w.-]*(?:[/?][\w.~!$&'()*+,;=:@/?-]*)?$/;
const BAD_ESCAPE = /%(?![\da-fA-F]{2})/;

function hasValidLiteral(text: string): boolean {
  const start = text.indexOf("[");
  if (start < 0) return true;
  const literal = text.slice(start + 1, text.indexOf("]"));
  return ipv6(literal) || /^v[\da-f]+\../i.test(literal);
}

/** `uri-reference`: a URI or a relative reference. */
export const uriReference = (text: string): boolean =>
  REFERENCE.test(text) && !(text.includes("%") && BAD_ESCAPE.test(text)) && hasValidLiteral(text);

/** `uri`: a URI of RFC 3986, which has a scheme. */
export const uri = (text: string): boolean =>
  EVERYDAY.test(text) || (SCHEME.test(text) && uriReference(text));

const UCS_CHARACTERS = /* @__PURE__ */ lazyRegExp(
  "(?:(?!\\p{NChar})[\\u00a0-\\ud7ff\\uf900-\\uffef\\u{10000}-\\u{dffff}\\u{e1000}-\\u{effff}]){1,1000}",
);
const PRIVATE_CHARACTERS = /[\ue000-\uf8ff\u{f0000}-\u{ffffd}\u{100000}-\u{10fffd}]{1,1000}/gu;

/** International characters may stand exactly where escapes may. Private ones, only in a query. */
const toUri = (text: string): string =>
  text
    .replace(UCS_CHARACTERS(), "%20")
    .replace(
      /^([^?#]*\?)([^#]*)/,
      (_, before, query) => before + query.replace(PRIVATE_CHARACTERS, "%20"),
    );

/** `iri`: an IRI of RFC 3987. */
export const iri = (text: string): boolean => uri(toUri(text));

/** `iri-reference`: an IRI or a relative reference. */
export const iriReference = (text: string): boolean => uriReference(toUri(text));

const VARIABLE = /^(?!\.)[\w.%]+(?<!\.)(?::[1-9]\d{0,3}|\*)?$/;

const isExpression = (body: string): boolean =>
  !body.includes("..") &&
  body
    .replace(/^[+#./;?&=,!@|]/, "")
    .split(",")
    .every((variable) => VARIABLE.test(variable));

/** `uri-template`: a template of RFC 6570, at any level. */
export function uriTemplate(text: string): boolean {
  const literals = text
    .replace(/\{([^{}]*)\}/g, (_, body) => (isExpression(body) ? "" : "{"))
    .replace(UCS_CHARACTERS(), "")
    .replace(PRIVATE_CHARACTERS, "");
  return !BAD_ESCAPE.test(text) && !/[^!#-;=?-[\]_a-z~]/.test(literals);
}
