import { compile, evaluate } from "json-assay";
import { describe, expect, test } from "vitest";

const text = { type: "string" };
const closed = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const needs = (...required) => ({ required });
const is = (name, value) => ({ properties: { [name]: { const: value } }, required: [name] });
const numbered = (count) =>
  Array.from({ length: count }, (_, index) => `item-${"abcdefghij"[index % 10]}${index}`);

/** Each issue as a line, which must be the same from every way of finding errors. */
function lines(schema, data) {
  const [first, ...others] = [
    { engine: "compiled" },
    { engine: "interpreted" },
    { outputFormat: "verbose" },
  ].map((options) => evaluate(data, schema, { validateFormats: true, ...options }).issues);
  for (const issues of others) expect(issues).toEqual(first);
  return first.map(({ pointer, message }) => `${pointer}: ${message}`);
}

const saying = (name, cases) =>
  describe(name, () => {
    test.each(cases)("%j on %j", (schema, data, ...expected) => {
      expect(lines(schema, data)).toEqual(expected);
    });
  });

saying("a union leaves out no alternative", [
  [
    { anyOf: [{ enum: ["auto", "none"] }, { ...text, pattern: "^\\d+px$" }, { type: "null" }] },
    "12 px",
    ': expected "auto", "none", null or a string matching /^\\d+px$/',
  ],
  [
    { oneOf: [{ type: "number" }, { anyOf: [{ ...text, pattern: "^\\$" }, { const: "never" }] }] },
    "nevre",
    ': expected "never", a number or a string matching /^\\$/; did you mean "never"?',
  ],
  [
    {
      anyOf: [
        { title: "Day", format: "date" },
        { title: "Code", maxLength: 1 },
      ],
    },
    "ab",
    ': fix one of these: for Day, expected a value in the format "date", such as "2024-01-31"; or for Code, expected at most 1 character, found 2',
  ],
  [
    {
      oneOf: [
        { const: 1, title: "Low" },
        { const: 2, title: "High" },
      ],
    },
    3,
    ": expected 1 or 2, found another integer; that is, Low or High",
  ],
  [
    { anyOf: [needs("expires"), { properties: { tier: { const: "permanent" } } }] },
    { tier: "trial" },
    '/tier: expected "permanent", found another string; or add "expires"',
  ],
  [
    { anyOf: [needs("token"), needs("user", "password")] },
    {},
    '/token: missing required property "token"; or add both "user" and "password"',
  ],
  [
    { anyOf: [needs("a"), needs("b"), needs("c", "d")] },
    {},
    ': missing one of the properties "a" or "b"; or add both "c" and "d"',
  ],
]);

saying("a bad value and a bad name are told apart", [
  [
    {
      anyOf: ["email", "phone"].map((name) => ({ ...needs(name), properties: { [name]: text } })),
      unevaluatedProperties: false,
    },
    { email: "a", phone: [] },
    "/phone: expected string, found array",
  ],
  [
    {
      if: is("tls", true),
      then: { properties: { cert: text } },
      properties: { tls: {} },
      unevaluatedProperties: false,
    },
    { tls: false, cert: "a" },
    '/cert: property "cert" is allowed only when "tls" is true',
  ],
  [
    { propertyNames: { maxLength: 1 }, additionalProperties: text },
    { ab: null },
    "/ab: invalid property name: expected at most 1 character, found 2",
    "/ab: expected string, found null",
  ],
]);

saying("conditions are named", [
  [
    { if: is("tls", true), else: { properties: { cert: false } } },
    { cert: 1 },
    '/cert: property "cert" is allowed only when "tls" is true',
  ],
  [
    { if: is("a", 1), then: { not: needs("b") } },
    { a: 1, b: 1 },
    '/b: property "b" is not allowed when "a" is 1',
  ],
  [
    { if: { properties: { a: { minimum: 5 } } }, then: needs("b") },
    {},
    '/b: when "a" is a number of at least 5 or absent, missing required property "b"',
  ],
  [
    { if: { not: needs("a") }, then: { properties: { b: text } } },
    { b: null },
    '/b: when "a" is absent, expected string, found null; it is optional, so it can be left out',
  ],
  [{ if: text, else: { minimum: 1 } }, 0, ": unless the value is a string, expected at least 1"],
  [
    { dependentSchemas: { card: needs("cvc") } },
    { card: 1 },
    '/cvc: when "card" is present, missing required property "cvc"',
  ],
  [
    { ...needs("b"), if: needs("a"), then: needs("b") },
    { a: 1 },
    '/b: missing required property "b"',
  ],
  [
    { ...needs("a"), if: { properties: { a: { const: 1 } } }, then: needs("b") },
    {},
    '/a: missing required property "a"',
  ],
]);

saying("what excludes or is forbidden is named", [
  [
    { oneOf: [needs("file"), needs("url")] },
    { file: 1, url: 1 },
    ': properties "file" and "url" cannot be used together; keep one',
  ],
  [
    { oneOf: [closed({ file: {} }, ["file"]), closed({ url: {} }, ["url"])] },
    { file: 1, url: 1 },
    '/url: property "url" is not allowed together with "file"; keep one',
  ],
  [
    { not: needs("a", "b") },
    { a: 1, b: 1 },
    ': properties "a" and "b" cannot be used together; keep one',
  ],
  [
    { not: { anyOf: [needs("user"), needs("group")] } },
    { group: 1 },
    '/group: property "group" is not allowed here',
  ],
  [{ not: { enum: ["root", "admin"] } }, "root", ': must not be "root" or "admin"'],
  [{ not: is("a", 1) }, { a: 1 }, ': must not be an object in which "a" is 1'],
  [
    { oneOf: [{ type: "integer" }, { minimum: 0 }] },
    1,
    ": expected exactly one alternative to match, but the value is both an integer and a number of at least 0",
  ],
  [
    { contains: is("name", "main") },
    [],
    ': expected at least 1 item that is an object in which "name" is "main", found 0',
  ],
  [
    { properties: { old: { not: {}, deprecationMessage: "Use\nnew." } } },
    { old: 1 },
    '/old: property "old" is not allowed: Use new.',
  ],
  [
    { properties: { old: { deprecationMessage: "Gone." } }, not: needs("old") },
    { old: 1 },
    '/old: property "old" is not allowed here: Gone.',
  ],
]);

saying("what fits is shown", [
  [
    { pattern: "^\\d+Mi$", title: "Size", examples: ["bad", "512Mi"], description: "secret" },
    "a",
    ': expected a string such as "512Mi" and matching /^\\d+Mi$/ (Size)',
  ],
  [
    { $ref: "#/$defs/a", patternErrorMessage: "Lower case.", $defs: { a: { pattern: "^a" } } },
    "A",
    ": Lower case.",
  ],
  [
    { format: "date-time" },
    "2024-01-01T10:00:00",
    ': expected a value in the format "date-time", such as "2024-01-31T09:30:00Z"; the time zone is missing',
  ],
  [
    { ...closed({ email: {}, slack: {} }), minProperties: 1 },
    {},
    ': expected at least 1 property, found 0; add "email" or "slack"',
  ],
  [closed({ host: {} }, ["host"]), null, ': expected object, found null; the object needs "host"'],
  [
    { minItems: 1, items: { enum: ["a", "b"] } },
    [],
    ': expected at least 1 item, found 0; each item is "a" or "b"',
  ],
  [{ const: 2 }, "2", ": expected 2, found string; remove the quotes"],
  [{ type: "integer", minimum: 5 }, "2", ": expected integer, found string"],
  [{ enum: ["1.0", "2.0"] }, 1, ': expected "1.0" or "2.0", found integer; put it in quotes'],
]);

saying("one wrong name is one issue, with one guess", [
  [
    closed({ url: {} }, ["url"]),
    { webhook_url: 1 },
    '/webhook_url: property "webhook_url" is not allowed; did you mean the missing "url"?',
  ],
  [
    closed({ files: {}, "files-exclude": {} }),
    { "exclude-files": 1 },
    '/exclude-files: property "exclude-files" is not allowed; did you mean "files-exclude"?',
  ],
  [
    closed({ environment: {} }),
    { env: 1 },
    '/env: property "env" is not allowed; did you mean "environment"?',
  ],
  [
    closed({ server: closed({ port: {} }, ["port"]) }),
    { server: {}, port: 1 },
    '/port: property "port" is not allowed here; move it into /server',
  ],
  [
    closed({ name: {}, server: closed({}) }),
    { server: { name: 1 } },
    '/server/name: property "name" is not allowed here; move it to the top level',
  ],
  [
    needs("color", "colour"),
    { colr: 1 },
    '/color: missing required property "color"; is "colr" a misspelling of it?',
    '/colour: missing required property "colour"',
  ],
]);

test.each([
  ["exclude", "include"],
  ["maxSize", "minSize"],
  ["disable_cache", "enable_cache"],
  ["unsafeMode", "safeMode"],
  ["files", "files-exclude"],
  ["decodeBody", "encodeBody"],
  ["imports", "exports"],
])("%s is not taken for %s", (given, declared) => {
  expect(lines(closed({ [declared]: {} }), { [given]: 1 })[0]).toContain(
    `the allowed property is "${declared}"`,
  );
  expect(lines({ enum: [declared, 0] }, given)[0]).not.toContain("did you mean");
});

test("an enum is listed in full up to 40 values, and else from the nearest", () => {
  expect(lines({ enum: numbered(40) }, "x")[0]).toContain('or "item-j39", found');
  expect(lines({ enum: numbered(500) }, "item-h497 ")[0]).toMatch(
    /^: expected "item-h497", .* or 488 others/,
  );
});

test("advice stays on one short line, and is in params for messages to use", () => {
  const long = `a\n\u001b${"b".repeat(5000)}`;
  const schema = {
    anyOf: numbered(50).map((name) => ({
      title: long + name,
      pattern: `^${name}`,
      patternErrorMessage: name + long,
    })),
  };
  const [{ message }] = evaluate("x", schema).issues;
  expect([message.length <= 1201, /\p{Cc}/u.test(message)]).toEqual([true, false]);
  const messages = {
    additionalProperties: ({ property, belongsIn }) => `${property} nach ${belongsIn}`,
  };
  const result = compile(closed({ a: closed({ b: {} }) }), { messages }).evaluate({ b: 1 });
  expect(result.prefix("/body").issues[0].message).toBe("b nach /body/a");
});

saying("advice that would mislead is not given", [
  [
    { anyOf: [closed({ path: text }), closed({ git: text }, ["git"])] },
    { gti: "x" },
    '/gti: property "gti" is not allowed; did you mean "git"?',
  ],
  [{ enum: ["gt", "gte", "eq"] }, "lte", ': expected "gt", "gte" or "eq", found another string'],
  [
    { enum: ["none", "node16", "nodenext"] },
    "node",
    ': expected "none", "node16" or "nodenext", found another string',
  ],
  [
    { enum: ["root", "admin"], not: { const: "root" } },
    "rot",
    ': expected "root" or "admin", found another string',
  ],
  ...["dontUseTls", "neverUseTls", "preventUseTls"].map((name) => [
    closed({ useTls: {} }),
    { [name]: true },
    `/${name}: property "${name}" is not allowed; the allowed property is "useTls"`,
  ]),
  [
    closed({ defaults: closed({ run: { type: "object" } }) }),
    { run: "x" },
    '/run: property "run" is not allowed; the allowed property is "defaults"',
  ],
  [
    closed({
      push: closed({ branches: {} }),
      pull: closed({ branches: {} }),
      branch_protection_rule: {},
    }),
    { push: {}, branches: [] },
    '/branches: property "branches" is not allowed here; move it into /push',
  ],
  [
    { dependentRequired: { shell: ["run"] } },
    { shell: "bash" },
    '/run: missing property "run", which "shell" requires; or remove "shell"',
  ],
  [
    { anyOf: [{ type: "number" }, { ...text, pattern: "^x" }] },
    "5",
    ": expected a number or a string matching /^x/; remove the quotes",
  ],
  [
    { oneOf: [needs("token"), needs("user", "password")] },
    { token: 1, user: 1, password: 1 },
    ': properties "token" and "user" cannot be used together; keep "token", or else "user" and "password"',
  ],
]);

saying("what follows from a mistake is no issue of its own", [
  [
    {
      anyOf: [
        closed({ type: { const: "card" }, number: text, cvc: text }, ["type", "number", "cvc"]),
        closed({ type: { const: "bank" }, iban: text }, ["type", "iban"]),
      ],
    },
    {},
    '/type: missing required property "type", which is "card" or "bank"',
  ],
  [
    {
      properties: { tls: { type: "boolean" } },
      if: is("tls", true),
      else: { properties: { cert: false } },
    },
    { tls: "true", cert: "x" },
    "/tls: expected boolean, found string; remove the quotes",
  ],
  [
    { dependentSchemas: { a: { not: needs("b") }, b: { not: needs("a") } } },
    { a: 1, b: 1 },
    '/b: property "b" is not allowed together with "a"; keep one',
  ],
  [
    { propertyNames: { enum: ["dev", "prod"] }, required: ["prod"] },
    { prd: 1 },
    '/prd: invalid property name: expected "dev" or "prod", found another string; did you mean "prod"?',
  ],
]);

test("a suggestion outlasts the alternatives that do not fit in the message", () => {
  const patterns = numbered(6).map((name) => ({
    pattern: `^${name}${"[Aa]".repeat(40)}$`,
    title: name.repeat(5),
  }));
  const [{ message }] = evaluate("iterabel", {
    anyOf: [{ enum: [...numbered(30), "iterable"] }, ...patterns],
  }).issues;
  expect(message).toMatch(/did you mean "iterable"\?$/);
});

const integer = { type: "integer" };
const dictionary = (additionalProperties, more = {}) => ({
  type: "object",
  additionalProperties,
  ...more,
});
const job = closed({ run: text, timeout: integer }, ["run"]);

saying("a property in the wrong place is one issue, which says where it belongs", [
  [
    closed({ a: closed({ b: closed({ c: closed({ key: text }) }) }) }),
    { key: "x", a: { b: { c: {} } } },
    '/key: property "key" is not allowed here; move it into /a/b/c',
  ],
  [
    closed({ restart: text, pods: { items: closed({ ports: { items: closed({}) } }) } }),
    { pods: [{ ports: [{ restart: "no" }] }] },
    '/pods/0/ports/0/restart: property "restart" is not allowed here; move it to the top level',
  ],
  [
    closed({ jobs: dictionary(job) }),
    { jobs: { a: { run: "x" }, b: { run: "x" } }, timeout: 1 },
    '/timeout: property "timeout" is not allowed here; move it into /jobs/a or /jobs/b',
  ],
  [
    closed({ jobs: dictionary(job) }),
    { jobs: { a: {}, run: "x" } },
    "/jobs/run: expected object, found string; move it into /jobs/a",
  ],
  [
    closed({ jobs: dictionary(job) }),
    { test: { run: "x" } },
    '/test: property "test" is not allowed here; move it into /jobs',
  ],
  [
    closed({ db: closed({ host: text, port: integer }) }, ["db"]),
    { host: "a", port: 1 },
    '/host: property "host" is not allowed here; move "host" and "port" into /db',
  ],
  [
    closed({ db: closed({ port: integer }) }),
    { port: 1, db: { port: 2 } },
    '/port: property "port" is not allowed here; it belongs in /db, which has one already, so merge the two',
  ],
  [
    closed({ name: text, db: closed({ port: integer }) }),
    { name: "a", db: { name: "b" } },
    '/db/name: property "name" is not allowed; the allowed property is "port"',
  ],
  [
    closed({ db: closed({ port: integer }, ["port"]) }),
    { db: { db: { port: 1 } } },
    '/db/db: property "db" is not allowed; remove it, and move its contents up a level',
  ],
  [
    needs("city", "days"),
    { input: { city: "a", days: 1 } },
    '/city: missing required property "city"; move "city" and "days" here from /input',
  ],
  [
    { properties: { db: needs("port") } },
    { db: {}, port: 1 },
    '/db/port: missing required property "port"; move it here from the top level',
  ],
  [
    dictionary(job, { properties: { defaults: closed({ shell: text }) } }),
    { default: { shell: "sh" } },
    '/default/run: missing required property "run"; is "default" a misspelling of "defaults"?',
  ],
]);

const include = { ...needs("include"), properties: { include: text } };

saying("a way out is offered only if it is one", [
  [
    { anyOf: [closed({ mode: integer }), include] },
    { mode: [] },
    "/mode: expected integer, found array",
  ],
  [
    { anyOf: [include, closed({ url: text }, ["url"])] },
    { link: "x" },
    '/url: missing required property "url"',
    '/link: property "link" is not allowed; the allowed properties are "include" and "url"',
  ],
  [{ anyOf: [needs("$ref"), needs("url")] }, {}, '/url: missing required property "url"'],
  [
    { anyOf: [needs("$ref"), needs("url")] },
    { ref: 1 },
    '/$ref: missing required property "$ref"; is "ref" a misspelling of it?',
  ],
  [
    { dependentRequired: { key: ["cert"] }, not: needs("cert", "acme") },
    { key: 1, acme: 1 },
    '/cert: remove "key": it requires "cert", which cannot be used together with "acme"',
  ],
  [
    { dependentRequired: { key: ["cert"] }, required: ["key"] },
    { key: 1 },
    '/cert: missing property "cert", which "key" requires',
  ],
  [
    { if: is("a", 1), then: needs("b"), else: needs("b", "c") },
    {},
    '/b: missing required property "b"',
    '/c: unless "a" is 1, missing required property "c"',
  ],
  [
    closed({ ports: { type: "array", items: integer } }),
    { port: 80 },
    '/port: property "port" is not allowed; did you mean "ports", which is an array whose items are each an integer?',
  ],
]);

saying("the shape that was meant is shown", [
  [
    { anyOf: [{ type: "array", items: text }, dictionary(text)] },
    [{ a: "b" }, { c: "d" }],
    "/0: expected string, found object; or else replace the whole array with an object",
  ],
  [
    { anyOf: [{ ...text, pattern: "^\\d+s$" }, { type: "null" }] },
    [],
    ": expected string or null, found array; text must be a string matching /^\\d+s$/",
  ],
  [
    { format: "date", pattern: "^2" },
    "1999-01-01",
    ': expected a string such as "2024-01-31" and matching /^2/',
  ],
  [closed({ a: {} }), '{"a": 1}', ": expected object, found string; remove the quotes"],
  [text, false, ": expected string, found boolean; put it in quotes"],
  [{ const: true }, false, ": expected true"],
  [closed({ a: text }, ["a"]), { a: null }, "/a: expected string, found null"],
  [
    closed({ size: { type: ["integer", "null"], minimum: 1 } }, ["size"]),
    {},
    '/size: missing required property "size", which is an integer of at least 1 or null',
  ],
]);

saying("what several rules say is said once, and what differs is not lost", [
  [
    { oneOf: [needs("a"), needs("b")], dependentSchemas: { a: { properties: { b: false } } } },
    { a: 1, b: 1 },
    ': properties "a" and "b" cannot be used together; keep one',
  ],
  [{ ...needs("a"), minProperties: 1 }, {}, '/a: missing required property "a"'],
  [
    { allOf: [{ contains: { const: 1 } }, { contains: { const: 2 } }] },
    [],
    ": expected at least 1 item that is 1, found 0",
    ": expected at least 1 item that is 2, found 0",
  ],
]);

test("reading issues runs no format or keyword of the user's", () => {
  const calls = [];
  const formats = { date: (value) => calls.push(value) < 0 };
  const keywords = [{ name: "odd", link: () => (value) => calls.push(value) < 0 }];
  const schema = closed({ at: { ...text, format: "date" }, n: { ...integer, odd: true } });
  const { evaluate } = compile(schema, { formats, keywords, validateFormats: true });
  const results = [{ at: 1 }, { at: "x" }, { att: "x" }, { n: "1" }].map(evaluate);
  const before = [...calls];
  expect(results.map(({ issues }) => issues.length)).not.toContain(0);
  expect(calls).toEqual(before);
});

test("advice goes by what the data held when it was evaluated", () => {
  const { evaluate } = compile(closed({ db: closed({ port: integer }), host: text }));
  for (const make of [() => ({ port: 1, db: { port: 2 } }), () => ({ body: { host: "a" } })]) {
    const data = make();
    const result = evaluate(data);
    for (const inner of [...Object.values(data), data])
      for (const name in inner) delete inner[name];
    expect(result.issues).toEqual(evaluate(make()).issues);
  }
});

test("a name that a default has filled in is still suggested", () => {
  const { issues } = evaluate({ retreis: 1 }, closed({ retries: { default: 3 } }), {
    withDefaults: true,
  });
  expect(issues[0].params.suggestion).toBe("retries");
});

test("an invalid default keeps the user's own words, unless they have some for defaults", () => {
  const schema = { properties: { a: { default: {}, required: ["b"] } } };
  const said = (messages) =>
    evaluate({}, schema, { withDefaults: true, messages }).issues[0].message;
  expect(said({ required: "fehlt" })).toBe("fehlt");
  expect(said({ required: "fehlt", default: ({ reason }) => `Vorgabe: ${reason}` })).toBe(
    "Vorgabe: fehlt",
  );
});

test("explain gives a line for each issue, whatever their texts hold", () => {
  const schema = { properties: { "a\nb": { ...text, errorMessage: "one\ntwo" } }, required: ["c"] };
  expect(evaluate({ "a\nb": 1 }, schema).explain().split("\n")).toEqual([
    "'/a\\nb': one\\ntwo",
    `'/c': missing required property "c"`,
  ]);
  expect(evaluate(1, true).explain()).toBe("");
});

saying("a name that belongs somewhere else", [
  [
    closed({ services: dictionary(closed({ image: text })) }),
    { services: { web: { image: "a", db: { image: "b" } } } },
    '/services/web/db: property "db" is not allowed here; move it into /services',
  ],
  [
    closed({ components: closed({ schemes: { type: "object" } }) }),
    { components: { schemes: { a: 1 } }, schemes: { b: 2 } },
    '/schemes: property "schemes" is not allowed here; it belongs in /components, which has one already, so merge the two',
  ],
  [
    closed({ job: closed({ spec: closed({ template: text }, ["template"]) }) }),
    { job: { template: "a" } },
    '/job/template: property "template" is not allowed here; move it into /job/spec',
  ],
  [
    { patternProperties: { "^/": true, "^x-": true }, additionalProperties: false },
    { pets: 1 },
    '/pets: property "pets" is not allowed; other names must match /^// or /^x-/',
  ],
  [
    { anyOf: [text, closed({ target: integer })] },
    { 8080: 80 },
    '/8080: property "8080" is not allowed; the allowed property is "target"; or else a string',
  ],
]);
