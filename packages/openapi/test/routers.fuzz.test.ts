// Whatever the target, the handler that a real router runs belongs to the operation that we checked.
import type { RequestListener } from "node:http";
import { getRequestListener } from "@hono/node-server";
import KoaRouter from "@koa/router";
import express5 from "express";
import express4 from "express4";
import fc from "fast-check";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { expect, test } from "vitest";
import { runs } from "../../../test-suite/fuzz-settings.ts";
import { apiOf, text } from "./describe.ts";
import { serve } from "./serve.ts";

const WORDS = ["a", "me", "Me", "@self", "a.b", "x~y", "é"];
const PARAMETER = "{}";
const FILE = "{}.json";

const segment = fc.constantFrom(...WORDS, PARAMETER, PARAMETER, PARAMETER, FILE);
const route = fc.record({
  segments: fc.array(segment, { minLength: 1, maxLength: 3 }),
  end: fc.constantFrom("", "", "", "", "/"),
  method: fc.constantFrom("get", "get", "post"),
});
const idOf = ({ segments, end, method }) => `${method} /${segments.join("/")}${end}`;
const pathOf = ({ segments, end }, parameter, spell = (word) => word) =>
  `/${segments.map((each, at) => (each.startsWith("{") ? parameter(`p${at}`, each.slice(2)) : spell(each))).join("/")}${end}`;

/** Routers that go by the order of registration are given concrete segments first, as the docs ask. */
const rankOf = ({ segments }) =>
  segments.map((each) => [FILE, PARAMETER].indexOf(each) + 1).join("");
const routes = fc
  .uniqueArray(route, { minLength: 3, maxLength: 9, selector: idOf })
  .map((all) => all.sort((a, b) => rankOf(a).localeCompare(rankOf(b))));

const escaped = (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
const RESPELLINGS = [
  (path, at) => path.slice(0, at) + escaped(path[at]) + path.slice(at + 1),
  (path, at) => path.slice(0, at) + path[at].toUpperCase() + path.slice(at + 1),
  (path) => path.toLowerCase(),
  (path) => path.toUpperCase(),
  (path, at) => path.slice(0, at) + path.slice(at).replace("/", "\\"),
  (path, at) => path.slice(0, at) + path.slice(at).replace("/", "//"),
  ...["/./", "/a/../", "/%2e%2e/", ";x/"].map(
    (piece) => (path, at) => path.slice(0, at) + path.slice(at).replace("/", piece),
  ),
  ...["/", "//", ";x", "#", "#/a", "?a=/b", "/.", "%", "%2F", "\u00a0", ".json"].map(
    (end) => (path) => path + end,
  ),
  (path) => path.replace(/[^/]*$/, ""),
  (path) => `//me@a${path}#`,
  (path) => `http://localhost${path}`,
  (path) => `http://localhost:a${path}`,
];
const target = fc.record({
  of: fc.nat(),
  values: fc.array(fc.constantFrom(...WORDS, "7", "7.json"), { minLength: 3, maxLength: 3 }),
  respellings: fc.array(fc.tuple(fc.constantFrom(...RESPELLINGS), fc.nat()), { maxLength: 2 }),
});

const colon = (name, suffix) => `:${name}${suffix}`;
const verdictOn = async (api, request) => {
  const { valid, data } = await api.validateRequest(request);
  return valid ? data.operationId : undefined;
};

// Each answers with the operation that was checked, and the one whose handler ran.
const forExpress = (express) => (api, all) => {
  const app = express()
    .set("env", "test")
    .use(api.express({ unknownPaths: "pass" }));
  for (const each of all) {
    app[each.method](pathOf(each, colon, encodeURI), (_, res) =>
      res.json([res.locals.validated?.operationId, idOf(each)]),
    );
  }
  return app;
};

const forFastify = (routerOptions) => async (api, all) => {
  const app = Fastify({ routerOptions });
  for (const each of all) {
    try {
      app[each.method](pathOf(each, colon), async ({ raw }, reply) => {
        const checked = await verdictOn(api, raw);
        return checked ? [checked, idOf(each)] : reply.code(404).send();
      });
    } catch {
      // To this router it is the same route as an earlier one.
    }
  }
  await app.ready();
  return app.routing;
};

const HOSTS = {
  "Express 4": forExpress(express4),
  "Express 5": forExpress(express5),
  Fastify: forFastify({}),
  "Fastify, when lax": forFastify({
    caseSensitive: false,
    ignoreTrailingSlash: true,
    ignoreDuplicateSlashes: true,
    useSemicolonDelimiter: true,
  }),
  Koa(api, all) {
    const router = new KoaRouter();
    for (const each of all) {
      router[each.method](pathOf(each, colon, encodeURI), async (context) => {
        const checked = await verdictOn(api, context.req);
        if (checked) context.body = [checked, idOf(each)];
      });
    }
    return Object.assign(new Koa(), { silent: true }).use(router.routes()).callback();
  },
  Hono(api, all) {
    const app = new Hono();
    const parameter = (name, suffix) => (suffix ? `:${name}{[^/]+\\.json}` : `:${name}`);
    for (const each of all) {
      app[each.method](pathOf(each, parameter), async (c) => {
        const checked = await verdictOn(api, c.req);
        return checked ? c.json([checked, idOf(each)]) : c.notFound();
      });
    }
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

function describedBy(all) {
  const paths = {};
  for (const each of all) {
    const path = pathOf(each, (name, suffix) => `{${name}}${suffix}`);
    const parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
      name,
      in: "path",
      schema: text,
    }));
    paths[path] = { ...paths[path], [each.method]: { operationId: idOf(each), parameters } };
  }
  return apiOf(paths);
}

test.each(Object.keys(HOSTS))(
  "%s runs the handler of the operation that was checked",
  async (host) => {
    let listener: RequestListener;
    const send = await serve((request, response) => listener(request, response));
    const counts = { plain: 0, plainHandled: 0, respeltHandled: 0 };
    const property = fc.asyncProperty(
      routes,
      fc.array(target, { minLength: 30, maxLength: 30 }),
      async (all, targets) => {
        listener = await HOSTS[host](describedBy(all), all);
        for (const { of, values, respellings } of targets) {
          const meant = all[of % all.length];
          const plain = encodeURI(pathOf(meant, (name, suffix) => values[name[1]] + suffix));
          const path = respellings.reduce(
            (path, [respell, at]) => respell(path, at % path.length) || "/",
            plain,
          );
          const { status, text } = await send(path, { method: meant.method });
          if (path === plain) counts.plain++;
          if (status !== 200) continue;
          counts[path === plain ? "plainHandled" : "respeltHandled"]++;
          const [checked, handled] = JSON.parse(text);
          expect([path, handled]).toEqual([path, checked]);
        }
      },
    );
    await fc.assert(property, runs(60));
    // Refusing everything would be safe too.
    expect(counts.plainHandled).toBeGreaterThan(0.8 * counts.plain);
    expect(counts.respeltHandled).toBeGreaterThan(10);
  },
);
