import { Evaluator } from "json-assay";
import Ajv, { type JSONSchemaType } from "json-assay/ajv";
import { toProblem } from "json-assay/http";
import { lint } from "json-assay/lint";
import { checker } from "json-assay/mini";
import { loadSchema } from "json-assay/node";
import { jsonType } from "json-assay/testing";
import { check, createValidator } from "./schema.mjs";

const result = new Evaluator().compile({ type: "integer" }).evaluate(1);
const data: unknown = {};

export const typed: [number, string] = [
  result.valid ? result.data : toProblem(result).status,
  check(data) ? data.mail : "",
];
// @ts-expect-error: the data is a number
export const mistyped: string = result.valid ? result.data : "";
export const count: number = checker({ type: "integer" })(data) ? data : 0;
export const mail: string = createValidator().assert(data).mail;
export const others = [loadSchema, jsonType];

// Ajv's own types are not installed here.
const petSchema: JSONSchemaType<{ name: string }> = { properties: { name: { type: "string" } } };
const isPet = new Ajv()
  .addKeyword({ keyword: "even", validate: (_: boolean, number: number) => number % 2 === 0 })
  .compile(petSchema);
export const petName = (data: unknown): string | undefined =>
  isPet(data) ? data.name : isPet.errors?.[0].message;
// @ts-expect-error No such method.
new Ajv().compiel({});

export const pointers: string[] = lint({}).map(({ pointer }) => pointer);
