import { estimator } from "../estimator.js";
import type { Operand } from "../graph/value.js";
import type { Options } from "../options.js";

/**
 * The mean above the quantile at p: the expected shortfall. It is that of the top 1 − p of the
 * probability, so a point mass at the quantile counts in part.
 *
 * @param x - the value
 * @param p - from 0 to below 1
 * @param settings - the options of `estimate`
 * @example
 * tailMean(model().normal(0, 1), 0.975); // => ~2.337802792
 */
export function tailMean(x: Operand, p: number, settings?: Options): number {
  const run = estimator(settings);
  return run.estimate(run.tailIntegrand(x, p)).mean;
}

/**
 * What knowing everything before choosing, or one input, adds to the best mean of some options.
 *
 * @param options - the payoff of each
 * @param input - what would be known. It may be any value, such as a noisy forecast or a truth.
 * @param settings - the options of `estimate`
 * @example
 * const { normal } = model();
 * const [x, y] = [normal(0, 1), normal(0, 2)];
 * valueOfInformation([add(x, y), 0]); // => ~0.8920621
 * valueOfInformation([add(x, y), 0], x); // => ~0.3989423
 */
export function valueOfInformation(
  options: readonly Operand[],
  input?: Operand,
  settings?: Options,
): number {
  const run = estimator(settings);
  return Math.max(run.estimate(run.informationIntegrand(options, input)).mean, 0);
}
