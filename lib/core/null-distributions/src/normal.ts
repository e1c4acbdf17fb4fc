import { type SymmetricLaw, type Tails, tailsAt } from "@ogive/core-hypothesis/inference";
import { invnorm } from "@ogive/special-invnorm/formula";
import { logNormcdf, normcdf } from "@ogive/special-normcdf/formula";

/** The standard normal distribution. */
export const NORMAL: SymmetricLaw = {
  sf: (z) => normcdf(-z),
  logsf: (z) => logNormcdf(-z),
  isf: (p) => -invnorm(p),
};

/**
 * The tails of a sum of ranks that lies `excess` above its mean, by the normal approximation.
 *
 * @param correction - whether to allow half a step for continuity
 */
export function rankSumTails(excess: number, variance: number, correction: boolean): Tails {
  const stdev = Math.sqrt(variance);
  return tailsAt(excess / stdev, NORMAL, correction ? 0.5 / stdev : 0);
}
