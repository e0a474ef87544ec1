import { compile, type Validator } from "@json-assay/main";

let anything: Validator | undefined;

/** A JSON number beyond 2^53, just as `evaluateJson` reads it. Past its limits, `undefined`. */
export function largeNumber(literal: string): unknown {
  anything ??= compile(true);
  return anything.evaluateJson(literal).data;
}
