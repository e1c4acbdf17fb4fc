import { betaInverse } from "@ogive/core-incomplete-beta/inverse";
import { type Inverse, rescale } from "@ogive/core-roots";
import { betaLawsAt } from "./beta-laws.js";
import { noncentralBetaTail } from "./beta-tails.js";
import { mixedInverse, patnaikApproximation } from "./inverse.js";

/** The quantile of `scale` times the odds of a beta law whose shape `a` is raised by a Poisson count. */
export function noncentralOddsQuantile(a: number, b: number, mean: number, scale: number): Inverse {
  if (mean === 0) {
    const roots = betaInverse(a, b);
    return (p, upper) => rescale(roots(p, upper), 1, scale);
  }
  const solve = mixedInverse(
    (x) => betaLawsAt(x, scale, b),
    (x, tail) => noncentralBetaTail(x, scale, a, b, mean, tail),
    a,
    mean,
  );
  const match = patnaikApproximation(a, mean);
  const rough = betaInverse(match.shape, b);
  return (p, upper) => solve(p, upper, match.scale * rescale(rough(p, upper), 1, scale)).value;
}
