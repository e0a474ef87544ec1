import type { State } from "./state.ts";

type Example = Pick<State, "schema" | "data"> & Partial<State>;

export const EXAMPLES: Readonly<Record<string, Example>> = {
  "An order": {
    schema: `type: object
required: [email, payment]
properties:
  email: { type: string, format: email }
  quantity: { type: integer, minimum: 1 }
  note: { type: string, maxLenght: 200 }
  payment:
    oneOf:
      - required: [method, number]
        properties: { method: { const: card } }
      - required: [method, iban]
        properties: { method: { const: transfer } }
additionalProperties: false
`,
    data: `{
  "emial": "name@example.com",
  "quantity": "2",
  "payment": {
    "method": "tranfser",
    "iban": "DE89370400440532013000"
  }
}
`,
  },
  "A configuration file": {
    schema: `{
  "type": "object",
  "required": ["name"],
  "properties": {
    "name": { "type": "string" },
    "server": {
      "type": "object",
      "properties": {
        "port": { "type": "integer", "maximum": 65535 },
        "tls": { "type": "boolean" },
        "certificate": { "type": "string" }
      },
      "if": { "properties": { "tls": { "const": true } }, "required": ["tls"] },
      "then": { "required": ["certificate"] }
    }
  },
  "additionalProperties": false
}
`,
    data: `name: web
port: 8443
server:
  tls: true
`,
  },
  "A sign-up form": {
    language: "enForm",
    schema: `type: object
required: [name, email, password]
properties:
  name: { title: Full name, type: string }
  email: { title: Email address, type: string, format: email }
  password: { type: string, minLength: 8 }
  terms: { const: true }
`,
    data: `email: nobody
password: secret
terms: false
`,
  },
  "A mistaken schema": {
    schema: `allOf:
  - properties:
      id: { type: integer, default: "1" }
    additionalProperties: false
  - properties:
      tags: { type: array, minLength: 1 }
      size:
        oneOf: [{ type: number }, { type: integer }]
`,
    data: `id: 7
tags: []
`,
  },
};
