import { spawn } from "node:child_process";
import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:https";
import { createServer } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { folderWith } from "../folder.ts";

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** Starts etcd and Kubernetes' API server on loopback, for one test. It gives a function that posts to the server. */
export async function startApiServer() {
  const token = randomUUID();
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const cwd = folderWith({
    key: privateKey.export({ type: "pkcs1", format: "pem" }),
    tokens: `${token},test,test,system:masters`,
  });
  const [client, peer, port] = await freePorts(3);
  const start = (program, flags) => {
    const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
    const child = spawn(program, args, { cwd, stdio: "ignore" });
    onTestFinished(async () => void (child.kill("SIGKILL") && (await once(child, "exit"))));
  };
  const [etcd, peers] = [client, peer].map((each) => `http://127.0.0.1:${each}`);
  start("etcd", {
    "listen-client-urls": etcd,
    "advertise-client-urls": etcd,
    "listen-peer-urls": peers,
    "initial-advertise-peer-urls": peers,
    "initial-cluster": `default=${peers}`,
    "unsafe-no-fsync": true,
  });
  start("kube-apiserver", {
    "etcd-servers": etcd,
    "bind-address": "127.0.0.1",
    "advertise-address": "127.0.0.1",
    "secure-port": port,
    "cert-dir": ".",
    "endpoint-reconciler-type": "none",
    "token-auth-file": "tokens",
    "service-account-key-file": "key",
    "service-account-signing-key-file": "key",
    "service-account-issuer": "test",
    "service-cluster-ip-range": "10.0.0.0/24",
  });

  async function send(path: string, body?: unknown) {
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
    const ca = readFileSync(join(cwd, "apiserver.crt"));
    const sent = request({
      host: "127.0.0.1",
      port,
      path,
      method: body ? "POST" : "GET",
      headers,
      ca,
    });
    const [response] = await once(sent.end(JSON.stringify(body)), "response");
    return { status: response.statusCode, text: await text(response) };
  }
  await expect
    .poll(async () => (await send("/readyz")).status, { timeout: 180_000, interval: 250 })
    .toBe(200);
  return send;
}
