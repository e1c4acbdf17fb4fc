import { exp, log, log1p } from "@ogive/core-elementary";
import { type FourMoments, momentsOfPower } from "@ogive/core-moments";
import { logGammaRatio } from "@ogive/core-stirling";
import { logPowerAt } from "@ogive/dists-kumaraswamy-quantile/power";
import { gammaln1p } from "@ogive/special-gammaln/formula";

const RARE = 1e-20;

/** With a smaller `a`, the power for the fourth moment overflows. */
const LEAST_A = 1e-307;

/** ln(Γ(1 + s) Γ(1 + t) (1 + t)ˢ / Γ(1 + s + t)), with an error that shrinks with `s`. */
function logScaledBeta(s: number, t: number): number {
  return gammaln1p(s) - logGammaRatio(1 + t, s) - s * log1p(s / (1 + t));
}

/** Y = Xᵃ is a beta(1, b) variable, and E[Yᵗ] is symmetric in t and b. */
export function kumaraswamyMoments(a: number, b: number): FourMoments {
  if (b < RARE) {
    // Nearly all the mass is at 1, and every central moment is proportional to b.
    const { stdev, skewness, kurtosis } = kumaraswamyMoments(a, RARE);
    const ratio = b / RARE;
    const root = Math.sqrt(ratio);
    return { mean: 1, stdev: stdev * root, skewness: skewness / root, kurtosis: kurtosis / ratio };
  }
  if (a * b < 1) {
    // Take a power of Y, for which the rest of the power is in range.
    const part = Math.max(LEAST_A / a, 1);
    const logMoment = (t: number): number => logScaledBeta(b, t) - b * (log1p(t) + log(part));
    return momentsOfPower(1 / (a * part), logMoment, (p, upper) => part * logPowerAt(p, upper, b));
  }
  // Take (1 + b) Y, whose moments have no large factor in common.
  const shift = log1p(b);
  return momentsOfPower(
    1 / a,
    (t) => logScaledBeta(t, b),
    (p, upper) => logPowerAt(p, upper, b) + shift,
    (x) => exp(x - shift / a),
  );
}
