import { Evaluator } from "json-assay";
import { toProblem } from "json-assay/http";
import { loadSchema } from "json-assay/node";
import { jsonType } from "json-assay/testing";
import { check } from "./schema.mjs";

const result = new Evaluator().compile({ type: "integer" }).evaluate(1);
const data: unknown = {};

export const typed: [number, string] = [
  result.valid ? result.data : toProblem(result).status,
  check(data) ? data.mail : "",
];
// @ts-expect-error: the data is a number
export const mistyped: string = result.valid ? result.data : "";
export const others = [loadSchema, jsonType];
