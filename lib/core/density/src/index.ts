/** One formula for both a density and its logarithm. */
import { rare } from "@ogive/core-domain";
import { exp, isModerate, logRatio } from "@ogive/core-elementary";

/** The density at an `x` outside the support, or its logarithm. */
export function outside(x: number, inLogs: boolean): number {
  if (Number.isNaN(x)) return NaN;
  return inLogs ? -Infinity : 0;
}

/** The density of a point mass at `at`, or its logarithm. */
export function spike(x: number, at: number, inLogs: boolean): number {
  return x === at ? Infinity : outside(x, inLogs);
}

function logDensityOf(exponent: number, top: number, bottom: number): number {
  return Number.isFinite(exponent) ? exponent + logRatio(top, bottom) : rare(exponent);
}

/** e^exponent · top / bottom, or its logarithm, where a part may leave the range of doubles. */
export function densityOf(exponent: number, top: number, bottom: number, inLogs: boolean): number {
  if (inLogs) return logDensityOf(exponent, top, bottom);
  const ratio = top / bottom;
  if (exponent === 0) return ratio;
  if (Math.abs(exponent) < 708 && isModerate(ratio)) return exp(exponent) * ratio;
  return rare(exp(logDensityOf(exponent, top, bottom)));
}

/** h e⁻ʰ · top / bottom, or its logarithm, given ln h for a cumulative hazard h. */
export function densityOfLogHazard(
  logH: number,
  top: number,
  bottom: number,
  inLogs: boolean,
): number {
  return densityOf(logH === Infinity ? rare(-logH) : logH - exp(logH), top, bottom, inLogs);
}

/** The limit at 0 of a density that starts as height · xᵖᵒʷᵉʳ, or its logarithm. */
export function atEdge(power: number, height: number, inLogs: boolean): number {
  return rare(densityOf(power === 0 ? 0 : -power * Infinity, height, 1, inLogs));
}
