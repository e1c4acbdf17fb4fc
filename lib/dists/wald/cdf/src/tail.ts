import { isPositive } from "@ogive/core-domain";
import { expm1 } from "@ogive/core-elementary";
import { fromSmall, step, type Tail } from "@ogive/core-tails";
import { deviate } from "@ogive/dists-wald-pdf/deviate";
import { erfNear } from "@ogive/special-erf/formula";
import { erfcxDescent } from "@ogive/special-erfcx/formula";
import { scaledTail } from "@ogive/special-normcdf/formula";

/** Φ(z) − ½, for |z| ≤ 1. */
function fromCentre(z: number): number {
  return 0.5 * erfNear(z * Math.SQRT1_2);
}

/** The tails for valid parameters: Φ(u) + e^(2λ/μ) Φ(−v), where v² − u² = 4λ / μ. */
export function waldTail(x: number, mu: number, lambda: number, tail: Tail): number {
  if (lambda === 0) return step(x, mu, tail);
  if (!isPositive(x)) return step(x, Infinity, tail);
  const u = deviate(x, mu, mu, lambda);
  const v = deviate(x, -mu, mu, lambda);
  const exponent = -0.5 * u * u;
  if (exponent === -Infinity) return step(x, mu, tail);
  if (u < 0 && v <= 1) {
    // Most of the mass is below x, though x is below the mean.
    const halfV = fromCentre(v);
    const above = halfV - fromCentre(u) - expm1((2 * lambda) / mu) * (0.5 - halfV);
    return fromSmall(0, above, true, tail);
  }
  const wouldCancel = u >= 0 && v <= 2 * u + 2;
  const factor = wouldCancel
    ? Math.SQRT1_2 *
      (Math.sqrt(lambda) / Math.sqrt(x)) *
      erfcxDescent(u * Math.SQRT1_2, v * Math.SQRT1_2)
    : scaledTail(Math.abs(u)) + (u < 0 ? 1 : -1) * scaledTail(v);
  return fromSmall(exponent, factor, u >= 0, tail);
}
