import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";

const browserPath = (): string | undefined =>
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:";
const TYPES = { ".js": "text/javascript", ".css": "text/css", ".html": "text/html" };

/** Opens a site under a strict policy. `logged` gathers all that reaches the console. */
async function open(read: (path: string) => string | Buffer, policy = POLICY) {
  const server = createServer(({ url }, response) => {
    const path = url === "/" ? "/index.html" : url;
    if (policy) response.setHeader("content-security-policy", policy);
    response.setHeader("content-type", `${TYPES[extname(path)]}; charset=utf-8`);
    response.end(read(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({
    executablePath: browserPath(),
    args: ["--disable-quic"],
  });
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await browser.newPage({ deviceScaleFactor: 1.5 });
  const logged: string[] = [];
  page.on("console", (message) => logged.push(message.text()));
  page.on("pageerror", (error) => logged.push(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return { page, logged };
}

export const openFolder = (folder: string, policy?: string) =>
  open((path) => readFileSync(join(folder, path)), policy);

/** A page that runs a script. */
export async function pageWith(script: string) {
  const html = '<!doctype html><body><script type="module" src="/app.js"></script>';
  return (await open((path) => (path === "/app.js" ? script : html))).page;
}
