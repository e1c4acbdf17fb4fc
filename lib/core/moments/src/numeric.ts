import { exp, LN_SQRT_2PI, log } from "@ogive/core-elementary";
import type { Inverse } from "@ogive/core-roots";

export interface Shape {
  mean: number;
  stdev: number;
  skewness: number;
  kurtosis: number;
}

const STEP = 1 / 24;

/** Beyond this, the tanh-sinh rule's probabilities are below 1e-100. */
const REACH = 5;

/** Moments as integrals of the quantile over (0, 1), by the tanh-sinh rule (Takahasi and Mori). */
export function shapeByQuantile(inverse: Inverse): Shape {
  const nodes: { below: number; above: number; weight: number }[] = [];
  for (let t = STEP / 2; t < REACH; t += STEP) {
    const p = 1 / (1 + exp(Math.PI * Math.sinh(t)));
    const weight = STEP * Math.PI * Math.cosh(t) * p * (1 - p);
    nodes.push({ below: inverse(p, false), above: inverse(p, true), weight });
  }
  const average = (f: (x: number) => number): number =>
    nodes.reduceRight(
      (sum, { below, above, weight }) => sum + weight * f(below) + weight * f(above),
      0,
    );
  const mean = average((x) => x);
  // In units of the mean deviation, the powers cannot overflow or underflow.
  const unit = average((x) => Math.abs(x - mean));
  const [second, third, fourth] = [2, 3, 4].map((k) => average((x) => ((x - mean) / unit) ** k));
  return {
    mean,
    stdev: unit && unit * Math.sqrt(second),
    skewness: third / second ** 1.5,
    kurtosis: fourth / second ** 2 - 3,
  };
}

/**
 * The moments of X = Yᵖᵒʷᵉʳ.
 *
 * @param power - any number but 0
 * @param logMoment - ln E[Yᵗ], or Infinity where that diverges
 * @param logInverse - the quantile of ln Y, for when X is so narrow that raw moments cancel
 */
export function shapeOfPower(
  power: number,
  logMoment: (t: number) => number,
  logInverse: Inverse,
): Shape {
  const logMean = logMoment(power);
  const mean = exp(logMean);
  // ln E[(X / mean)ᵏ]
  const [second, third, fourth] = [2, 3, 4].map((k) => logMoment(k * power) - k * logMean);
  if (second < 0.02 && fourth < 1) {
    const shape = shapeByQuantile((p, upper) => Math.expm1(power * logInverse(p, upper) - logMean));
    return { ...shape, mean, stdev: mean * shape.stdev };
  }
  // Each is led by its highest moment, which may overflow only if the result does.
  const share = -Math.expm1(-second);
  const skew = 1 - 3 * exp(second - third) + 2 * exp(-third);
  const peak = 1 - 4 * exp(third - fourth) + 6 * exp(second - fourth) - 3 * exp(-fourth);
  const orInfinity = (x: number): number => (Number.isNaN(x) ? Infinity : x);
  return {
    mean,
    stdev: orInfinity(exp(logMean + second / 2) * Math.sqrt(share)),
    skewness: orInfinity((exp(third - 1.5 * second) * skew) / share ** 1.5),
    kurtosis: orInfinity((exp(fourth - 2 * second) * peak) / share ** 2 - 3),
  };
}

/** The entropy of a normal variable with this deviation. */
export function normalEntropy(stdev: number): number {
  return LN_SQRT_2PI + 0.5 + log(stdev);
}

/** −p ln p, from ln p. */
export function surprise(logP: number): number {
  return logP === -Infinity ? 0 : -logP * exp(logP);
}

/**
 * The entropy of a bell-shaped count. Four points to a deviation already give the sum over all the
 * integers, to the last digit.
 */
export function countEntropy(logpmf: (k: number) => number, mode: number, stdev: number): number {
  // This wide, it is normal to the last digit. The points may no longer be distinct doubles.
  if (stdev > 1e7) return normalEntropy(stdev);
  const stride = Math.max(1, Math.floor(stdev / 4));
  let sum = surprise(logpmf(mode));
  for (const step of [stride, -stride]) {
    for (let i = 1, term = Infinity; i < 400 && term > 1e-18 * sum; i++) {
      term = surprise(logpmf(mode + i * step));
      sum += term;
    }
  }
  return stride * sum;
}
