import { pickOptions, unlessIndex } from "@ogive/core-domain/lenient";
import { checkCount, DEFAULT_SEED, MAX_SAMPLES } from "./sampling/samples.js";

export interface Options {
  /** How many samples to draw where there is no exact answer: 100,000 by default. */
  samples?: number;
  /** Any finite number: 1 by default. */
  seed?: number;
  /** False samples everything, as a check on the exact answers. */
  exact?: boolean;
}

/** The most samples that a run stores. A longer one takes its quantiles from a sketch. */
export const MAX_STORED: number = 2 ** 21;

/** The most threads that may share a long run. */
export const MAX_THREADS: number = 64;

/**
 * The options with their defaults. A misspelt or invalid one throws an error that names it.
 *
 * @example
 * checkedOptions({ seed: 7 }).samples; // => 100000
 */
export function checkedOptions(options: Options): Required<Options> {
  const picked = pickOptions(unlessIndex(options), ["samples", "seed", "exact"]);
  const { samples = 100_000, seed = DEFAULT_SEED, exact = true } = picked;
  checkCount("samples", samples, 1, MAX_SAMPLES);
  if (!Number.isFinite(seed)) throw new TypeError(`seed must be a finite number, not ${seed}`);
  if (typeof exact !== "boolean") throw new TypeError(`exact must be true or false, not ${exact}`);
  return { samples, seed, exact };
}
