// Generated handlers give valid responses in many ways. Checking them must change nothing that can be seen.

import { once } from "node:events";
import type { RequestListener } from "node:http";
import { Readable } from "node:stream";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import compression from "compression";
import express5 from "express";
import express4 from "express4";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../../test-suite/fuzz-settings.ts";
import { apiOf, get, integer } from "./describe.ts";
import { serve } from "./serve.ts";

const note = { type: "object", required: ["text"], properties: { text: { pattern: "^é+$" } } };
const content = {
  "application/json": { schema: note },
  "application/x-ndjson": { schema: { type: "array", items: note } },
  "application/xml": { schema: note },
  "text/plain": { schema: { type: "string", pattern: "^é*$" } },
  "text/event-stream": { schema: { type: "string" } },
};
const headers = { "X-Count": { required: true, schema: integer } };
const api = apiOf({ "/": { get: { responses: { default: { headers, content } } } } });

const CODERS = {
  gzip: gzipSync,
  deflate: deflateSync,
  br: brotliCompressSync,
  rot13: (bytes) => bytes,
};
const textOf = (type, size) => {
  const json = JSON.stringify({ text: "é".repeat(size + 1) });
  if (type === "application/x-ndjson") return `${json}\n`.repeat(size % 3);
  return { "application/json": json, "application/xml": "<note/>" }[type] ?? "é".repeat(size);
};

const answer = fc
  .record({
    status: fc.constantFrom(200, 201, 403),
    type: fc.constantFrom(...Object.keys(content)),
    size: fc.constantFrom(0, 1, 2, 700),
    coding: fc.constantFrom(undefined, undefined, ...Object.keys(CODERS)),
    pieces: fc.integer({ min: 1, max: 3 }),
    method: fc.constantFrom("GET", "GET", "GET", "HEAD"),
  })
  .map((given) => {
    const plain = Buffer.from(textOf(given.type, given.size));
    const bytes = given.coding ? CODERS[given.coding](plain) : plain;
    const step = Math.ceil(bytes.length / given.pieces);
    const chunks = Array.from({ length: given.pieces }, (_, at) =>
      bytes.subarray(at * step, (at + 1) * step),
    );
    const fields = {
      "content-type": given.type,
      "x-count": "1",
      ...(given.coding && { "content-encoding": given.coding }),
    };
    return { ...given, bytes, chunks, fields };
  });

const HEADS = {
  set: (res, { status, fields }) => res.status(status).set(fields),
  object: (res, { status, fields }) => res.writeHead(status, fields),
  message: (res, { status, fields }) => res.writeHead(status, "Fine", fields),
  list: (res, { status, fields }) => res.writeHead(status, Object.entries(fields).flat()),
  flushed: (res, { status, fields }) => res.status(status).set(fields).flushHeaders(),
};
const BODIES = {
  send: (res, { bytes }) => (res.headersSent ? res.end(bytes) : res.send(bytes)),
  end: (res, { bytes }) => res.end(bytes),
  base64: (res, { bytes }) => res.end(bytes.toString("base64"), "base64"),
  writes(res, { chunks }, see) {
    for (const chunk of chunks) see(res.write(chunk));
    res.end();
  },
  async reusedBuffer(res, { chunks }) {
    const buffer = Buffer.alloc(chunks[0].length);
    for (const chunk of chunks) {
      chunk.copy(buffer);
      res.write(buffer.toString("latin1", 0, chunk.length), "latin1");
      await new Promise(setImmediate);
    }
    res.end();
  },
  pipe: (res, { chunks }) => once(Readable.from(chunks).pipe(res), "finish"),
};
const AFTERTHOUGHTS = {
  none() {},
  secondAnswer: (res) => res.status(200).json({ text: "private" }),
  header: (res) => res.setHeader("x-late", "1"),
  secondEnd: (res) => res.end(),
};
const keyOf = (table) => fc.constantFrom(...Object.keys(table));

test.each([
  ["4", express4],
  ["5", express5],
])("Express %s, with and without checking", async (_, express) => {
  let listener: RequestListener;
  const send = await serve((request, response) => listener(request, response));
  const ways = fc.record({
    head: keyOf(HEADS),
    body: keyOf(BODIES),
    after: keyOf(AFTERTHOUGHTS),
    compresses: fc.constantFrom("never", "never", "before", "after"),
    isPoweredBy: fc.boolean(),
  });
  const property = fc.asyncProperty(answer, ways, async (given, way) => {
    const told = [];
    const observe = async (options) => {
      const seen = [];
      const app = express().set("env", "test").set("x-powered-by", way.isPoweredBy);
      if (way.compresses === "before") app.use(compression({ threshold: 0 }));
      app.use(api.express(options));
      if (way.compresses === "after") app.use(compression({ threshold: 0 }));
      const handled = new Promise((resolve) => {
        app.get("/", async (_, res) => {
          const see = (value?) =>
            seen.push([value, res.headersSent, res.writableEnded, res.statusCode]);
          HEADS[way.head](res, given);
          see();
          const sending = BODIES[way.body](res, given, see);
          if (sending instanceof Promise) await sending;
          see();
          try {
            AFTERTHOUGHTS[way.after](res);
          } catch ({ code }) {
            see(code);
          }
          resolve(undefined);
        });
      });
      listener = app;
      const response = await send("/", {
        method: given.method,
        headers: { "accept-encoding": "gzip" },
      });
      await handled;
      return { ...response, headers: { ...response.headers, date: "" }, seen };
    };
    const plain = await observe({});
    expect(await observe({ onInvalidResponse: (result) => told.push(String(result)) })).toEqual(
      plain,
    );
    expect(told).toEqual([]);
  });
  await fc.assert(property, runs(400));
});

test("a Fetch handler, with and without checking", async () => {
  const ways = fc.record({
    body: fc.constantFrom("bytes", "blob", "ready stream", "waiting stream", "failing stream"),
    cancels: fc.boolean(),
  });
  const property = fc.asyncProperty(answer, ways, async (given, way) => {
    const told = [];
    const observe = async (options) => {
      const seen = [];
      const chunks = [...given.chunks];
      // A waiting stream goes on only once the client has its response, so holding that back would hang.
      let release: (value?) => void;
      const released = new Promise((resolve) => {
        release = resolve;
      });
      const stream = new ReadableStream({
        async pull(controller) {
          if (way.body !== "ready stream" && chunks.length < given.pieces) await released;
          if (chunks.length > 0) controller.enqueue(chunks.shift());
          else if (way.body === "failing stream") controller.error(new Error("lost"));
          else controller.close();
        },
        cancel: () => void seen.push("cancelled"),
      });
      const body = { bytes: given.bytes, blob: new Blob([given.bytes]) }[way.body] ?? stream;
      const init = { status: given.status, statusText: "Fine", headers: given.fields };
      const response = await api.fetch(
        () => new Response(body, init),
        options,
      )(get("/", {}, given.method));
      const cancels = way.cancels && way.body === "waiting stream";
      if (!cancels) release();
      const rest = await (cancels ? response.body.cancel("gone") : response.arrayBuffer()).catch(
        String,
      );
      return [response.status, response.statusText, [...response.headers], rest, seen];
    };
    const plain = await observe({});
    expect(await observe({ onInvalidResponse: (result) => told.push(String(result)) })).toEqual(
      plain,
    );
    expect(told).toEqual([]);
  });
  await fc.assert(property, runs(400));
});
