/** Options for `fc.assert`. The seed is fixed; set `SEED` to try other cases. */
export const seeded = (numRuns) => ({ seed: Number(process.env.SEED ?? 1876), numRuns });
