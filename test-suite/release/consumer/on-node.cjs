// Prints what each entry point exports through `import` and through `require`, and uses Node's.
const ENTRIES = [
  "",
  "/ajv",
  "/core",
  "/formats",
  "/http",
  "/lint",
  "/locales",
  "/mini",
  "/node",
  "/openapi",
  "/runtime",
  "/standalone",
  "/testing",
];

async function use(load) {
  const entries = await Promise.all(ENTRIES.map((entry) => load(`json-assay${entry}`)));
  const [main, node, testing] = ["", "/node", "/testing"].map(
    (entry) => entries[ENTRIES.indexOf(entry)],
  );
  const { check } = await node.loadSchema("schema.json");
  return {
    exports: entries.map((entry) => Object.keys(entry).sort()),
    verdicts: [
      new main.Evaluator().evaluate("x", { format: "date" }, { validateFormats: true }).valid,
      check(node.parseData("mail: a@b")),
      testing.matchers.toMatchJsonSchema({}, "schema.json").pass,
    ],
  };
}

Promise.all([use((name) => import(name)), use(require)]).then((both) =>
  console.log(JSON.stringify(both)),
);
