import { getMember } from "@json-assay/common";
import { getType, Result } from "@json-assay/core";
import { refuse } from "@json-assay/http/internal";
import type { Credential, Operation, Requirement } from "./description/model.ts";
import { cookieFields, type Fields, formDecoded, type HeaderMap, headerOf } from "./text/fields.ts";

/** `true` or an object, such as the user, accepts a credential. 403 forbids the request. The others give 401. */
type Verdict = boolean | object | null | undefined | 401 | 403;

/** Method syntax lets a function name its host's own type of request, and `string` as the credential. */
interface Authenticating<HostRequest> {
  /** `credential` is a key, what follows the scheme in `Authorization`, or a client's certificate. */
  verify(
    credential: string,
    scopes: readonly string[],
    request: HostRequest,
  ): Verdict | Promise<Verdict>;
}

/** By the names of the security schemes. */
export type Authenticators<HostRequest = object> = Readonly<
  Record<string, Authenticating<HostRequest>["verify"]>
>;

/** The parts of a request that credentials can be in. */
export interface Presented {
  readonly headers: HeaderMap;
  readonly query: Fields;
  /** The request itself, whose socket may know a client's certificate. */
  readonly request: object;
}

type TlsRequest = { socket?: { getPeerCertificate?(): { raw?: Uint8Array } | null } };

/** The credential as text, or `undefined` if it is absent or empty. */
function textOf(
  credential: Credential,
  { headers, query, request }: Presented,
): string | undefined {
  switch (credential.in) {
    case "header":
      return headerOf(headers, credential.name.toLowerCase()) || undefined;
    case "query":
      // An application might read any one of several, so they are verified together.
      return query.get(credential.name)?.filter(Boolean).join(",") || undefined;
    case "cookie":
      return cookieFields(headerOf(headers, "cookie")).get(credential.name)?.find(Boolean);
    case "authorization": {
      const [, scheme, rest] =
        /^(\S+) +(\S.*)/.exec(headerOf(headers, "authorization") ?? "") ?? [];
      return scheme?.toLowerCase() === credential.scheme ? rest : undefined;
    }
    case "nowhere":
      return undefined;
    case "certificate": {
      const certificate = (request as TlsRequest).socket?.getPeerCertificate?.() ?? {};
      if (Object.keys(certificate).length === 0) return undefined;
      return btoa(Array.from(certificate.raw ?? [], (byte) => String.fromCharCode(byte)).join(""));
    }
  }
}

const capitalized = (scheme: string): string => scheme.charAt(0).toUpperCase() + scheme.slice(1);

function describe({ credential }: Requirement): string {
  if (credential.in === "certificate") return "a client certificate";
  if (credential.in === "nowhere")
    return `credentials for ${JSON.stringify(credential.name)}, a scheme that is not defined`;
  if (credential.in === "authorization")
    return `${capitalized(credential.scheme)} credentials in the header "Authorization"`;
  return `the ${credential.in === "query" ? "query parameter" : credential.in} ${JSON.stringify(credential.name)}`;
}

function unauthorized({ security }: Operation, title: unknown, message: string): Result {
  const realm =
    String(title ?? "")
      .replace(/[^ !#-[\]-~]/g, "")
      .trim()
      .slice(0, 100) || "api";
  const challenges = security
    .flat()
    .flatMap(({ credential }) =>
      credential.in === "authorization" ? `${capitalized(credential.scheme)} realm="${realm}"` : [],
    );
  const headers =
    challenges.length > 0 ? { "www-authenticate": [...new Set(challenges)].join(", ") } : undefined;
  return refuse(401, message, headers);
}

const arePresent = (all: readonly Requirement[], presented: Presented): boolean =>
  all.every(({ credential }) => textOf(credential, presented) !== undefined);

/** A 401 for a request that has the credentials of no alternative. It does not look at their values. */
export function lackOfCredentials(
  operation: Operation,
  presented: Presented,
  title: unknown,
): Result | undefined {
  const { security } = operation;
  if (security.length === 0 || security.some((all) => arePresent(all, presented))) return undefined;
  const ways = new Set(security.map((all) => all.map(describe).join(" and ")));
  return unauthorized(operation, title, `expected ${[...ways].join(", or ")}`);
}

/** Refuses a set of functions that would leave some scheme unverified. */
export function checkAuthenticators(given: Authenticators, operations: readonly Operation[]): void {
  if (getType(given) !== "object")
    throw new TypeError(
      'the option "authenticate" must be an object with a function for each security scheme',
    );
  const schemes = new Set(
    operations.flatMap(({ security }) => security.flat().map(({ scheme }) => scheme)),
  );
  const lacking = [...schemes].filter((scheme) => typeof getMember(given, scheme) !== "function");
  if (lacking.length > 0)
    throw new TypeError(
      `"authenticate" has no function for the security scheme ${lacking.map((name) => JSON.stringify(name)).join(", ")}`,
    );
}

/** The status that a function's answer refuses a request with, or `undefined` if it accepts. */
function refusalIn(verdict: unknown, scheme: string): 401 | 403 | undefined {
  if (verdict === 401 || verdict === 403) return verdict;
  if (!verdict) return 401;
  if (verdict === true) return undefined;
  if (getType(verdict) !== "object") {
    const expected = "true, an object, false, 401 or 403";
    throw new TypeError(
      `the function for ${JSON.stringify(scheme)} must give ${expected}, found ${getType(verdict)}`,
    );
  }
  const { valid, success, ok } = verdict as Record<string, unknown>;
  if (![valid, success, ok].includes(false)) return undefined;
  return verdict instanceof Result && verdict.recommendedResponse?.[0] === 403 ? 403 : 401;
}

/** The errors of http-errors and its like carry their status. Any other is a fault of the server's. */
function statusOfThrown(error: unknown): 401 | 403 {
  const { statusCode, status = statusCode } = Object(error) as Record<string, unknown>;
  if (status === 401 || status === 403) return status;
  throw error;
}

/** What the functions gave for the first alternative that they all accept, or the Result that refuses the request. */
export async function authenticate(
  operation: Operation,
  presented: Presented,
  authenticators: Authenticators,
  title: unknown,
): Promise<[scheme: string, verdict: unknown][] | Result> {
  let isForbidden = false;
  const verifyAll = async (all: readonly Requirement[]) => {
    const accepted: [string, unknown][] = [];
    for (const { scheme, scopes, credential } of all) {
      const text = textOf(credential, presented) as string;
      const verify = async () =>
        authenticators[scheme]?.(
          credential.in === "query" ? formDecoded(text) : text,
          [...scopes],
          presented.request,
        );
      const verdict = await verify().catch(statusOfThrown);
      const refusal = refusalIn(verdict, scheme);
      isForbidden ||= refusal === 403;
      if (refusal) return undefined;
      accepted.push([scheme, verdict]);
    }
    return accepted;
  };
  const { security } = operation;
  for (const all of security) {
    const accepted = all.length > 0 && arePresent(all, presented) && (await verifyAll(all));
    if (accepted) return accepted;
  }
  // An empty alternative makes credentials optional.
  if (security.length === 0 || security.some((all) => all.length === 0)) return [];
  return isForbidden
    ? refuse(403, "these credentials do not allow this request")
    : unauthorized(operation, title, "the credentials are not valid");
}
