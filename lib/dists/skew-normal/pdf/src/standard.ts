import { densityOf } from "@ogive/core-density";
import { gaussian, SQRT_2PI, times } from "@ogive/core-elementary";
import { normcdf, scaledTail } from "@ogive/special-normcdf/formula";

/** 2 φ(z) Φ(αz) / omega, or its logarithm. */
export function skewDensity(z: number, omega: number, alpha: number, inLogs: boolean): number {
  const w = times(alpha, z);
  const scaled = scaledTail(Math.abs(w));
  const exponent = -0.5 * (w < 0 ? z * z + w * w : z * z);
  const factor = w < 0 ? scaled : 1 - gaussian(w, 0.5) * scaled;
  return densityOf(exponent, (2 / SQRT_2PI) * factor, omega, inLogs);
}

/** The slope of its logarithm in z. */
export function skewSlope(z: number, alpha: number): number {
  const w = times(alpha, z);
  const ratio = w < 0 ? 1 / scaledTail(-w) : gaussian(w, 0.5) / normcdf(w);
  return alpha * (ratio / SQRT_2PI) - z;
}
