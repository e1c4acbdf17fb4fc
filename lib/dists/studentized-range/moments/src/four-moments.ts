import { exp, expm1, log } from "@ogive/core-elementary";
import { type FourMoments, heavyTailed } from "@ogive/core-moments";
import { integral } from "@ogive/core-quadrature";
import { logGammaRatio } from "@ogive/core-stirling";
import { logRangeDensity, typicalRange } from "@ogive/dists-studentized-range-pdf/range";

/** Takes means over the range of r normal variables. They share their values of its density. */
function averagerOf(r: number): (f: (w: number) => number) => number {
  const known = new Map<number, number>();
  const density = (w: number): number => {
    const value = known.get(w) ?? exp(logRangeDensity(w, r) - log(w));
    known.set(w, value);
    return value;
  };
  // The range's deviation shrinks as its usual size grows. Its upper tail is the longer.
  const usual = typicalRange(r);
  const cuts = [-10, -3, 0, 4, 12, 40, 100].map((k) =>
    Math.max(usual + k / Math.max(usual / 3, 1), 1e-20),
  );
  return (f) => integral((w) => f(w) * density(w), [...new Set(cuts)], 1e-15 * usual * usual);
}

/** The second to fourth central moments at a mean of 1, given the logarithms of the raw ones. */
function centralOf(logRaw: number[]): number[] {
  const [second, third, fourth] = logRaw.map(expm1);
  return [second, third - 3 * second, fourth - 4 * third + 6 * second];
}

/**
 * Q is the range over S. Over its mean it is (1 + A) (1 + B), for independent A and B of mean 0, so
 * its central moments follow from theirs. Its raw moments would cancel.
 */
export function studentizedRangeMoments(r: number, v: number): FourMoments {
  const average = averagerOf(r);
  const meanRange = average((w) => w);
  // ln E[S⁻ᵏ], for k < v.
  const logInverse = (k: number): number => -logGammaRatio((Math.min(v, 1e30) - k) / 2, k / 2);
  const [b2, b3, b4] = centralOf([2, 3, 4].map((k) => logInverse(k) - k * logInverse(1)));
  const central = (f: (a: number, c: number) => number): number =>
    average((w) => f(w / meanRange - 1, w / meanRange));
  const second = v > 2 ? central((a, c) => a * a + b2 * c * c) : Infinity;
  const third = central((a, c) => a ** 3 + c * c * (3 * b2 * a + b3 * c));
  const fourth = central((a, c) => a ** 4 + c * c * (6 * b2 * a * a + c * (4 * b3 * a + b4 * c)));
  const mean = v > 1 ? meanRange * exp(logInverse(1)) : Infinity;
  return {
    mean,
    stdev: mean * Math.sqrt(second),
    skewness: heavyTailed(v, 3, third / second ** 1.5),
    kurtosis: heavyTailed(v, 4, fourth / second ** 2 - 3),
  };
}
