/**
 * The Box-Cox transform of eʸ, moved and scaled: x = μ + σ (e^(ξy) − 1) / ξ. It takes an exponential
 * y to a generalized Pareto variable, and a Gumbel y to a generalized extreme value.
 */
import { rare } from "@ogive/core-domain";
import { exp, expm1, log, log1p, log1pexp, logRatio, times } from "@ogive/core-elementary";

/** With a smaller ξy, the map is a straight line to the last digit. */
const STRAIGHT = 1e-17;

/** The limit of x as ξy falls: an upper end for ξ < 0, and a lower end for ξ > 0. */
export function endOf(mu: number, sigma: number, xi: number): number {
  return mu - sigma / xi;
}

/** x, from y. */
export function boxCox(y: number, mu: number, sigma: number, xi: number): number {
  const exponent = times(xi, y);
  if (exponent > 700)
    return rare(mu + Math.sign(xi) * exp(exponent + logRatio(sigma, Math.abs(xi))));
  if (Math.abs(exponent) < STRAIGHT) return mu + sigma * y;
  const growth = expm1(exponent);
  // Towards the end, this order of rounding cannot pass it.
  const reach = sigma / xi;
  return mu + (exponent < 0 && Number.isFinite(reach) ? reach * growth : sigma * (growth / xi));
}

/** y, from x. It is infinite at the end and beyond. */
export function inverseBoxCox(x: number, mu: number, sigma: number, xi: number): number {
  const z = (x - mu) / sigma;
  const growth = times(xi, z);
  if (Math.abs(growth) < STRAIGHT) return z;
  if (growth === Infinity) {
    return rare(log1pexp(log(Math.abs(xi)) + logRatio(Math.abs(x - mu), sigma)) / xi);
  }
  if (growth <= -1 || x === endOf(mu, sigma, xi)) return -xi * Infinity;
  return log1p(growth) / xi;
}
