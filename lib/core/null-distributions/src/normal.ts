import type { SymmetricLaw, Tails } from "@ogive/core-hypothesis/inference";
import { invnorm } from "@ogive/special-invnorm/formula";
import { normcdf } from "@ogive/special-normcdf/formula";

export const NORMAL: SymmetricLaw = { sf: (z) => normcdf(-z), isf: (p) => -invnorm(p) };

/**
 * The tails of a sum of ranks that lies `excess` above its mean, by the normal approximation.
 *
 * @param correction - whether to allow half a step for continuity
 */
export function rankSumTails(excess: number, variance: number, correction: boolean): Tails {
  const [stdev, slack] = [Math.sqrt(variance), correction ? 0.5 : 0];
  return [normcdf((slack + excess) / stdev), normcdf((slack - excess) / stdev)];
}
