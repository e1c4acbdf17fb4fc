// The memory layout that src/lanes.ts and assembly/module.ts share.
import { SUMS } from "@ogive/core-strided/regions";

/** Values that are summed at a time. They fit in the first-level cache. */
export const BLOCK = 2048;

/** A block's values are split among this many sums, so that no step waits for the one before. */
export const LANES = 4;

// In bytes. The totals, errors and drifts each have a number for each lane.
export const BASE = SUMS;
export const TOTALS = BASE + 1024;
export const ERRORS = TOTALS + 8 * LANES;
export const DRIFTS = ERRORS + 8 * LANES;
export const EXTREMES = DRIFTS + 8 * LANES;
export const INPUT = BASE + 2048;
