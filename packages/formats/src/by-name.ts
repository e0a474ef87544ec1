// Each format under the name that standalone modules import it by.

export {
  color as colorFormat,
  localTime as localTimeFormat,
  style as styleFormat,
} from "./draft3.ts";
export { email as emailFormat } from "./email.ts";
export { hostname as hostnameFormat, idnHostname as idnHostnameFormat } from "./hostname.ts";
export { idnEmail as idnEmailFormat } from "./idn-email.ts";
export { ipv4 as ipv4Format, ipv6 as ipv6Format } from "./ip.ts";
export {
  byte as byteFormat,
  double as doubleFormat,
  float as floatFormat,
  int32 as int32Format,
  int64 as int64Format,
} from "./openapi.ts";
export { plainHostname as plainHostnameFormat } from "./plain-hostname.ts";
export {
  jsonPointer as jsonPointerFormat,
  relativeJsonPointer as relativeJsonPointerFormat,
  unadjustedRelativeJsonPointer as unadjustedRelativeJsonPointerFormat,
} from "./pointer.ts";
export { regex as regexFormat } from "./regex.ts";
export {
  date as dateFormat,
  dateTime as dateTimeFormat,
  duration as durationFormat,
  time as timeFormat,
} from "./time.ts";
export {
  iri as iriFormat,
  iriReference as iriReferenceFormat,
  uri as uriFormat,
  uriReference as uriReferenceFormat,
  uriTemplate as uriTemplateFormat,
} from "./uri.ts";
export { uuid as uuidFormat } from "./uuid.ts";
