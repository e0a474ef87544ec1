import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";

const browserPath = (): string | undefined =>
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);

/** A page that runs a script under a policy that forbids `eval`. */
export async function pageWith(script: string) {
  const server = createServer(({ url }, response) => {
    response.setHeader("content-security-policy", "default-src 'none'; script-src 'self'");
    response.setHeader("content-type", url === "/app.js" ? "text/javascript" : "text/html");
    response.end(
      url === "/app.js"
        ? script
        : '<!doctype html><body><script type="module" src="/app.js"></script>',
    );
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
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}
