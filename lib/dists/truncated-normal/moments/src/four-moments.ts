import { exp, gaussian, log, logRatio, scaledExp, SQRT_2PI, times } from "@ogive/core-elementary";
import { type FourMoments, normalEntropy } from "@ogive/core-moments";
import { integral } from "@ogive/core-quadrature";
import { massBetween } from "@ogive/special-normcdf/formula";

export interface MomentsAndEntropy extends FourMoments {
  entropy: number;
}

/** The standard form of the cumulants of some moments, with `extra` added to the variance. */
function standardizedCumulants(
  [m1, m2, m3, m4]: number[],
  extra: number,
): Omit<FourMoments, "mean"> {
  const second = m2 - m1 * m1;
  const third = m3 - m1 * (3 * second + m1 * m1);
  const fourth = m4 - m1 * (4 * third + m1 * (6 * second + m1 * m1)) - 3 * second * second;
  const variance = second + extra;
  return {
    stdev: Math.sqrt(variance),
    skewness: third / variance ** 1.5,
    kurtosis: fourth / variance ** 2,
  };
}

/** (x − y) / σ, even if the difference overflows. */
function deviations(x: number, y: number, sigma: number): number {
  return Number.isFinite(x - y) ? (x - y) / sigma : 2 * ((x / 2 - y / 2) / sigma);
}

/**
 * For a wide interval around μ. The means of Hermite's polynomials are closed forms that vanish for
 * a whole normal curve, so a slight cut keeps its digits. They give the cumulants beyond a normal's.
 */
function aroundPeak(a: number, b: number, mu: number, sigma: number): MomentsAndEntropy {
  const [below, above] = [deviations(mu, a, sigma), deviations(b, mu, sigma)];
  // How much further the upper bound is. It is NaN if both are infinite.
  const asymmetry = 2 * deviations(a / 2 + b / 2, mu, sigma) || 0;
  const side = Math.sign(asymmetry);
  // Beyond this the density is 0, whatever multiplies it.
  const [near, far] = [Math.min(below, above, 64), Math.min(Math.max(below, above), 128)];
  const deviance = far < 128 ? (Math.abs(asymmetry) * (near + far)) / 2 : Infinity;
  const [kept, lost] = [exp(-deviance), -Math.expm1(-deviance)];
  const mass = massBetween(-below, above);
  const hermite = [
    side * lost,
    -(near + kept * far),
    side * ((near * near - 1) * lost - 2 * times(kept, deviance)),
    -(near * (near * near - 3) + kept * far * (far * far - 3)),
  ].map((term) => (term / (SQRT_2PI * mass)) * gaussian(near, 0.5));
  const moments = standardizedCumulants(hermite, 1);
  return {
    ...moments,
    mean: mu + side * scaledExp(-0.5 * near * near, (sigma / SQRT_2PI) * (lost / mass)),
    stdev: sigma * moments.stdev,
    entropy: normalEntropy(sigma) + log(mass) + hermite[1] / 2,
  };
}

/**
 * For a U whose density is proportional to e^(−slope · u − curvature · u² / 2).
 *
 * @param weigh - the integral of uᵏ times that function
 */
function fromWeights(
  slope: number,
  curvature: number,
  weigh: (k: number) => number,
): MomentsAndEntropy {
  const mass = weigh(0);
  const raw = [1, 2, 3, 4].map((k) => weigh(k) / mass);
  const entropy = log(mass) + slope * raw[0] + (curvature * raw[1]) / 2;
  return { ...standardizedCumulants(raw, 0), mean: raw[0], entropy };
}

/** For origin + unit · U. The unit may underflow where its logarithm is still needed. */
function placed(
  u: MomentsAndEntropy,
  origin: number,
  unit: number,
  logUnit: number,
  side = 1,
): MomentsAndEntropy {
  return {
    mean: origin + side * unit * u.mean,
    stdev: unit * u.stdev,
    skewness: side * u.skewness,
    kurtosis: u.kurtosis,
    entropy: u.entropy + logUnit,
  };
}

/** For a nearly flat interval. It is folded about its centre, so that odd moments do not cancel. */
function aroundCentre(slope: number, curvature: number): MomentsAndEntropy {
  return fromWeights(slope, curvature, (k) => {
    const folded = k % 2 ? Math.sinh : Math.cosh;
    return 2 * integral((u) => u ** k * exp((-curvature * u * u) / 2) * folded(-slope * u), [0, 1]);
  });
}

/** For a density that falls from one bound, in units of about the length over which it does. */
function fromBound(bound: number, other: number, mu: number, sigma: number): MomentsAndEntropy {
  const z = Math.min(Math.abs(deviations(bound, mu, sigma)), Number.MAX_VALUE);
  const [slope, curvature] = [z / (1 + z), 1 / (1 + z) ** 2];
  const reach = Math.min(Math.abs(deviations(other, bound, sigma)) * (1 + z), 64);
  const cuts = [0, reach / 16, reach / 4, reach];
  const u = fromWeights(slope, curvature, (k) =>
    integral((x) => x ** k * exp(-x * (slope + (curvature * x) / 2)), cuts),
  );
  const logUnit =
    z < 1e300
      ? logRatio(sigma, 1 + z)
      : log(sigma) + logRatio(sigma / 2, Math.abs(bound / 2 - mu / 2));
  return placed(u, bound, sigma / (1 + z), logUnit, Math.sign(other - bound));
}

/** The moments and the entropy. The handbook's forms cancel for a narrow or distant interval. */
export function truncatedMoments(
  a: number,
  b: number,
  mu: number,
  sigma: number,
): MomentsAndEntropy {
  const [centre, half] = [a / 2 + b / 2, b / 2 - a / 2 || b - a];
  const slope = times(half / sigma, deviations(centre, mu, sigma));
  if (half <= sigma && Math.abs(slope) <= 2) {
    return placed(aroundCentre(slope, (half / sigma) ** 2), centre, half, log(half));
  }
  if (mu >= a && mu <= b) return aroundPeak(a, b, mu, sigma);
  return mu < a ? fromBound(a, b, mu, sigma) : fromBound(b, a, mu, sigma);
}
