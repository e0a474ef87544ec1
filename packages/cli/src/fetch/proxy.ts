import type { Send } from "@json-assay/node/internal";
import type * as Undici from "undici";
import { onDemand } from "../on-demand.ts";

const undici = onDemand<typeof Undici>("undici");

/** `fetch`, through the proxies that the environment names. Node's own ignores them. */
export function sendFor(env: NodeJS.ProcessEnv): Send {
  const variable = (name: string): string => env[name] || env[name.toUpperCase()] || "";
  const [httpProxy, httpsProxy] = ["http_proxy", "https_proxy"].map((name) => {
    const url = variable(name).replace(/^(?!$|\w+:\/\/)/, "http://");
    if (url && !URL.canParse(url)) throw new Error(`${name.toUpperCase()} is not a URL`);
    return url;
  });
  if (!httpProxy && !httpsProxy) return fetch;
  // Many proxies tunnel only to port 443, so plain HTTP is sent to them as it is.
  const options = { httpProxy, httpsProxy, noProxy: variable("no_proxy"), proxyTunnel: false };
  const dispatcher = new (undici().EnvHttpProxyAgent)(options);
  return (url, init) => undici().fetch(url, { ...(init as object), dispatcher }) as never;
}
