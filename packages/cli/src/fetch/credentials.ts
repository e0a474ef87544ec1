import { UsageError } from "../arguments.ts";

/** The headers that the user has for some origins. Their values are never printed. */
export class Credentials {
  readonly #env: NodeJS.ProcessEnv;
  readonly #given: { origin: string; name: string; variable: string }[];
  readonly #logins = new Map<string, string>();

  constructor(flags: readonly string[], env: NodeJS.ProcessEnv) {
    this.#env = env;
    this.#given = flags.map((text) => {
      const [, url = "", name = "", variable = ""] =
        /^(https?:\/\/[^/=]+)\/?=([\w-]+):([A-Za-z_]\w*)$/.exec(text) ?? [];
      // What was given is not repeated, since it may be the secret itself.
      if (!URL.canParse(url))
        throw new UsageError(
          "--header must be ORIGIN=NAME:VARIABLE, as in https://example.com=Authorization:SCHEMA_TOKEN",
        );
      return { origin: new URL(url).origin, name: name.toLowerCase(), variable };
    });
  }

  get origins(): string[] {
    return this.#given.map(({ origin }) => origin);
  }

  /** A URL without its user and password, which become its origin's Basic authorization. */
  strip(uri: string): string {
    if (/^https?:\/\/.*@/i.test(uri) && !URL.canParse(uri))
      throw new Error(
        "a URL with a password is malformed; in one, write / ? and # as %2F %3F and %23",
      );
    if (!/^https?:\/\/[^/]*@/i.test(uri)) return uri;
    const url = new URL(uri);
    const login = Buffer.from(unescape(`${url.username}:${url.password}`), "latin1");
    this.#logins.set(url.origin, `Basic ${login.toString("base64")}`);
    return Object.assign(url, { username: "", password: "" }).href;
  }

  headersFor({ origin }: URL): Record<string, string> {
    const login = this.#logins.get(origin);
    const headers: Record<string, string> = login ? { authorization: login } : {};
    for (const { name, variable } of this.#given.filter((each) => each.origin === origin)) {
      const value = this.#env[variable]?.trim();
      if (!value) throw new Error(`the variable for its header ${name} is not set`);
      if (/[^ -~]/.test(value))
        throw new Error(`the variable for its header ${name} holds more than one line of ASCII`);
      headers[name] = value;
    }
    return headers;
  }
}

/** Text with the user and password of any URL in it hidden. */
export const withoutPasswords = (text: string): string =>
  text.replace(/(?<=\b(?:https?|socks\w*):\/\/)(?:[^\s/":]*:(?!\d+\/)[^\s"]*|[^\s/"]*)@/gi, "***@");
