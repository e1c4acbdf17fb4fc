// The binomial term Γ(a + b + 1) / (Γ(a + 1) Γ(b + 1)) xᵃ yᵇ, where y = 1 − x. It is a product of
// two Poisson terms over a third.
import { exp, log } from "@ogive/core-elementary";
import { DEEP, decay, deviance, peak } from "@ogive/special-gammainc/term";

/** The term's greatest value, at x = a / (a + b). */
export function binomialPeak(a: number, b: number): number {
  return (peak(a) / peak(a + b)) * peak(b);
}

/** How far the term's logarithm lies below its peak, at x = u / whole and y = v / whole. */
export function binomialDeviance(a: number, b: number, u: number, v: number, whole = 1): number {
  const excess = b * (u / whole) - a * (v / whole);
  const scale = (a + b) / whole;
  return deviance(a, u, scale, excess) + deviance(b, v, scale, -excess);
}

/** factor · e^(−deviance), or its logarithm. With the peak as the factor, it is the term itself. */
export function binomialTerm(
  a: number,
  b: number,
  x: number,
  y: number,
  factor: number,
  inLogs: boolean,
): number {
  const drop = binomialDeviance(a, b, x, y);
  if (inLogs) return log(factor) - drop;
  if (drop < DEEP) return factor * exp(-drop);
  const excess = b * x - a * y;
  const nx = (a + b) * x;
  const ny = (a + b) * y;
  return decay(
    a,
    nx,
    deviance(a, x, a + b, excess),
    decay(b, ny, deviance(b, y, a + b, -excess), factor),
  );
}
