import { clamp } from "@ogive/core-domain";
import { log, logSumExp, scaledExp } from "@ogive/core-elementary";
import { logIntegral } from "@ogive/core-quadrature";
import { halfHarmonicMean } from "@ogive/core-saddle-point/binomial";
import { logNormcdf } from "@ogive/special-normcdf/formula";

/** Over this many counts at each end, a ramp hands the terms from a sum to an integral. */
const EDGE = 200;

/** The ramp is a normal cdf with this deviation, so smooth that the integral equals the sum. */
const RAMP = 10;

const logInner = (k: number): number => logNormcdf((k - EDGE / 2) / RAMP);

/**
 * ln Σ e^logTerm(k, n − k) over all counts, in bounded time. The terms must be smooth, with one
 * peak in the log-odds of k. The search for it starts from the law with shapes `a` and `b`.
 */
export function logSumOver(
  logTerm: (k: number, rest: number) => number,
  n: number,
  a: number,
  b: number,
): number {
  const isShort = n <= 2 * EDGE;
  let sum = -Infinity;
  for (let k = 0; k <= (isShort ? n : EDGE); k++) {
    const ends = (): number => logSumExp(logTerm(k, n - k), logTerm(n - k, k));
    sum = logSumExp(sum, isShort ? logTerm(k, n - k) : ends() + logInner(EDGE - k));
  }
  if (isShort) return sum;

  const least = Math.min(a, b);
  const fewer = clamp(n * (least / (a + b)), EDGE, n / 2);
  const odds = fewer / (n - fewer);
  const logIntegrand = (s: number): number => {
    const own = scaledExp(s, odds);
    const [near, far] = [n / (1 + 1 / own), n / (1 + own)];
    if (!(Math.min(near, far) > 0)) return -Infinity;
    const ramps = logInner(near) + logInner(far);
    return (
      ramps + (a < b ? logTerm(near, far) : logTerm(far, near)) + log(halfHarmonicMean(near, far))
    );
  };
  const width = Math.min(Math.sqrt(1 / least + 1 / fewer), 1);
  return logSumExp(sum, logIntegral(logIntegrand, 0, width, 1e-13 + 1e-14 / width));
}
