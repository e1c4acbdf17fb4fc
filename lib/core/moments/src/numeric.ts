import { exp, log } from "@ogive/core-elementary";
import {
  converged,
  estimateIntegral,
  type IntegralEstimate,
  sumOfEstimates,
} from "@ogive/core-quadrature";
import type { Inverse } from "@ogive/core-roots";

/** The mean and the deviation, and the standardized third and fourth cumulants. */
export interface FourMoments {
  mean: number;
  stdev: number;
  skewness: number;
  kurtosis: number;
}

/** Moments of which the costly ones are found only when they are read. */
function lazyMoments(
  mean: number,
  find: Record<Exclude<keyof FourMoments, "mean">, () => number>,
): FourMoments {
  return {
    mean,
    get stdev() {
      return find.stdev();
    },
    get skewness() {
      return find.skewness();
    },
    get kurtosis() {
      return find.kurtosis();
    },
  };
}

/** Panels in the depth −ln p, from the median to a probability of 1e-100. */
const DEPTHS = [Math.LN2, 3, 10, 24, 50, 230];

/** The integral of `f` beyond `end`, if it keeps falling at its rate there, as a power tail does. */
function remainder(f: (depth: number) => number, end: number): IntegralEstimate {
  const [last, before, earlier] = [f(end), f(end - 20), f(end - 40)];
  if (last === 0) return { value: 0, error: 0, size: 0 };
  const [value, check] = [before / last, earlier / before].map((ratio) => (20 * last) / log(ratio));
  // One that does not fall may be too small to matter, but has no value to give.
  if (!(before / last > 1.001)) return { value: 0, error: 1e16 * Math.abs(last), size: 0 };
  return { value, error: Math.abs(value - check) || 0, size: Math.abs(value) };
}

/** The mean of a variable, as the integral of its quantile over (0, 1), with its error. */
export function meanByQuantile(inverse: Inverse): IntegralEstimate {
  const sides = [false, true].flatMap((upper) => {
    const f = (depth: number): number => exp(-depth) * inverse(exp(-depth), upper);
    return [estimateIntegral(f, DEPTHS), remainder(f, DEPTHS[DEPTHS.length - 1])];
  });
  return sumOfEstimates(sides);
}

/**
 * Moments as integrals of the quantile. Each is found when it is read, and is NaN unless its
 * integral has converged to `tolerance`, which by default allows for a rough quantile.
 */
export function momentsByQuantile(inverse: Inverse, tolerance = 1e-4): FourMoments {
  // The integrals share most of their points.
  const known = new Map<number, number>();
  const quantile: Inverse = (p, upper) => {
    const key = upper ? p : -p;
    const x = known.get(key) ?? inverse(p, upper);
    known.set(key, x);
    return x;
  };
  // Measured from the median, a large common part costs no digits.
  const median = quantile(0.5, false);
  const offset = meanByQuantile((p, upper) => quantile(p, upper) - median);
  const mean = median + offset.value;
  // In units of the mean deviation, the powers cannot overflow or underflow.
  const unit = offset.size;
  const central = (k: number): number => {
    const power: Inverse = (p, upper) => ((quantile(p, upper) - median - offset.value) / unit) ** k;
    return converged(meanByQuantile(power), tolerance);
  };
  return lazyMoments(
    converged({ ...offset, value: mean, size: unit + Math.abs(median) }, tolerance),
    {
      stdev: () => unit && unit * Math.sqrt(central(2)),
      skewness: () => central(3) / central(2) ** 1.5,
      kurtosis: () => central(4) / central(2) ** 2 - 3,
    },
  );
}

/** A lesser power changes only the scale of the deviations, and might make them underflow. */
const LEAST_POWER = 1e-30;

/**
 * The moments of X = c Yᵖᵒʷᵉʳ.
 *
 * @param power - any number but 0
 * @param logMoment - ln E[Yᵗ], or Infinity where that diverges
 * @param logInverse - the quantile of ln Y, for when X is so narrow that raw moments cancel
 * @param scaled - c eˣ, which may be in range where neither factor is
 */
export function momentsOfPower(
  power: number,
  logMoment: (t: number) => number,
  logInverse: Inverse,
  scaled: (x: number) => number = exp,
): FourMoments {
  const logMean = logMoment(power);
  const mean = scaled(logMean);
  // ln E[(X / mean)ᵏ]
  const [second, third, fourth] = [2, 3, 4].map((k) => logMoment(k * power) - k * logMean);
  if (second < 0.05 && fourth < 1) {
    const stretch = Math.max(LEAST_POWER / Math.abs(power), 1);
    const deviation: Inverse = (p, upper) =>
      Math.expm1(stretch * power * logInverse(p, upper) - stretch * logMean);
    const relative = (): FourMoments => momentsByQuantile(deviation, 1e-12);
    return lazyMoments(mean, {
      stdev: () => (mean * relative().stdev) / stretch,
      skewness: () => relative().skewness,
      kurtosis: () => relative().kurtosis,
    });
  }
  // Each is led by its highest moment, which may overflow only if the result does.
  const share = -Math.expm1(-second);
  const thirdShare = 1 - 3 * exp(second - third) + 2 * exp(-third);
  const fourthShare = 1 - 4 * exp(third - fourth) + 6 * exp(second - fourth) - 3 * exp(-fourth);
  const orInfinity = (x: number): number => (Number.isNaN(x) ? Infinity : x);
  return {
    mean,
    stdev: orInfinity(scaled(logMean + second / 2) * Math.sqrt(share)),
    skewness: orInfinity((exp(third - 1.5 * second) * thirdShare) / share ** 1.5),
    kurtosis: orInfinity((exp(fourth - 2 * second) * fourthShare) / share ** 2 - 3),
  };
}
