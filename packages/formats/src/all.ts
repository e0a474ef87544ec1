import type { Format } from "@json-assay/core";
import { color, localTime, style } from "./draft3.ts";
import { email } from "./email.ts";
import { hostname, idnHostname } from "./hostname.ts";
import { idnEmail } from "./idn-email.ts";
import { ipv4, ipv6 } from "./ip.ts";
import { byte, double, float, int32, int64 } from "./openapi.ts";
import { plainHostname } from "./plain-hostname.ts";
import { jsonPointer, relativeJsonPointer, unadjustedRelativeJsonPointer } from "./pointer.ts";
import { regex } from "./regex.ts";
import { date, dateTime, duration, time } from "./time.ts";
import { iri, iriReference, uri, uriReference, uriTemplate } from "./uri.ts";
import { uuid } from "./uuid.ts";

/** Every standard format, by name. A prefix marks a meaning that only older drafts give a name. */
export const formats: Readonly<Record<string, Format>> = /* @__PURE__ */ Object.freeze({
  date,
  time,
  "date-time": dateTime,
  duration,
  email,
  "idn-email": idnEmail,
  hostname,
  "idn-hostname": idnHostname,
  ipv4,
  ipv6,
  uri,
  "uri-reference": uriReference,
  iri,
  "iri-reference": iriReference,
  "uri-template": uriTemplate,
  uuid,
  "json-pointer": jsonPointer,
  "relative-json-pointer": relativeJsonPointer,
  regex,
  int32,
  int64,
  float,
  double,
  byte,
  "draft7:relative-json-pointer": unadjustedRelativeJsonPointer,
  "draft4:hostname": plainHostname,
  "draft3:host-name": plainHostname,
  "draft3:ip-address": ipv4,
  "draft3:time": localTime,
  "draft3:color": color,
  "draft3:style": style,
});
