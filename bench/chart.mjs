import { geometricMean, ratios } from "./report.mjs";

const LABELS = {
  auto: "json-assay",
  interpreted: "json-assay, interpreted",
  ajv: "Ajv",
  ata: "ata-validator",
  "ata-interpreted": "ata-validator, interpreted",
  tjs: "tjs",
  typebox: "TypeBox",
  schemasafe: "schemasafe",
  cfworker: "@cfworker/json-schema",
  "JSON.parse": "JSON.parse, for scale",
};
const [WIDTH, LEFT, RIGHT, TOP, ROW] = [720, 200, 60, 44, 28];

/** An SVG bar chart of each engine's warm speed, as a share of json-assay's. */
export function chart(warm) {
  const bars = Object.keys(LABELS)
    .map((engine) => ({
      engine,
      times: geometricMean(ratios(warm, "auto", [engine]).map(({ ratio }) => ratio)),
    }))
    .filter(({ times }) => times > 0)
    .sort((a, b) => a.times - b.times);
  const rows = bars.map(({ engine, times }, index) => {
    const y = TOP + index * ROW;
    const length = ((WIDTH - LEFT - RIGHT) * bars[0].times) / times;
    const fill = LABELS[engine].startsWith("json-assay") ? "#0b6bcb" : "#9aa4b1";
    return `<text x="${LEFT - 10}" y="${y + 14}" text-anchor="end">${LABELS[engine]}</text>
<rect x="${LEFT}" y="${y}" width="${length.toFixed(1)}" height="20" fill="${fill}"/>
<text x="${(LEFT + length + 6).toFixed(1)}" y="${y + 14}">${(100 / times).toFixed(times > 20 ? 1 : 0)}%</text>`;
  });
  const height = TOP + bars.length * ROW + 10;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13" fill="#1f2328">
<title>Warm verdicts per second, relative to json-assay</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="26" font-weight="bold">Warm verdicts per second, relative to json-assay (geometric mean; longer is faster)</text>
${rows.join("\n")}
</svg>
`;
}
