/** What consumer/portable.mjs must give on every platform, but for `canGenerateCode`. */
export const EXPECTED = {
  warm: 50,
  deep: true,
  core: false,
  format: true,
  problem: "/query/n",
  mini: "yellow",
  module: true,
  generated: [true, "/mail"],
};

export const PRINT =
  'import("./portable.mjs").then(({ exercise }) => exercise()).then((all) => console.log(JSON.stringify(all)))';
