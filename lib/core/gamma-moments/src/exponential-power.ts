import { log, scaledExp } from "@ogive/core-elementary";
import { type FourMoments, momentsOfPower } from "@ogive/core-moments";
import { hazardAt } from "@ogive/core-tails";
import { gammaln, gammaln1p } from "@ogive/special-gammaln/formula";

/** The moments of a power of a standard exponential variable, times `scale`. */
export function momentsOfExponentialPower(power: number, scale = 1): FourMoments {
  const logMoment = (t: number): number => (t < 0 ? gammaln(Math.max(1 + t, 0)) : gammaln1p(t));
  return momentsOfPower(
    power,
    logMoment,
    (p, upper) => log(hazardAt(p, upper)),
    (x) => scaledExp(x, scale),
  );
}
