import { exp, expm1, log, log1p, TINY } from "@ogive/core-elementary";
import { smoothSum } from "@ogive/core-quadrature";
import { signrankVariance } from "@ogive/dists-signrank-support/moments";

// For many observations, Cauchy's integral picks a coefficient out of the generating function
// G(z) = ∏ (1 + eʲᶻ) / 2. On a vertical line through the saddle point, the integrand has one smooth
// peak, which the trapezoidal rule sums to full precision.

/** The ranks that matter under the tilt s < 0: later ones add a constant to ln G. */
function ranksAt(s: number, n: number): number {
  return Math.min(n, Math.ceil(-42 / s));
}

/** The mean and the variance of the sum, with each outcome weighted by e^(s · sum). */
function tilted(s: number, n: number): [number, number] {
  const chance = (j: number): number => 1 / (1 + exp(-s * j));
  const sum = (f: (j: number) => number): number => smoothSum(f, 1, ranksAt(s, n));
  return [sum((j) => j * chance(j)), sum((j) => j * j * chance(j) * (1 - chance(j)))];
}

/** The tilt whose mean is k, kept two deviations from the pole that a tail's integrand has at 0. */
function saddle(k: number, n: number): [number, number] {
  const least = -2 / Math.sqrt(signrankVariance(n));
  // The mean is convex in s, and this start is the root for endless ranks.
  let s = -Math.PI / Math.sqrt(12 * k);
  for (let i = 0; ; i++) {
    const [mean, variance] = tilted(s, n);
    const next = Math.min(s + (k - mean) / variance, least);
    if (
      i === 50 ||
      Math.abs(next - s) * Math.sqrt(variance) < 0.1 - s * 1e-14 * Math.sqrt(variance)
    )
      return [s, variance];
    s = next;
  }
}

/** ln P(W = k), or ln P(W ≤ k), for k in the lower half. */
export function logByContour(k: number, n: number, cumulative: boolean): number {
  const [s, variance] = saddle(k, n);
  const ranks = ranksAt(s, n);
  const logG = smoothSum((j) => log1p(expm1(s * j) / 2), 1, ranks) - (n - ranks) * Math.LN2;
  const step = 0.25 / Math.sqrt(variance);
  let sum = 0;
  for (let i = 0.5; i < 48; i++) {
    const t = i * step;
    // The size and the angle of G(s + it) e^(−ikt) / G(s).
    const logSize =
      smoothSum((j) => log1p(-((Math.sin((t * j) / 2) / Math.cosh((s * j) / 2)) ** 2)), 1, ranks) /
      2;
    const angle =
      smoothSum((j) => Math.atan2(Math.sin(t * j), exp(-s * j) + Math.cos(t * j)), 1, ranks) -
      k * t;
    // A tail divides by 1 − e^(s + it).
    const [real, imaginary] = cumulative
      ? [2 * exp(s) * Math.sin(t / 2) ** 2 - expm1(s), -exp(s) * Math.sin(t)]
      : [1, 0];
    sum +=
      (exp(logSize) / Math.hypot(real, imaginary)) * Math.cos(angle - Math.atan2(imaginary, real));
  }
  return logG - s * k + log(Math.max(sum * step, TINY) / Math.PI);
}
