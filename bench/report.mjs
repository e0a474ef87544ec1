import { SHAPES } from "./shape-workloads.mjs";

export const PEERS = ["ajv", "ata", "ata-interpreted", "tjs", "typebox", "schemasafe", "cfworker"];
const GENERATORS = ["ajv", "ata", "tjs", "typebox", "schemasafe"];

const isFigure = (value) => typeof value === "number";
const row = (cells) => `| ${cells.join(" | ")} |`;

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export function table(title, byWorkload, unit) {
  const rows = Object.entries(byWorkload);
  const engines = Object.keys(rows[0]?.[1] ?? {});
  if (engines.length === 0) return "";
  const notes = rows.flatMap(([name, times]) =>
    engines
      .filter((engine) => !isFigure(times[engine]))
      .map((engine) => `- ${engine} on ${name}: ${times[engine]}`),
  );
  const cell = (time) => (isFigure(time) ? Math.round(time / unit) : "–");
  return [
    `${title}\n`,
    row(["Workload", ...engines]),
    row(["---", ...engines.map(() => "--:")]),
    ...rows.map(([name, times]) => row([name, ...engines.map((engine) => cell(times[engine]))])),
    "",
    ...notes,
    "",
  ].join("\n");
}

/** For each workload that both can run: the time of the fastest of `theirs`, over that of `ours`. */
export const ratios = (byWorkload, ours, theirs) =>
  Object.entries(byWorkload).flatMap(([name, times]) => {
    const figures = theirs.map((engine) => times[engine]).filter(isFigure);
    return figures.length > 0 && isFigure(times[ours])
      ? [{ name, ratio: Math.min(...figures) / times[ours] }]
      : [];
  });

export function summary({ warm, first, later, invalid, defaults, converted }) {
  const againstBest = ratios(warm, "auto", PEERS);
  const comparisons = [
    ["Warm `check` against Ajv", ratios(warm, "auto", ["ajv"])],
    [
      "Our `Ajv` class against Ajv, but for the shapes",
      ratios(warm, "class", ["ajv"]).filter(({ name }) => !(name in SHAPES)),
    ],
    [
      "Warm `check` against the best peer on each workload",
      againstBest.filter(({ name }) => !(name in SHAPES)),
    ],
    ["The same, on the five shapes", againstBest.filter(({ name }) => name in SHAPES)],
    ["Warm `check` against Blaze", ratios(warm, "auto", ["blaze"])],
    [
      '`engine: "interpreted"` against ata\'s interpreter',
      ratios(warm, "interpreted", ["ata-interpreted"]),
    ],
    [
      "Schema to first verdict against the best code-generating peer",
      ratios(first, "auto", GENERATORS),
    ],
    ['The same, with `engine: "compiled"`', ratios(first, "compiled", GENERATORS)],
    [
      "The same, with the default engine, after 100 other schemas",
      ratios(later, "auto", GENERATORS),
    ],
    [
      "`evaluate` and terse output, one wrong leaf, against Ajv's `allErrors`",
      ratios(invalid, "terse", ["ajv-all-errors"]),
    ],
    ["`evaluate` and `issues`, against the same", ratios(invalid, "issues", ["ajv-all-errors"])],
    [
      "From invalid data to a serialised problem, against Ajv",
      ratios(invalid, "problem", ["ajv-problem"]),
    ],
    ["`withDefaults` against Ajv's `useDefaults`", ratios(defaults, "defaults", ["ajv-defaults"])],
    ['The same, with `copy: "changed"`', ratios(defaults, "defaults-changed", ["ajv-defaults"])],
    ['The same, with `copy: "none"`', ratios(defaults, "defaults-none", ["ajv-defaults"])],
    ...Object.entries(converted).flatMap(([name, times]) => [
      [
        `Defaults, coercion and removal against Ajv's, on ${name}`,
        ratios({ [name]: times }, "converting", ["ajv-converting"]),
      ],
      [
        'The same, with `copy: "none"`',
        ratios({ [name]: times }, "converting-none", ["ajv-converting"]),
      ],
    ]),
    [
      "Time with `errors` over that with terse output (lower is better)",
      ratios(invalid, "terse", ["errors"]),
      -1,
    ],
    [
      "Time of `evaluate` on valid data over that of `check` (lower is better)",
      ratios(warm, "auto", ["evaluate"]),
      -1,
    ],
  ];
  const rows = comparisons
    .filter(([, list]) => list.length > 0)
    .map(([title, list, order = 1]) => {
      const [worst] = list.sort((a, b) => order * (a.ratio - b.ratio));
      const mean = geometricMean(list.map(({ ratio }) => ratio));
      return row([
        title,
        `${mean.toFixed(2)}x`,
        `${worst.ratio.toFixed(2)}x (${worst.name})`,
        list.length,
      ]);
    });
  return [
    row(["Work", "Geometric mean", "Worst workload", "Workloads"]),
    row(["---", "--:", "---", "--:"]),
    ...rows,
  ].join("\n");
}
