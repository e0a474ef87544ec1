import { setMember } from "@json-assay/common";
import { type ExpressMiddleware, sendResult } from "@json-assay/http";
import { asError, keepValidated, type NodeRequest, replaceParts } from "@json-assay/http/internal";
import type { Eventual } from "../eventual.ts";
import type { JudgedRequest } from "../judge.ts";
import type { OpenApiRequestData } from "../request.ts";
import { formDecoded } from "../text/fields.ts";
import type { Admission, Gate } from "./gate.ts";
import { type Outgoing, watchResponse } from "./node-response.ts";

/** The converted query, with the fields that are not parameters but that the application must still find. */
function queryFor(
  { operation, query }: JudgedRequest,
  data: OpenApiRequestData,
  credentials: readonly string[],
): object {
  const marks = operation?.marks ?? [];
  if (credentials.length + marks.length === 0) return data.query;
  const fields = { ...data.query };
  for (const name of [...credentials, ...marks.map((mark) => mark.name)]) {
    const texts = query.get(name)?.map((text) => formDecoded(text));
    if (texts && !Object.hasOwn(fields, name))
      setMember(fields, name, texts.length > 1 ? texts : texts[0]);
  }
  return fields;
}

function handOver(judged: JudgedRequest, request: NodeRequest, response: object, gate: Gate): void {
  const { result } = judged;
  if (result.valid) {
    const { body } = result.data;
    const converted = queryFor(judged, result.data, gate.judge.credentialNames);
    const query = gate.onlyWatches ? { ...(request.query as object), ...converted } : converted;
    // The router sets `params` anew for each route, so those are only in `locals`.
    replaceParts(request, body === undefined ? { query } : { query, body });
    keepValidated(request, response, result.data);
    return;
  }
  const { body, security } = (result.data ?? {}) as Partial<OpenApiRequestData>;
  if (body !== undefined && !request.readableEnded) replaceParts(request, { body });
  if (security) keepValidated(request, response, { security });
}

export function expressAdapter(gate: Gate): ExpressMiddleware {
  return (request, response, next) => {
    const fail = (error: unknown): void => next(asError(error));
    const follow = (admission: Admission): void => {
      if (admission.action === "answer") {
        const { result } = admission.judged;
        sendResult(response, result, gate.responseOptionsFor(result));
        return;
      }
      if (admission.action === "proceed") {
        const { operation } = admission.judged;
        handOver(admission.judged, request, response, gate);
        if (gate.checksResponses && operation)
          watchResponse(response as Outgoing, request, operation, gate, fail);
      }
      next();
    };
    let admission: Eventual<Admission>;
    try {
      admission = gate.admit(request);
    } catch (error) {
      return fail(error);
    }
    if (admission instanceof Promise) admission.then(follow).catch(fail);
    else follow(admission);
  };
}
