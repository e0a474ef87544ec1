/** `ASSAY_FUZZ` multiplies the number of runs, and `ASSAY_SEED` chooses other ones. */
const scale = Number(process.env.ASSAY_FUZZ ?? 1);

/** `count` is for `.ci/run`, which runs four times as many as `pnpm test` alone. */
export const runs = (count: number) => ({
  numRuns: Math.ceil((count * scale) / 4),
  seed: Number(process.env.ASSAY_SEED ?? 20_201_208),
});

export const isLong = scale > 4;
