// Puts servers under load on loopback, one at a time, each in a process of its own.
import { fork } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { fileURLToPath } from "node:url";

const CONNECTIONS = 8;
const PIPELINED = 16;
const WARM_UP_MS = 2000;
const SAMPLE_MS = 500;
const SAMPLES = 4;
const ROUNDS = 2;

/** In the server's process: listens, and tells the parent where and how long starting took. */
export async function serve(createListener) {
  const start = performance.now();
  const server = createServer(await createListener()).listen(0, "127.0.0.1");
  await once(server, "listening");
  process.send({ port: server.address().port, startMs: performance.now() - start });
  process.on("disconnect", () => process.exit());
}

/** Requests are pipelined, so that the server and not the client sets the pace. */
async function rate(port, { method, path, body = "", headers = {}, status }, milliseconds) {
  const fields = {
    host: "localhost",
    ...(body && { "content-type": "application/json" }),
    ...headers,
    "content-length": Buffer.byteLength(body),
  };
  const head = Object.entries(fields).map(([name, value]) => `${name}: ${value}\r\n`);
  const batch = Buffer.from(
    `${method} ${path} HTTP/1.1\r\n${head.join("")}\r\n${body}`.repeat(PIPELINED),
  );
  const start = performance.now();
  let answered = 0;
  const drive = async () => {
    const socket = connect(port, "127.0.0.1").setNoDelay().setEncoding("latin1");
    let [waiting, rest] = [PIPELINED, ""];
    socket.write(batch);
    for await (const chunk of socket) {
      const text = rest + chunk;
      for (const [, found] of text.matchAll(/HTTP\/1\.1 (\d{3})/g)) {
        if (Number(found) !== status) throw new Error(`expected ${status}, found ${text}`);
        waiting--;
        answered++;
      }
      rest = text.slice(-11);
      if (waiting > 0) continue;
      if (performance.now() - start > milliseconds) break;
      waiting = PIPELINED;
      socket.write(batch);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, drive));
  return (answered * 1000) / (performance.now() - start);
}

/** Prints each server's best rate for each request. They take turns, so that a slow spell falls on all. */
export async function race(script, servers, requests) {
  const rows = Object.fromEntries(servers.map((name) => [name, { startMs: Infinity }]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, row] of Object.entries(rows)) {
      const child = fork(fileURLToPath(script), [name]);
      try {
        const [{ port, startMs }] = await once(child, "message");
        row.startMs = Math.min(row.startMs, startMs);
        for (const [kind, request] of Object.entries(requests)) {
          await rate(port, request, WARM_UP_MS);
          for (let sample = 0; sample < SAMPLES; sample++) {
            row[kind] = Math.max(row[kind] ?? 0, await rate(port, request, SAMPLE_MS));
          }
        }
      } finally {
        child.kill();
      }
    }
  }
  const kinds = Object.keys(requests);
  console.log(`| Server | Start, ms | ${kinds.map((kind) => `${kind}, a second`).join(" | ")} |`);
  console.log(`| --- | --: |${" --: |".repeat(kinds.length)}`);
  for (const [name, row] of Object.entries(rows)) {
    console.log(
      `| ${[name, ...["startMs", ...kinds].map((key) => Math.round(row[key]))].join(" | ")} |`,
    );
  }
}
