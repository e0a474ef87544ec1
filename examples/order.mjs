import { compile, Result } from "json-assay";
import { toProblem } from "json-assay/http";

const method = (name, properties) => ({
  type: "object",
  properties: { method: { const: name }, ...properties },
  required: ["method", ...Object.keys(properties)],
  additionalProperties: false,
});

const order = compile({
  type: "object",
  required: ["quantity", "payment"],
  properties: {
    quantity: { type: "integer", minimum: 1 },
    payment: {
      oneOf: [
        method("card", { number: { type: "string" } }),
        method("invoice", { days: { enum: [14, 30] } }),
      ],
    },
  },
});

const good = order.evaluate({ quantity: 2, payment: { method: "invoice", days: 30 } });
const bad = order.evaluate({ quantity: 2, payment: { method: "card", nubmer: "4242" } });
console.log("A good order:", good);
console.log("A bad order:", bad);

const stock = Result.fail("only 1 is in stock", { instanceLocation: "/quantity" });
const combined = bad.combine(stock).prefix("/body");
for (const format of ["flag", "terse", "data_only"]) {
  console.log(`\nCombined with our own error, as ${format}:`);
  console.log(combined.format(format));
}
console.log("\nAnd as an HTTP problem:");
console.log(toProblem(combined));
