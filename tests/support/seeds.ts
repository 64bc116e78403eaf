/** `SEED=7 SCALE=10` gives the seeded suites other cases, and ten times as many. */
export const SEED = Number(process.env.SEED ?? 1);
export const SCALE = Number(process.env.SCALE ?? 1);
