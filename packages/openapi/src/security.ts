import type { Result } from "json-assay";
import { refuse } from "../../http/src/status.ts";
import type { Credential, Operation } from "./description/model.ts";
import { cookieFields, type Fields, type HeaderMap, headerOf } from "./text/fields.ts";

/** The parts of a request that credentials can be in. */
export interface Presented {
  readonly headers: HeaderMap;
  readonly query: Fields;
  /** The request itself, whose socket may know a client's certificate. */
  readonly request: object;
}

type TlsRequest = { socket?: { getPeerCertificate?(): object | null } };

function isPresent(credential: Credential, { headers, query, request }: Presented): boolean {
  switch (credential.in) {
    case "header":
      return Boolean(headerOf(headers, credential.name.toLowerCase()));
    case "query":
      return query.get(credential.name)?.some(Boolean) ?? false;
    case "cookie":
      return cookieFields(headerOf(headers, "cookie")).get(credential.name)?.some(Boolean) ?? false;
    case "authorization":
      return (
        /^(\S+) +\S/.exec(headerOf(headers, "authorization") ?? "")?.[1]?.toLowerCase() ===
        credential.scheme
      );
    case "nowhere":
      return false;
    case "certificate":
      return Object.keys((request as TlsRequest).socket?.getPeerCertificate?.() ?? {}).length > 0;
  }
}

const capitalized = (scheme: string): string => scheme.charAt(0).toUpperCase() + scheme.slice(1);

function describe(credential: Credential): string {
  if (credential.in === "certificate") return "a client certificate";
  if (credential.in === "nowhere")
    return `credentials for ${JSON.stringify(credential.name)}, a scheme that is not defined`;
  if (credential.in === "authorization")
    return `${capitalized(credential.scheme)} credentials in the header "Authorization"`;
  return `the ${credential.in === "query" ? "query parameter" : credential.in} ${JSON.stringify(credential.name)}`;
}

/** A 401 for a request that has the credentials of no alternative. It does not look at their values. */
export function lackOfCredentials(
  { security }: Operation,
  presented: Presented,
  title: unknown,
): Result | undefined {
  if (
    security.length === 0 ||
    security.some((all) => all.every((each) => isPresent(each, presented)))
  )
    return undefined;
  const realm =
    String(title ?? "")
      .replace(/[^ !#-[\]-~]/g, "")
      .trim()
      .slice(0, 100) || "api";
  const challenges = security
    .flat()
    .flatMap((each) =>
      each.in === "authorization" ? `${capitalized(each.scheme)} realm="${realm}"` : [],
    );
  const ways = new Set(security.map((all) => all.map(describe).join(" and ")));
  const headers =
    challenges.length > 0 ? { "www-authenticate": [...new Set(challenges)].join(", ") } : undefined;
  return refuse(401, `expected ${[...ways].join(", or ")}`, headers);
}
