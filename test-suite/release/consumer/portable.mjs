// Uses every entry point that needs no Node API.
import { compile, Evaluator } from "json-assay";
import { Evaluator as Core } from "json-assay/core";
import { idnHostname } from "json-assay/formats";
import { toResponse, validateRequest } from "json-assay/http";
import * as mini from "json-assay/mini";
import { standalone } from "json-assay/standalone";
import * as generated from "./schema.mjs";

function canGenerateCode() {
  try {
    return compile(true, { engine: "compiled" }).check(1);
  } catch {
    return false;
  }
}

export async function exercise() {
  const evaluator = new Evaluator();
  evaluator.addSchema({ type: "array", items: { $ref: "#" } }, "https://example.com/nested");
  const nested = evaluator.compile("https://example.com/nested");
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  const request = new Request("http://localhost/?n=x");
  const result = await validateRequest({ query: { properties: { n: { type: "integer" } } } })(
    request,
  );
  return {
    canGenerateCode: canGenerateCode(),
    warm: Array.from({ length: 100 }, (_, n) => nested.check(n % 2 ? [[]] : [1])).filter(Boolean)
      .length,
    deep: nested.evaluate(deep).exception,
    core: new Core().evaluate(`${"a".repeat(100)}!`, { pattern: "^(a+)+$" }).valid,
    format: idnHostname("bücher.example"),
    problem: (await toResponse(result).json()).errors[0].pointer,
    mini: mini.compile({ enum: ["red", "yellow"] }, { use: [mini.advice] }).evaluate("yelow")
      .issues[0].params.suggestion,
    module: standalone({ type: "null" }).code.includes("export const check"),
    generated: [
      generated.check({ mail: "a@b" }),
      generated.evaluate({ mail: "a" }).issues[0].pointer,
    ],
  };
}
