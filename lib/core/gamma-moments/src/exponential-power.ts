import { log, scaledExp } from "@ogive/core-elementary";
import { type Shape, shapeOfPower } from "@ogive/core-moments";
import { hazardAt } from "@ogive/core-tails";
import { gammaln, gammaln1p } from "@ogive/special-gammaln/formula";

/** The moments of a power of a standard exponential variable, times `scale`. */
export function exponentialPower(power: number, scale = 1): Shape {
  const logMoment = (t: number): number => (t < 0 ? gammaln(Math.max(1 + t, 0)) : gammaln1p(t));
  return shapeOfPower(
    power,
    logMoment,
    (p, upper) => log(hazardAt(p, upper)),
    (x) => scaledExp(x, scale),
  );
}
