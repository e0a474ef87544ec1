import { Result } from "@json-assay/core";

const CLIENT_ERRORS = `Bad Request,Unauthorized,Payment Required,Forbidden,Not Found,Method Not Allowed,
Not Acceptable,Proxy Authentication Required,Request Timeout,Conflict,Gone,Length Required,
Precondition Failed,Content Too Large,URI Too Long,Unsupported Media Type,Range Not Satisfiable,
Expectation Failed,,,,Misdirected Request,Unprocessable Content,Locked,Failed Dependency,Too Early,
Upgrade Required,,Precondition Required,Too Many Requests,,Request Header Fields Too Large`;

const SERVER_ERRORS = `Internal Server Error,Not Implemented,Bad Gateway,Service Unavailable,
Gateway Timeout,HTTP Version Not Supported,Variant Also Negotiates,Insufficient Storage,
Loop Detected,,Not Extended,Network Authentication Required`;

const phrases = (list: string, first: number): [number, string][] =>
  list.split(/,\n?/).map((phrase, index) => [first + index, phrase]);

const PHRASES = /* @__PURE__ */ (() =>
  new Map([
    ...phrases(CLIENT_ERRORS, 400),
    [451, "Unavailable For Legal Reasons"],
    ...phrases(SERVER_ERRORS, 500),
  ]))();

/** A status's phrase in IANA's registry or, for one that has none, the name of its class. */
export const phraseOf = (status: number): string =>
  PHRASES.get(status) ||
  (status >= 500 ? "Server Error" : status >= 400 ? "Client Error" : "Error");

/** A Result that refuses a request with a status of its own. */
export const refuse = (
  status: number,
  message: string,
  responseHeaders?: Record<string, string>,
): Result<never> =>
  Result.fail(message, {
    recommendedResponse: [status, phraseOf(status)],
    responseHeaders,
    params: { refusal: status === 400 ? "unreadable" : status },
  });

/** A Result for a part of a request that no schema could be applied to. A locale words it by its `refusal`. */
export const refusePart = (
  refusal: "absent" | "unreadable",
  message: string,
  instanceLocation?: string,
): Result<never> => Result.fail(message, { instanceLocation, params: { refusal } });
