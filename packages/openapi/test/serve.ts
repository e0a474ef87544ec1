import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** A server on loopback for one test. It gives a function that sends a target just as it is written. */
export async function serve(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  const agent = new Agent({ keepAlive: true });
  await once(server, "listening");
  onTestFinished(() => {
    agent.destroy();
    server.close().closeAllConnections();
  });
  const open = async (path, { body, ...options } = {}) => {
    const sent = request({
      host: "127.0.0.1",
      port: server.address().port,
      agent,
      path,
      ...options,
    });
    const [response] = await once(sent.end(body), "response");
    return response;
  };
  const send = async (path, options?) => {
    const response = await open(path, options);
    const bytes = await buffer(response);
    const { statusCode: status, statusMessage, headers } = response;
    return { status, statusMessage, headers, bytes, text: String(bytes) };
  };
  return Object.assign(send, { open });
}
