// Temme's uniform expansion (1979), for the centre of gamma and beta laws of large shape, where
// series and continued fractions take about √shape terms.
//
// Let a beta law have mean p = 1 − q and size ν = ab / (a + b). A gamma law is the limit p = 0,
// ν = a. Write the deviance as ν ζ² / 2 and the excess as ν w. The density of ζ is then
// proportional to e^(−ν ζ² / 2) ζ / w, and integration by parts gives
//
//     upper tail = ½ erfc(ζ √(ν / 2)) + peak · e^(−ν ζ² / 2) g(ζ).
import { polynomial } from "@ogive/core-polynomial";
import { erfcxRight } from "@ogive/special-erfcx/formula";

/** The series in ζ have radius 2√π or more, so at |ζ| ≤ 0.4 this many terms reach 1e-17. */
const TERMS = 18;

/** Whether the expansion holds to full precision: ν ≥ 100 and |ζ| ≤ 0.4. */
export function isCentral(size: number, deviance: number): boolean {
  return size >= 100 && deviance <= 0.08 * size;
}

/** The Taylor series of ζ / w, from w w′ = ζ (1 + (q − p) w − p q w²). */
function densitySeries(p: number, q: number): number[] {
  // w[k] belongs to ζᵏ⁺¹ in w, and square[k] to ζᵏ⁺² in w².
  const w = [1];
  const square = [1];
  const f = [1];
  for (let k = 1; k <= TERMS; k++) {
    square[k] = (2 * ((q - p) * w[k - 1] - (k > 1 ? p * q * square[k - 2] : 0))) / (k + 2);
    let inner = 0;
    let product = 0;
    for (let i = 1; i < k; i++) {
      inner += w[i] * w[k - i];
      product += w[i] * f[k - i];
    }
    w[k] = (square[k] - inner) / 2;
    f[k] = -product - w[k];
  }
  return f;
}

/** The Taylor series of g, from ζ / w = constant + ζ g − g′ / ν. */
export function uniformSeries(size: number, p: number, q: number): number[] {
  const g = densitySeries(p, q).slice(1);
  for (let k = TERMS - 3; k >= 0; k--) g[k] += ((k + 2) * g[k + 2]) / size;
  return g;
}

/** The tail away from the centre, on the side `upper`, over e^(−deviance). */
export function uniformFactor(
  series: number[],
  size: number,
  peak: number,
  deviance: number,
  upper: boolean,
): number {
  const sign = upper ? 1 : -1;
  const zeta = sign * Math.sqrt((2 * deviance) / size);
  return 0.5 * erfcxRight(Math.sqrt(deviance)) + sign * peak * polynomial(zeta, series);
}
