/** `ASSAY_FUZZ` multiplies the number of runs, and `ASSAY_SEED` chooses other ones. */
const scale = Number(process.env.ASSAY_FUZZ ?? 1);

export const runs = (count: number) => ({
  numRuns: count * scale,
  seed: Number(process.env.ASSAY_SEED ?? 20_201_208),
});

export const isLong = scale > 1;
export const timeout = 60_000 * scale;
