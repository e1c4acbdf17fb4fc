import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-erlang-support";
import { moments as gamma } from "@ogive/dists-gamma-moments";

/**
 * The moments, median, mode and entropy of an Erlang variable: a gamma with a whole shape.
 *
 * @param k - number of stages, a whole number
 * @param rate - rate of each, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(3, 1.5).mean; // => 2
 * variance(3, 1.5); // => ~1.333
 */
export const moments: Moments<[k: number, rate: number]> = familyMoments(support, gamma);

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
