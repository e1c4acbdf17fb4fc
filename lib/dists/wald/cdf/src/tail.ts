import { isPositive } from "@ogive/core-domain";
import { expm1 } from "@ogive/core-elementary";
import { fromSmall, step, type Tail } from "@ogive/core-tails";
import { deviate } from "@ogive/dists-wald-pdf/deviate";
import { erfcxDescent } from "@ogive/special-erfcx/slope";
import { normcdf, scaledTail } from "@ogive/special-normcdf/formula";
import { massBetween } from "@ogive/special-normcdf/mass";

/** The tails for valid parameters: Φ(u) + e^(2λ/μ) Φ(−v), where v² − u² = 4λ / μ. */
export function waldTail(x: number, mu: number, lambda: number, tail: Tail): number {
  if (lambda === 0) return step(x, mu, tail);
  if (!isPositive(x)) return step(x, Infinity, tail);
  const u = deviate(x, mu, mu, lambda);
  const v = deviate(x, -mu, mu, lambda);
  const exponent = -0.5 * u * u;
  if (exponent === -Infinity) return step(x, mu, tail);
  if (u >= 0 && v > 2 * u + 2)
    return fromSmall(exponent, scaledTail(u) - scaledTail(v), true, tail);
  if (u >= 0) {
    // The two terms would cancel.
    const width = Math.SQRT1_2 * (Math.sqrt(lambda) / Math.sqrt(x));
    return fromSmall(
      exponent,
      width * erfcxDescent(u * Math.SQRT1_2, v * Math.SQRT1_2),
      true,
      tail,
    );
  }
  if (v > 1) return fromSmall(exponent, scaledTail(-u) + scaledTail(v), false, tail);
  // Most of the mass is below x, though x is below the mean.
  return fromSmall(0, massBetween(u, v) - expm1((2 * lambda) / mu) * normcdf(-v), true, tail);
}
