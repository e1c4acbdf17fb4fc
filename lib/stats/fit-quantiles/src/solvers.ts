// For each family, the member that has two given quantiles.
import { exp, isModerate, log, log1p, logRatio, scaledExp } from "@ogive/core-elementary";
import { rescale } from "@ogive/core-roots";
import { rootNear } from "@ogive/core-roots/bracket";
import { LOGCDF, LOGSF } from "@ogive/core-tails";
import { quantile as normalQuantile } from "@ogive/dists-normal-quantile";
import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { gammaInverse } from "@ogive/core-incomplete-gamma/inverse";

export type Pair = [number, number];

/** Both pairs are in increasing order. */
export type Solver = (p: Pair, x: Pair) => Pair;

const deviateOf = (p: number): number => normalQuantile(p, 0, 1);
const logit = (p: number): number => logRatio(p, 1 - p);
const logHazard = (p: number): number => log(-log1p(-p));

/** The line through two points (z, x): its value at 0, and its slope. */
function line([z0, z1]: number[], [x0, x1]: number[]): Pair {
  const slope = Number.isFinite(x1 - x0) ? (x1 - x0) / (z1 - z0) : x1 / (z1 - z0) - x0 / (z1 - z0);
  return [Math.abs(z0) < Math.abs(z1) ? x0 - slope * z0 : x1 - slope * z1, slope];
}

/** The same for ln(x / x₀), which keeps the digits of close values. */
function logLine(z: number[], [x0, x1]: Pair): Pair {
  return line(z, [0, logRatio(x1, x0)]);
}

export const normal: Solver = (p, x) => line(p.map(deviateOf), x);

export const logistic: Solver = (p, x) => line(p.map(logit), x);

export const lognormal: Solver = (p, x) => {
  const [shift, sigma] = logLine(p.map(deviateOf), x);
  return [log(x[0]) + shift, sigma];
};

export const weibull: Solver = (p, x) => {
  const [shift, slope] = logLine(p.map(logHazard), x);
  return [1 / slope, scaledExp(shift, x[0])];
};

/** The ratio of two quantiles depends on the shape alone, and falls as that grows. */
export const gamma: Solver = (p, x) => {
  function miss(shape: number): number {
    const rootAt = gammaInverse(shape);
    const [low, high] = p.map((each) => rootAt(each, false));
    const spread = isModerate(low.value) ? logRatio(high.value, low.value) : high.log - low.log;
    return spread - logRatio(x[1], x[0]);
  }
  const shape = rootNear(miss, lognormal(p, x)[1] ** -2);
  const high = gammaInverse(shape)(p[1], false);
  return [shape, isModerate(high.value) ? high.value / x[1] : rescale(high, 1, 1 / x[1])];
};

/**
 * For each first shape, one second shape meets the lower point. Along those pairs, the cdf at the
 * upper point rises with the first shape (van Dorp and Mazzuchi 2000).
 */
export const beta: Solver = (p, x) => {
  /** How far the cdf is below its level at point i, in log-odds. */
  function shortfall(i: number, a: number, b: number): number {
    const tailAt = betaTails(a, b);
    const [share, rest] = [x[i], 1 - x[i]];
    return logit(p[i]) - (tailAt(share, rest, LOGCDF) - tailAt(share, rest, LOGSF));
  }
  const partnerOf = (a: number): number =>
    rootNear((b) => shortfall(0, a, b), a * exp(-logit(x[0])));
  function miss(a: number): number {
    const b = partnerOf(a);
    if (b > 0 && a + b < Infinity) return shortfall(1, a, b);
    return b === 0 ? Infinity : -Infinity;
  }
  // For large shapes the log-odds are normal, with the variance 1 / a + 1 / b.
  const [, sigma] = normal(p, [0, logRatio(x[1], x[0]) + log1p((x[1] - x[0]) / (1 - x[1]))]);
  const a = rootNear(miss, 1 / (1 - x[0]) / sigma ** 2);
  return [a, partnerOf(a)];
};
