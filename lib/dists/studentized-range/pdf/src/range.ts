import { isPositive } from "@ogive/core-domain";
import { LN_SQRT_2PI, log, log1mexp, log1p, logProduct, times } from "@ogive/core-elementary";
import { logIntegral } from "@ogive/core-quadrature";
import { invnorm } from "@ogive/special-invnorm/formula";
import { logNormcdf, massBetween, normcdf, scaledMass } from "@ogive/special-normcdf/formula";

// The range of r standard normal variables, as integrals over z, the least of them.

const logNormal = (z: number): number => -0.5 * z * z - LN_SQRT_2PI;

/** ln P(z < Z < z + w) */
function logBetween(z: number, w: number): number {
  const near = z > 0 ? z : -z - w;
  if (near >= 0) return log(scaledMass(near, w)) - 0.5 * near * near;
  return w < 2 ? log(massBetween(z, z + w)) : log1p(-normcdf(z) - normcdf(-z - w));
}

/** The usual size of the largest of `nranges` ranges, for a first guess. */
export function typicalRange(r: number, nranges: number = 1): number {
  return -2 * invnorm(0.6 / (r + 0.2) / Math.sqrt(nranges));
}

/** The logarithm of the density of the range's logarithm, at the range `w`. */
export function logRangeDensity(w: number, r: number): number {
  if (!isPositive(w)) return -Infinity;
  const f = (z: number): number => logNormal(z) + logNormal(z + w) + times(r - 2, logBetween(z, w));
  return log(w) + logProduct(r, r - 1) + logIntegral(f, -w / 2, 0.7);
}

/** ln P(range ≤ w), or ln P(range > w). */
export function logRangeTail(w: number, r: number, upper: boolean): number {
  if (!isPositive(w)) return (w === 0) === upper ? 0 : -Infinity;
  const below = (z: number): number => logNormal(z) + (r - 1) * logBetween(z, w);
  // The others are all above z, but not all below z + w.
  const above = (z: number): number => {
    const logAbove = logNormcdf(-z);
    const logShare = Math.min(logNormcdf(-z - w) - logAbove, 0);
    const logSome =
      logShare < -700 ? log(r - 1) + logShare : log1mexp((r - 1) * log1mexp(logShare));
    return logNormal(z) + (r - 1) * logAbove + Math.min(logSome, 0);
  };
  const near = upper ? -Math.max(w, typicalRange(r)) / 2 : -w / 2;
  return Math.min(log(r) + logIntegral(upper ? above : below, near, 0.7), 0);
}
