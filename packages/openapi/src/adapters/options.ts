import { getType, type Result } from "@json-assay/core";
import type { ResponseOptions } from "@json-assay/http";
import { checkOptions, type Expectation, FUNCTION, oneOf } from "../expectations.ts";
import type { OpenApiResponseData } from "../response.ts";
import type { Authenticators } from "../security.ts";

/** What Node's and Express's requests have. A function may declare the host's own type instead. */
export interface ExpressRequest {
  readonly method?: string;
  readonly url: string;
  readonly path: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

interface RequestLine {
  method: string;
  url: string;
}

/** Options for the Express middleware and the wrapper of Fetch handlers. */
export interface AdapterOptions<HostRequest = object> {
  /** How an invalid request is answered. */
  readonly response?: ResponseOptions;
  /** The languages to answer in, chosen by `Accept-Language`. */
  readonly locales?: ResponseOptions["locales"];
  /** Says which requests to leave out: they go on with nothing checked. */
  ignore?(request: HostRequest): boolean;
  /** `"pass"` leaves out the paths that are not described, in any spelling. */
  readonly unknownPaths?: "refuse" | "pass";
  /** `"throw"` gives a ValidationError to the host's error handler. `"pass"` lets the request go on as it came. */
  readonly invalidRequests?: "answer" | "throw" | "pass";
  /** Is told of each invalid request, whatever becomes of it. A promise is awaited. */
  onInvalidRequest?(result: Result, request: HostRequest): unknown;
  /** Switches on the checking of responses. `"replace"` sends a 500, where that is still possible. */
  readonly invalidResponses?: "replace" | "pass";
  /** Switches on the checking of responses. It is told of each invalid one. */
  readonly onInvalidResponse?: (result: Result, request: RequestLine) => void;
  /** Is told of each response whose body could not be checked. `result.data.notChecked` says why. */
  readonly onUncheckedResponse?: (
    result: Result<OpenApiResponseData> & { valid: true },
    request: RequestLine,
  ) => void;
  /** A function for each security scheme, by its name, that says whether a credential is genuine. */
  readonly authenticate?: Authenticators<HostRequest>;
}

const OBJECT: Expectation = ["an object", (value) => getType(value) === "object"];

const EXPECTED: Readonly<Record<keyof AdapterOptions, Expectation>> = {
  response: OBJECT,
  locales: ["a list of locales", Array.isArray],
  ignore: FUNCTION,
  unknownPaths: oneOf("refuse", "pass"),
  invalidRequests: oneOf("answer", "throw", "pass"),
  onInvalidRequest: FUNCTION,
  invalidResponses: oneOf("replace", "pass"),
  onInvalidResponse: FUNCTION,
  onUncheckedResponse: FUNCTION,
  authenticate: OBJECT,
};

export function checkAdapterOptions(options: AdapterOptions): void {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(EXPECTED, name));
  if (unknown !== undefined)
    throw new TypeError(
      `expected the options ${Object.keys(EXPECTED).join(", ")}, found ${JSON.stringify(unknown)}`,
    );
  checkOptions(Object.entries(options), EXPECTED);
}
