import { toResponse } from "@json-assay/http";
import type { Operation } from "../description/model.ts";
import { checkResponse, NotChecked } from "../response.ts";
import { BodyRecorder } from "./body-recorder.ts";
import type { Gate } from "./gate.ts";

/** A body that is at hand comes in a few chunks. A generator can give chunks at once, and for ever. */
const MAX_READY_CHUNKS = 64;

const PENDING = /* @__PURE__ */ new NotChecked("it is still being sent");

const ignore = (): void => undefined;

/** Records a body if all of it is at hand, and says whether it was. The response stays readable. */
async function recordIfReady(response: Response, recorder: BodyRecorder): Promise<boolean> {
  const reader = (response.clone().body as ReadableStream<Uint8Array>).getReader();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined));
  });
  try {
    for (let count = 0; count < MAX_READY_CHUNKS; count++) {
      const next = await Promise.race([reader.read(), late]);
      if (!next || next.done) return next !== undefined;
      recorder.add(toBytes(next.value));
    }
    return false;
  } catch {
    // The host meets the same error when it reads the response.
    return false;
  } finally {
    clearTimeout(timer);
    reader.cancel().catch(ignore);
  }
}

/** Some hosts take a stream of strings. */
const toBytes = (chunk: Uint8Array | string): Uint8Array =>
  typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;

/** The same response, whose body is recorded as the host reads it, and no sooner. */
function recording(
  response: Response,
  recorder: BodyRecorder,
  onEnd: () => Promise<unknown>,
): Response {
  const reader = (response.body as ReadableStream<Uint8Array>).getReader();
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await reader.read();
      if (done) return onEnd().then(() => controller.close());
      recorder.add(toBytes(value));
      controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  };
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), response);
}

/** The response to send. A stream is never held back, so by its end an invalid one can only be reported. */
export async function checkedResponse(
  response: Response,
  request: Request,
  operation: Operation,
  gate: Gate,
): Promise<Response> {
  checkResponse(response);
  const { status, headers } = response;
  const judge = async (body: unknown) =>
    gate.judge.response(operation, request.method, { status, headers, body });
  const newRecorder = () =>
    new BodyRecorder(headers.get("content-type"), gate.judge.settings.maxResponseBytes);

  const ready = newRecorder();
  let result = await judge(response.body ? (ready.isRecording ? PENDING : ready.body) : undefined);
  if (result.valid && result.data.notChecked === PENDING.reason) {
    if (!(await recordIfReady(response, ready))) {
      const recorder = newRecorder();
      return recording(response, recorder, async () =>
        gate.review(await judge(recorder.body), request),
      );
    }
    result = await judge(ready.body);
  }
  if (!gate.review(result, request)) return response;
  response.body?.cancel().catch(ignore);
  return toResponse(result, { ...gate.responseOptionsFor(result), request });
}
