import { clamp } from "@ogive/core-domain";
import { exp, gaussian, log, logRatio, scaledExp, SQRT_2PI, TINY } from "@ogive/core-elementary";
import { invalid, type Prepared } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";
import { truncatedTails } from "@ogive/dists-truncated-normal-cdf/formula";
import { type Truncation, truncationOf } from "@ogive/dists-truncated-normal-pdf/truncation";
import { isValid } from "@ogive/dists-truncated-normal-support/valid";
import { invnorm } from "@ogive/special-invnorm/formula";
import { normcdf } from "@ogive/special-normcdf/formula";

const MAX_STEPS = 50;

/** A first value for the point with probability `p` ≤ ½ between it and the bound `near`. */
function guess(truncation: Truncation, p: number, near: number, far: number): number {
  const { mode, mu, sigma, total } = truncation;
  const inwards = Math.sign(far - near);
  // So close to the bound that the density has barely changed.
  const flat = scaledExp(truncation.deviance(near), p * total * SQRT_2PI);
  if (flat * (1 + truncation.span(near, mu)) < 0.01) return near + inwards * sigma * flat;
  const z = truncation.span(mode, mu);
  if (z < 3) {
    const mass = p * total * gaussian(z, 0.5);
    return mu + inwards * sigma * invnorm(normcdf((inwards * (near - mu)) / sigma) + mass);
  }
  // Far from the mean, the tail falls as the density does.
  const [beyond, end] = mode === near ? [1 - p, far] : [p, near];
  const deviance = -log(beyond + (1 - beyond) * exp(-truncation.deviance(end)));
  return (
    mode +
    Math.sign(end - mode) * sigma * ((2 * deviance) / (z + Math.hypot(z, Math.sqrt(2 * deviance))))
  );
}

export function truncatedQuantile(
  a: number,
  b: number,
  mu: number,
  sigma: number,
): Prepared<boolean> {
  if (!isValid(a, b, mu, sigma)) return invalid;
  const truncation = truncationOf(a, b, mu, sigma);
  const tails = truncatedTails(a, b, mu, sigma);
  return function invert(p, upper): number {
    if (p > 0.5) return invert(1 - p, !upper);
    const [near, far] = upper ? [b, a] : [a, b];
    if (!(p > 0)) return p === 0 ? near : NaN;
    // Newton's method on the logarithm of the tail, which is concave.
    let x = clamp(guess(truncation, p, near, far), a, b);
    for (let i = 0; i < MAX_STEPS; i++) {
      const value = tails(x, upper ? SF : CDF);
      const residual =
        value > TINY ? logRatio(value, p) : tails(x, upper ? LOGSF : LOGCDF) - log(p);
      const next =
        x + (upper ? residual : -residual) * exp(residual + log(p) - truncation.density(x, true));
      // An infinite step is from a bound, to which the root rounds.
      if (!Number.isFinite(next)) return Number.isNaN(residual) ? NaN : x;
      const ulp = Number.EPSILON * Math.abs(x) + Number.MIN_VALUE;
      const isDone = Math.abs(residual) < 1e-9 || Math.abs(next - x) <= ulp;
      x = next > a && next < b ? next : x / 2 + clamp(next, a, b) / 2;
      if (isDone) return x;
    }
    return NaN;
  };
}
