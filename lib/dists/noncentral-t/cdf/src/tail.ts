import { logRatio, logSumExp } from "@ogive/core-elementary";
import type { Prepared } from "@ogive/core-factory";
import { betaLawsAt } from "@ogive/core-noncentral/beta-laws";
import { centralBetaTails } from "@ogive/core-noncentral/beta-tails";
import { logMixedTail } from "@ogive/core-noncentral/tails";
import { excessAt } from "@ogive/core-noncentral/terms";
import { studentTails } from "@ogive/core-student/tails";
import { fromLesser, fromLog, LOGCDF, LOGSF, opposite, step, type Tail } from "@ogive/core-tails";
import { PositiveDeltaLaw } from "@ogive/dists-noncentral-t-pdf/law";
import { isNormal } from "@ogive/dists-noncentral-t-support/valid";
import { logNormcdf, normcdf, scaledTail } from "@ogive/special-normcdf/formula";

function normalTail(z: number, tail: Tail): number {
  return (tail.log ? logNormcdf : normcdf)(tail.upper ? -z : z);
}

/** At x > 0: half the sums over whole and half counts, and for the lower tail the mass below 0. */
function above(law: PositiveDeltaLaw, x: number, tail: Tail): number {
  const { b, mean, delta } = law;
  const [u, w] = law.odds(x);
  const [at, tails] = [betaLawsAt(u, w, b), centralBetaTails(u, w, b)];
  const logSide = (upper: boolean): number => {
    const whole = logMixedTail(at, tails, 0.5, mean, upper);
    const logSum = logSumExp(whole, logMixedTail(at, tails, 0.5, mean, upper, 0.5)) - Math.LN2;
    return upper ? logSum : logSumExp(logSum, logNormcdf(-delta));
  };
  return fromLesser(logSide, excessAt(at, 0.5 + mean) > 0, tail);
}

/** The tails for δ > 0. */
export function positiveDeltaTail(law: PositiveDeltaLaw, x: number, tail: Tail): number {
  const size = Math.abs(x);
  if (!(size < Infinity)) return step(x, 0, tail);
  if (size < law.near) return normalTail(-law.delta, tail);
  if (size > law.far) {
    const logFar = positiveDeltaTail(law, Math.sign(x) * law.far, x > 0 ? LOGSF : LOGCDF);
    return fromLog(logFar - law.v * logRatio(size, law.far), x > 0, tail);
  }
  return x > 0 ? above(law, x, tail) : fromLog(law.logMeanBelow(size, 0, scaledTail), false, tail);
}

/** The tails for valid parameters. A negative δ mirrors the variable. */
export function noncentralTails(v: number, delta: number): Prepared<Tail> {
  if (delta === 0) return studentTails(v);
  if (isNormal(v)) return (x, tail) => normalTail(x - delta, tail);
  const law = new PositiveDeltaLaw(v, Math.abs(delta));
  return (x, tail) =>
    delta > 0 ? positiveDeltaTail(law, x, tail) : positiveDeltaTail(law, -x, opposite(tail));
}
