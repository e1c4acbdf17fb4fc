import { log, logRatio, SQRT_2PI } from "@ogive/core-elementary";
import { betaLawsAt } from "@ogive/core-noncentral/beta-laws";
import { addLogSums, mixedDensity } from "@ogive/core-noncentral/density";
import { excessAt, type LogSum } from "@ogive/core-noncentral/terms";
import { studentPeak } from "@ogive/core-student/density";
import type { PositiveDeltaLaw } from "./law.js";

/** The sum over whole and half counts, at x > 0. */
function above(law: PositiveDeltaLaw, x: number): LogSum {
  const at = betaLawsAt(...law.odds(x), law.b);
  return addLogSums(mixedDensity(at, 0.5, law.mean), mixedDensity(at, 0.5, law.mean, 0.5));
}

/** The log-density of ln |X| at x, which is ln(|x| pdf(x)), for an x that is finite and not 0. */
export function logDensityOfSize(law: PositiveDeltaLaw, x: number): number {
  const size = Math.abs(x);
  if (size < law.near) return log(size) + logDensityAtZero(law);
  if (size > law.far) {
    return logDensityOfSize(law, Math.sign(x) * law.far) - law.v * logRatio(size, law.far);
  }
  return x > 0 ? above(law, x).log : law.logMeanBelow(size, 1, () => 1 / SQRT_2PI);
}

export function logDensityAtZero({ b, mean }: PositiveDeltaLaw): number {
  return log(studentPeak(b)) - mean;
}

/** The slope of `logDensityOfSize` in ln |x|. Below 0 it has six digits, which a search needs. */
export function scoreOfSize(law: PositiveDeltaLaw, x: number): number {
  if (Math.abs(x) < law.near) return 1;
  if (Math.abs(x) > law.far / 2) return -law.v;
  if (x < 0) return 1e7 * (logDensityOfSize(law, x * (1 + 1e-7)) - logDensityOfSize(law, x));
  return -2 * excessAt(betaLawsAt(...law.odds(x), law.b), 0.5 + above(law, x).count);
}
